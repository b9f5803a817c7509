#include "core/synthesis/patch/patch_synthesis.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/numerics/poisson.h"
#include "core/synthesis/patch/choice.h"

namespace ridgeline::patch {
namespace {

constexpr float guideReach = 0.8F; ///< radii: forms wider than this come from the guide

/// On the search grid: the share of the wanted guide that has less relief than the patch around each point.
Grid<float> ruggednessOf(const Grid<float>& guide, const Mask& wanted, float radius)
{
    const Grid<float> forms = subsample(blur(guide, formBlur(radius)), formStep(radius));
    const Grid<PatchStatistics> statistics = measurePatches(forms, Grid<float>(forms.size()));
    const Mask counted =
        tabulate(forms.size(), [&](int x, int y) { return wanted.nearest(cellCentre(x, y) * formStep(radius)); });
    const Distribution reliefs = distributionOf(statistics, &PatchStatistics::relief, counted);
    return mapCells([&](const PatchStatistics& own) { return reliefs.rank(own.relief); }, statistics);
}

/// Each cell's distance to the nearest wanted cell that is still empty. Returns an empty grid if every cell is one.
Grid<float> distanceToWork(const Grid<Cover>& cover, const Mask& wanted)
{
    const Mask work =
        maskOf([](Cover cell, std::uint8_t needed) { return cell == Cover::Empty && needed; }, cover, wanted);
    return countMarked(work) == work.count() ? Grid<float>() : distanceTransform(work).distance;
}

} // namespace

Grid<float> synthesise(const Source& source, const Strokes& strokes, Canvas canvas, const Mask& wanted, Random random,
                       const Progress& progress)
{
    const Grid<float> guide = canvas.heights;
    const Grid<float> ruggedness = ruggednessOf(guide, wanted, source.radius);
    const std::vector<Wave> waves =
        schedulePatches(strokes, source.radius, random.at(0), distanceToWork(canvas.cover, wanted), progress);
    float total = 0;
    for (const Wave& wave : waves)
        total += static_cast<float>(wave.size());

    Reuse reuse(source, strokes.terrainSize);
    float done = 0;
    for (const Wave& wave : waves) {
        // Every patch of a wave is chosen before any is laid or recorded. A choice reads beyond its own rim, so it
        // would otherwise depend on the order of the threads.
        const int count = static_cast<int>(wave.size());
        std::vector<Choice> choices(count);
        parallelFor(count, [&](int index) {
            progress.checkCancelled();
            const Site& site = wave[index];
            const Target target =
                readTarget(canvas, site, source, ruggedness.nearest(site.centre() / source.searchStep));
            choices[index] = choosePatch(source, canvas, site, target, reuse, random.at(1, site.x, site.y));
        });
        parallelFor(count,
                    [&](int index) { layPatch(canvas, wave[index], choices[index].patch, choices[index].seam); });
        for (int index = 0; index < count; ++index)
            reuse.record(wave[index].centre(), choices[index].frame);
        done += static_cast<float>(wave.size());
        progress.report(0.95F * done / total);
    }
    return solveScreenedPoisson(canvas.steps, guide, guideReach * source.radius, progress);
}

} // namespace ridgeline::patch
