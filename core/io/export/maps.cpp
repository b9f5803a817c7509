#include "core/io/export/maps.h"

#include "core/analysis/level_sheets.h"
#include "core/analysis/surface_map.h"
#include "core/grid/parallel.h"
#include "core/io/png.h"
#include "core/texture/classes.h"

namespace ridgeline::exporting {
namespace {

std::vector<Map> numbered(const std::string& name, std::vector<Greys> weights)
{
    std::vector<Map> maps(weights.size());
    for (std::size_t index = 0; index < maps.size(); ++index)
        maps[index] = {name + std::to_string(index + 1), std::move(weights[index])};
    return maps;
}

Greys waterOf(const HeightField& terrain, const ExportExtras& extras, Size size)
{
    const Mask water = extras.water ? *extras.water : guessWater(terrain.heights);
    if (water.empty())
        return Greys(size);
    return resample(mapCells([](std::uint8_t wet) -> std::uint8_t { return wet ? 255 : 0; }, water), size);
}

std::vector<Greys> classWeights(const ExportExtras& extras, const ExportPlan& plan)
{
    // An engine wants them on its vertices. Otherwise they go with the colour.
    const Size size = plan.preset == Preset::None && !extras.colour.empty() ? extras.colour.size() : plan.whole();
    std::vector<Greys> weights(extras.classCount);
    parallelFor(extras.classCount, [&](int index) { weights[index] = weightsOf(extras.classes, index + 1, size); });
    return weights;
}

} // namespace

std::vector<Map> mapsOf(MapKind kind, const HeightField& terrain, const Grid<float>& heights,
                        const ExportExtras& extras, const ExportPlan& plan, const Progress& progress)
{
    const Size size = heights.size();
    const Vec2 cell{static_cast<float>(plan.cells.width), static_cast<float>(plan.cells.height)};
    const auto one = [&](auto picture) {
        std::vector<Map> maps(1);
        maps[0] = {std::string(mapNames[static_cast<int>(kind)]), std::move(picture)};
        return maps;
    };
    const auto surface = [&](std::uint8_t SurfaceTexel::*part) {
        return resample(mapCells([part](SurfaceTexel texel) { return texel.*part; }, mapSurface(terrain, 1, progress)),
                        size);
    };
    switch (kind) {
    case MapKind::Colour:
        return extras.colour.empty() ? std::vector<Map>() : one(extras.colour);
    case MapKind::Normal:
        return one(normalMap(heights, cell, plan.preset == Preset::Unreal ? Green::South : Green::North));
    case MapKind::Slope:
        return one(slopeMap(heights, cell));
    case MapKind::Curvature:
        return one(surface(&SurfaceTexel::convexity));
    case MapKind::Occlusion:
        return one(surface(&SurfaceTexel::openness));
    case MapKind::Flow:
        return one(
            resample(flowMap(heights.count() < terrain.heights.count() ? heights : terrain.heights, progress), size));
    case MapKind::Water:
        return one(waterOf(terrain, extras, size));
    case MapKind::StyleWeights:
        return numbered("style", extras.regions.empty() ? std::vector<Greys>()
                                                        : blendedWeights(extras.regions, extras.styleCount, size));
    case MapKind::ClassWeights:
        return numbered("class", classWeights(extras, plan));
    }
    return {};
}

std::vector<std::uint8_t> encodeTile(const Map& map, int column, int row, const ExportPlan& plan,
                                     const Progress& progress)
{
    const auto tileOf = [&](const auto& picture) {
        if (picture.size() == plan.whole())
            return picture.cropped(plan.cellsOf(column, row));
        const auto across = [&](int tile) { return tile * picture.width() / plan.tiles.width; };
        const auto down = [&](int tile) { return tile * picture.height() / plan.tiles.height; };
        return picture.cropped({across(column), down(row), std::max(across(column + 1), across(column) + 1),
                                std::max(down(row + 1), down(row) + 1)});
    };
    if (const auto* greys = std::get_if<Greys>(&map.picture))
        return encodePng(tileOf(*greys), {});
    return encodePng(tileOf(std::get<Grid<Rgb>>(map.picture)), progress);
}

} // namespace ridgeline::exporting
