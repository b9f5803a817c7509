#include "core/synthesis/generate/by_patches.h"

#include "core/grid/masks.h"
#include "core/synthesis/catchments/catchment_synthesis.h"
#include "core/synthesis/generate/finishing.h"
#include "core/synthesis/patch/patch_synthesis.h"

#include <utility>

namespace ridgeline {
namespace {

constexpr float leastShare = 0.15F; ///< a style with a smaller share adds no detail, and needs no patches

/// The unnormalised weight of a style's detail. It falls off faster than the style's share of the large forms, since a
/// mix of two styles' detail looks like neither.
float detailWeightOf(float share, float greatestShare)
{
    return square(std::max(0.0F, share / greatestShare - leastShare));
}

/// Each style's detail weight on the coarse grid. The squares sum to 1, which preserves the variance of independent
/// detail.
std::vector<Grid<float>> mixingWeights(std::span<const StyleRegion> styleRegions)
{
    Grid<float> greatest(styleRegions.front().share.size());
    for (const StyleRegion& styleRegion : styleRegions)
        greatest = mapCells([](float a, float b) { return std::max(a, b); }, greatest, styleRegion.share);
    std::vector<Grid<float>> weights;
    Grid<float> total(greatest.size());
    for (const StyleRegion& styleRegion : styleRegions)
        addTo(total, mapCells(square, weights.emplace_back(mapCells(detailWeightOf, styleRegion.share, greatest))));
    for (Grid<float>& weight : weights)
        weight = mapCells([](float own, float all) { return own / std::sqrt(all); }, weight, total);
    return weights;
}

/// The part of the job that one style does, in a window of the coarse grid.
struct StyleJob {
    const StyleRegion& styleRegion;
    catchments::Following following;
    Rect window;
    Mask wanted; ///< on the terrain's cells under the window: where its detail counts
};

patch::Canvas canvasFor(Grid<float> ground, const BaseTerrain& baseTerrain, Rect cells, float radius)
{
    Grid<patch::Cover> cover = tabulate(ground.size(), [&](int x, int y) {
        const int cell = baseTerrain.empty.indexOf(cells.left + x, cells.top + y);
        if (baseTerrain.empty[cell])
            return patch::Cover::Empty;
        return baseTerrain.freedom.empty() || baseTerrain.freedom[cell] > 0.9F ? patch::Cover::Filled
                                                                               : patch::Cover::Fixed;
    });
    return {std::move(ground), std::move(cover), radius};
}

/// One style's detail under its window, in metres of the example.
Grid<float> detailOf(const StyleJob& job, const BaseTerrain& baseTerrain, const Strokes& everywhere, Random random,
                     const Progress& progress)
{
    const StyleRegion& styleRegion = job.styleRegion;
    const Strokes strokes = job.window == everywhere.paint.bounds() ? everywhere : everywhere.cropped(job.window);
    const Rect cells = everywhere.terrainCells(job.window);
    const Mask sampleMask = tabulate(strokes.terrainSize, [&](int x, int y) {
        return styleRegion.sampleMask((cells.left + x) / strokes.step, (cells.top + y) / strokes.step);
    });

    // Pieces are matched by altitude too, so the ground is brought to the example's range of heights.
    Grid<float> ground =
        mapCells([&](float height) { return height / styleRegion.gain; }, baseTerrain.heights.cropped(cells));
    const float lift = styleRegion.catchments->liftToLevels(Distribution(ground, sampleMask));
    for (float& height : ground)
        height += lift;

    patch::Canvas canvas = catchments::synthesise(*styleRegion.catchments, strokes,
                                                  canvasFor(ground, baseTerrain, cells, styleRegion.source->radius),
                                                  job.wanted, job.following, random.at(2), progress.part(0, 0.75F));
    Grid<float> heights =
        patch::synthesise(*styleRegion.source, strokes, std::move(canvas), job.wanted, random, progress.part(0.75F, 1));
    addTo(heights, finalProminence(heights, strokes, *styleRegion.exemplar));
    progress.checkCancelled();
    addTo(heights, ground, -1);
    return heights;
}

} // namespace

Grid<float> synthesiseByPatches(const BaseTerrain& baseTerrain, const Strokes& strokes,
                                std::span<const StyleRegion> styleRegions, catchments::Following following,
                                Random random, const Progress& progress)
{
    const std::vector<Grid<float>> weights = mixingWeights(styleRegions);
    const Mask empty = anyInBlocks(baseTerrain.empty, strokes.step);
    Grid<float> total; // allocated after the first style has freed its buffers, to lower peak memory
    float done = 0;
    for (std::size_t index = 0; index < styleRegions.size(); ++index) {
        const StyleRegion& styleRegion = styleRegions[index];
        const Mask counts = maskOf([](float weight) { return weight > 0; }, weights[index]);
        const Rect needed = boundsOfMarked(maskOf(std::logical_and<>(), counts, empty));
        const float start = std::exchange(done, std::min(done + meanMagnitude(styleRegion.share), 1.0F));
        if (needed.empty())
            continue;
        const int context = static_cast<int>(std::max(2 * styleRegion.source->radius, 96.0F)) / strokes.step;
        StyleJob job{styleRegion, following, needed.grown(context).intersected(counts.bounds())};
        const Rect cells = strokes.terrainCells(job.window);
        job.wanted = tabulate({cells.width(), cells.height()}, [&](int x, int y) {
            return counts((cells.left + x) / strokes.step, (cells.top + y) / strokes.step);
        });
        const Grid<float> detail = detailOf(job, baseTerrain, strokes, random.at(index), progress.part(start, done));
        if (total.empty())
            total = Grid<float>(baseTerrain.heights.size());
        forEachRow(detail.size(), [&](int row) {
            for (int x = cells.left, y = cells.top + row; x < cells.right; ++x)
                total(x, y) += styleRegion.gain * detail(x - cells.left, row) *
                               sampleBilinear(weights[index], toReduced(cellCentre(x, y), strokes.step));
        });
    }
    return total.empty() ? Grid<float>(baseTerrain.heights.size()) : std::move(total);
}

} // namespace ridgeline
