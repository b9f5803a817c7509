#include "core/project/stages/detail/runner.h"

#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/project/stages/style_store.h"

#include <utility>

namespace ridgeline {
namespace {

/// The cells of a base that are locked and have the heights that they had. Empty if there are none.
Mask lockedAndUnchanged(const Sketch& locks, const Grid<float>& base, const Grid<float>& oldBase)
{
    const Mask locked = gatherStretched<std::uint8_t>(
        locks, base.size(), 1, [](std::uint8_t any, std::int8_t paint) { return any || paint > 0; });
    const Mask kept =
        maskOf([](std::uint8_t lock, float now, float before) { return lock && now == before; }, locked, base, oldBase);
    return countMarked(kept) > 0 ? kept : Mask();
}

/// Puts old cells back in a window where the base is `kept`, and fades them out over one more cell of the base. Without
/// this, an edit would reach under a lock by way of the water that it sends there.
void restoreKept(erosion::ErodedCells& cells, Rect window, const Mask& kept, const Grid<float>& heights,
                 const ErosionMaps& maps)
{
    const int factor = heights.width() / kept.width();
    const Grid<float> shares = asNumbers(kept);
    forEachRow(window.size(), [&](int row) {
        for (int x = window.left, y = window.top + row; x < window.right; ++x) {
            const int cell = cells.heights.indexOf(x - window.left, row);
            const float share = kept(x / factor, y / factor)
                                    ? 1
                                    : std::min(2 * sampleBilinear(shares, toReduced(cellCentre(x, y), factor)), 1.0F);
            cells.heights[cell] = std::lerp(cells.heights[cell], heights(x, y), share);
            if (share > 0.5F) {
                cells.maps.wear[cell] = maps.wear(x, y);
                cells.maps.sediment[cell] = maps.sediment(x, y);
            }
        }
    });
}

template <class T>
void pasteOver(Grid<T>& part, const Grid<T>& whole, Rect window)
{
    const Grid<T> fresh = std::exchange(part, whole);
    part.paste(fresh, window.left, window.top);
}

} // namespace

std::vector<std::string> DetailRunner::run(Project& project, const StageRun& run)
{
    const DetailSettings settings{detailOptionsOf(project), project.detail.patches};
    validate(settings.options, project.shaped()->heights.size());
    validate(settings.patches);
    Project surveyed = project;
    surveyed.styles = run.styles.surveyed(project.styles, run.progress.part(0, 0));
    const auto job = std::make_shared<const DetailJob>(surveyed, project.shaped(), settings, project.layout.seed,
                                                       run.progress.part(0, 0.15F));
    const detail::DetailSynthesiser& synthesiser = job->synthesiser();
    const bool eroded = settings.options.erosion > 0;
    if (const Rect changed = lastJob_ ? job->changeFrom(*lastJob_) : synthesiser.bounds(); !changed.empty()) {
        erosion::ErodedCells cells = synthesiser.cellsAndMaps(changed, run.progress.part(0.15F, 1));
        if (const Result old = eroded && project.locks ? resultToKeep(*job, run.before) : Result(); old.terrain)
            if (const Mask kept = lockedAndUnchanged(*project.locks, project.shaped()->heights, old.base->heights);
                !kept.empty())
                restoreKept(cells, changed, kept, old.terrain->heights, *old.maps);
        if (changed != synthesiser.bounds()) {
            pasteOver(cells.heights, last_.terrain->heights, changed);
            if (eroded) {
                pasteOver(cells.maps.wear, last_.maps->wear, changed);
                pasteOver(cells.maps.sediment, last_.maps->sediment, changed);
            }
        }
        auto maps = eroded ? std::make_shared<const ErosionMaps>(std::move(cells.maps)) : nullptr;
        last_.terrain =
            std::make_shared<const HeightField>(HeightField{std::move(cells.heights), synthesiser.cellSize()});
        last_.maps = std::move(maps);
    }
    last_.base = project.shaped();
    lastJob_ = job;
    project.detailed = last_.terrain;
    project.erosionMaps = last_.maps;
    return synthesiser.notes();
}

DetailRunner::Result DetailRunner::resultToKeep(const DetailJob& job, const Project& before) const
{
    if (lastJob_ && before.detailed == last_.terrain)
        return job.hasSettingsOf(*lastJob_) ? last_ : Result();
    // A project that has just been opened brings its own.
    const bool serves = !before.pending.detail && before.shaped() && before.detailed && before.erosionMaps &&
                        before.shaped()->heights.size() == job.base().heights.size() &&
                        before.detailed->heights.bounds() == job.synthesiser().bounds();
    return serves ? Result{before.shaped(), before.detailed, before.erosionMaps} : Result();
}

} // namespace ridgeline
