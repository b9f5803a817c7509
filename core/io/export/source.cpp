#include "core/io/export/source.h"

#include "core/analysis/level_sheets.h"
#include "core/grid/fingerprint.h"
#include "core/rivers/rivers.h"

namespace ridgeline::exporting {
namespace {

surface::SurfaceInputs surfaceInputsOf(const ExportSource& source)
{
    const ExportExtras& extras = source.extras;
    return {.terrain = {std::shared_ptr<void>(), &source.terrain},
            .water = std::make_shared<const Mask>(source.stillWater()),
            .seaLevel = extras.seaLevel,
            .rivers = source.rivers,
            .erosion = extras.erosion,
            .design = extras.surface,
            .wraps = extras.wraps,
            .works = extras.works};
}

} // namespace

std::shared_ptr<const Grid<float>> ExportSource::heightsOf(Rect cells) const
{
    const Grid<float>& own = terrain.heights;
    if (!world.heights && plan.land == own.size() && cells == own.bounds())
        return {std::shared_ptr<void>(), &own};
    const auto cropped = [&](Rect area) { return own.cropped(area); };
    Grid<float> part = resample(world.heights ? world.heights : cropped,
                                {world.heights ? world.size : own.size(), plan.land, extras.wraps}, cells);
    forEachRow(part.size(), [&](int y) {
        for (float& height : std::span(part.row(y), part.width()))
            height = std::clamp(height, heights.min, heights.max);
    });
    return std::make_shared<const Grid<float>>(std::move(part));
}

Georeference ExportSource::place() const
{
    if (plan.preset == Preset::Gis && extras.place)
        return extras.place->on(plan.land);
    return localPlace(plan.land, plan.cells.width, plan.cells.height);
}

Mask ExportSource::stillWater() const
{
    return extras.water ? *extras.water : guessSeaAndLakes(terrain.heights);
}

std::uint64_t ExportSource::fingerprint() const
{
    Fingerprint print;
    print.add(std::string_view(RIDGELINE_VERSION), terrain.heights, terrain.cellSize, world.fingerprint)
        .add(plan.preset, plan.format, plan.tile, plan.tiles, plan.land, plan.overlap, plan.meshError)
        .add(extras.wraps, extras.credit, extras.colour, extras.regions, extras.classes);
    if (extras.water)
        print.add(*extras.water);
    if (rivers)
        print.add(fingerprintOf(*rivers));
    if (extras.works)
        print.add(fingerprintOf(*extras.works));
    if (surface)
        print.add(surface->fingerprint());
    if (extras.place)
        std::apply([&](auto... terms) { print.add(extras.place->system, terms...); }, extras.place->transform);
    return print.value();
}

ExportSource exportSourceOf(const HeightField& terrain, const ExportExtras& extras, const ExportOptions& options,
                            HeightmapFormat format, const Progress& progress)
{
    const TerrainFacts facts{terrain.heights.size(), terrain.cellSize, rangeOf(terrain.heights), extras.wraps};
    ExportSource source{terrain, extras, planExport(facts, options, format), {}, facts.heights, extras.rivers};
    if (!source.rivers && wantsRivers(options, !extras.colour.empty()))
        source.rivers = std::make_shared<const RiverNetwork>(
            findRivers(terrain, guessSeaAndLakes(terrain.heights), DrainageSettings().wetness, progress.quiet()));
    if (wantsSurface(options, !extras.colour.empty()))
        source.surface = std::make_unique<const surface::Surface>(surfaceInputsOf(source), progress.quiet());
    if (options.world > 0 && extras.world) {
        source.world = extras.world(source.plan.land, progress);
        if (source.world.heights)
            source.heights = {source.world.sea.value_or(source.plan.heights.min), source.plan.heights.max};
    }
    return source;
}

} // namespace ridgeline::exporting
