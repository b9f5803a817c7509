#include "core/detail/detail.h"

#include "core/detail/holds.h"
#include "core/detail/patch.h"
#include "core/detail/refiner.h"
#include "core/grid/resample.h"

namespace ridgeline {
namespace {

using namespace detail;

constexpr int wrapMargin = 8; ///< cells of the base

/// Refines with a margin that repeats the far side. Inside the west and north edges, the ground then fades from what
/// lies beyond the east and south to its own.
Grid<float> refineWrapped(const Refiner& refiner, const HeightField& base, int levels, const Progress& progress)
{
    const Size size = base.heights.size();
    const int margin = std::min(wrapMargin, size.shorter());
    const Grid<float> padded = tabulate({size.width + 2 * margin, size.height + 2 * margin}, [&](int x, int y) {
        return base.heights((x - margin + size.width) % size.width, (y - margin + size.height) % size.height);
    });
    const Vec2 beyond =
        Vec2{1 / static_cast<float>(size.width), 1 / static_cast<float>(size.height)} * static_cast<float>(margin);
    const Grid<float> fine = refiner.refine({padded, base.cellSize}, levels, {-beyond, Vec2{1, 1} + beyond}, progress);

    const Size period{size.width << levels, size.height << levels};
    const int start = margin << levels;
    const auto faded = [&](int at, int length, const auto& line) {
        const float own = smoothstep(0, static_cast<float>(start) / 4, static_cast<float>(at));
        return own < 1 ? std::lerp(line(start + at + length), line(start + at), own) : line(start + at);
    };
    return tabulate(period, [&](int x, int y) {
        return faded(y, period.height,
                     [&](int row) { return faded(x, period.width, [&](int column) { return fine(column, row); }); });
    });
}

} // namespace

Detailed addDetail(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
                   const Progress& progress)
{
    validate(options, base.heights.size());
    validate(design.patches);
    const int levels = options.levels + options.replaced;
    const int factor = 1 << options.levels;
    const HeightField forms{reduce(base.heights, 1 << options.replaced), base.cellSize * (1 << options.replaced)};
    const Refiner refiner(design, options);
    const Progress refining = progress.part(0, 0.9F);
    Detailed result{{design.wrap ? refineWrapped(refiner, forms, levels, refining)
                                 : refiner.refine(forms, levels, {{0, 0}, {1, 1}}, refining),
                     base.cellSize / factor}};
    result.notes = refiner.notes(result.terrain.cellSize, levels);
    Grid<float>& fine = result.terrain.heights;
    if (const Rect all{0, 0, base.heights.width() * factor, base.heights.height() * factor}; fine.bounds() != all)
        fine = fine.cropped(all);

    DetailHolds holds = design.holds;
    for (const DetailPatch& patch : design.patches) {
        progress.checkCancelled();
        const Rect area = areaOf(patch, fine.size(), result.terrain.cellSize).intersected(fine.bounds());
        fine.paste(patched(result.terrain, patch, area), area.left, area.top);
        if (holds.waterIsGuessed && !holds.water.empty())
            holds.water.paste(Mask({area.width() / factor, area.height() / factor}), area.left / factor,
                              area.top / factor);
    }
    progress.report(0.95F);
    keepAboveSea(fine, base.heights, factor, design.holds.water, holds.water);
    applyHolds(fine, base.heights, factor, holds, Random(design.seed).at(-1));
    progress.report(1);
    return result;
}

} // namespace ridgeline
