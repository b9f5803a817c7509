#include "core/project/detail_stage.h"

#include "core/detail/patch.h"
#include "core/grid/parallel.h"
#include "core/io/paths.h"
#include "core/project/edits.h"
#include "core/project/viewpoints.h"
#include "core/synthesis/controls/water.h"

namespace ridgeline {
namespace {

/// Which style's detail each place has, counted from 0.
Regions examplesByPlace(const Project& project)
{
    if (!project.detailRegions || project.detailRegions->empty())
        return project.regions ? *project.regions : Regions();
    const Regions& painted = *project.detailRegions;
    const bool hasRegions = project.regions && !project.regions->empty();
    return tabulate(painted.size(), [&](int x, int y) -> std::int8_t {
        if (painted(x, y) > 0)
            return static_cast<std::int8_t>(painted(x, y) - 1);
        return hasRegions
                   ? (*project.regions)[cellAt(toPlace(cellCentre(x, y), painted.size()), project.regions->size())]
                   : std::int8_t{0};
    });
}

} // namespace

DetailOptions detailOptionsOf(const Project& project)
{
    DetailOptions options = project.detail.options;
    options.levels = std::min(options.levels, mostLevelsFor(project.layout.size));
    return options;
}

DetailExample detailExampleOf(const Style& style)
{
    Elevation example = aboutFile(style.file, [&] { return exampleOf(style); });
    for (float& height : example.terrain.heights)
        height *= style.settings.relief;
    return {std::move(example.terrain), std::move(example.voids), style.title};
}

Detailed addDetail(const Project& project, const Progress& progress)
{
    const HeightField& base = *project.shaped();
    std::vector<DetailExample> examples(project.styles.size());
    std::ranges::transform(project.styles, examples.begin(), detailExampleOf);
    const Regions regions = examplesByPlace(project);
    DetailHolds holds{project.water ? findWater(base.heights, *project.water) : Mask(), project.pins};
    holds.waterIsGuessed = holds.water.empty() && project.imported;
    if (holds.waterIsGuessed)
        holds.water = levelSheets(base.heights);
    holds.sight = sightlinesOf(project, progress.part(0, 0.1F));
    return addDetail(
        base, {examples, &regions, project.detail.patches, std::move(holds), project.layout.seed, project.layout.wrap},
        detailOptionsOf(project), progress.part(0.1F, 1));
}

Vec2 extentOfPatch(Size piece, double pieceCellSize, const Project& project)
{
    const int factor = 1 << detailOptionsOf(project).levels;
    const double cellSize = cellSizeOf(project) > 0 ? cellSizeOf(project) / factor : pieceCellSize;
    const Size size = detail::placedSize(piece, pieceCellSize, cellSize);
    return {static_cast<float>(size.width) / static_cast<float>(project.layout.size.width * factor),
            static_cast<float>(size.height) / static_cast<float>(project.layout.size.height * factor)};
}

PatchPreview previewPatch(const HeightField& terrain, const Mask& water, const ReliefScale& scale,
                          const DetailPatch& patch)
{
    const Rect area =
        detail::areaOf(patch, terrain.heights.size(), terrain.cellSize).intersected(terrain.heights.bounds());
    return {area, shadeRelief(detail::patched(terrain, patch, area), scale, water.cropped(area))};
}

} // namespace ridgeline
