#include "core/synthesis/local_edit/edit_area.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"

#include <utility>

namespace ridgeline {
namespace {

constexpr float strokeReach = 1.6F; ///< flanks from a changed stroke
constexpr float coastReach = 3.2F;  ///< flanks from a change to the sea; wider, as the land must slope down to it
constexpr float rerollReach = 0.2F;
constexpr float bandWidth = 0.7F; ///< flanks over which revised ground joins the old
constexpr float leastBand = 2;    ///< cells
constexpr float leastWindow = 11; ///< flanks. A smaller guide would squeeze the example's whole range into one hill

/// Cells between locked ground and the band, since interpolation reaches a cell further.
constexpr float lockMargin = 1.5F;

float bandFor(const Strokes& strokes)
{
    constexpr float widestBand = 28; // terrain cells
    return std::clamp(bandWidth * strokes.flank, leastBand, widestBand / static_cast<float>(strokes.step));
}

/// The span from `low` to `high`, widened to at least `least` and moved to lie within `limit`.
std::pair<int, int> widened(int low, int high, int least, int limit)
{
    const int length = std::min(std::max(high - low, least), limit);
    const int start = std::clamp((low + high - length) / 2, 0, limit - length);
    return {start, start + length};
}

/// The coarse cells that lie less than `margin` of them outside a stamp.
Mask cellsUnder(const PlacedStamp& stamp, const Strokes& strokes, float margin)
{
    return tabulate(strokes.paint.size(), [&](int x, int y) -> std::uint8_t {
        return std::ranges::any_of(stamp.footprints, [&](const Footprint& footprint) {
            return footprint.depthAt(fromReduced(cellCentre(x, y), strokes.step)) >
                   -margin * static_cast<float>(strokes.step);
        });
    });
}

Mask changesAtSea(const Mask& changed, const LayoutInputs& inputs)
{
    if (!inputs.water.any())
        return Mask(changed.size());
    return maskOf([](std::uint8_t marked, int body) { return marked && body == Water::sea; }, changed,
                  inputs.water.reduced(inputs.strokes.step).bodies);
}

} // namespace

void classifyStamps(LayoutInputs& inputs, EditMarks& marks)
{
    const Strokes& strokes = inputs.strokes;
    const auto add = [](Mask& mask, const Mask& more) { mask = maskOf(std::logical_or<>(), mask, more); };
    std::vector<bool> disturbed(inputs.stamps.size());
    for (bool found = true; std::exchange(found, false);)
        for (std::size_t index = 0; index < disturbed.size(); ++index) {
            if (disturbed[index])
                continue;
            const Mask near = cellsUnder(inputs.stamps[index], strokes, bandFor(strokes) + lockMargin);
            if (countMarked(maskOf(std::logical_and<>(), near, marks.changed)) > 0) {
                add(marks.changed, cellsUnder(inputs.stamps[index], strokes, 0));
                disturbed[index] = found = true;
            }
        }
    for (auto index = std::ssize(disturbed) - 1; index >= 0; --index)
        if (!disturbed[index]) {
            add(marks.locked, cellsUnder(inputs.stamps[index], strokes, 0));
            inputs.stamps.erase(inputs.stamps.begin() + index);
        }
}

EditArea findEditArea(const EditMarks& marks, const LayoutInputs& inputs)
{
    const Strokes& strokes = inputs.strokes;
    const float band = bandFor(strokes);
    const auto farthest = static_cast<float>(2 * strokes.paint.size().longer());
    const auto depth = [&](float toChange, float toSea, float toReroll, float toLock) {
        const float wanted = std::max({strokeReach * strokes.flank - toChange, coastReach * strokes.flank - toSea,
                                       rerollReach * strokes.flank - toReroll});
        return std::max(std::min(wanted, toLock - band - lockMargin), -farthest);
    };
    const auto distanceTo = [](const Mask& mask) { return distanceTransform(mask).distance; };
    const Grid<float> inside =
        mapCells(depth, distanceTo(marks.changed), distanceTo(changesAtSea(marks.changed, inputs)),
                 distanceTo(marks.rerolled), distanceTo(marks.locked));
    const Rect fresh = boundsOfMarked(maskOf([](float cells) { return cells > 0; }, inside));
    if (fresh.empty())
        return {};

    // New ground that shows in the margin too has to be made along with its repeat.
    const Rect needed = fresh.grown(static_cast<int>(band) + 4);
    const Rect unrepeated = inside.bounds().grown(-2 * inputs.wrapping.margin() / strokes.step);
    if (inputs.wrapping.wraps() && fresh.intersected(unrepeated) != fresh)
        return {inside.bounds(), inside, band};
    const auto least = static_cast<int>(leastWindow * strokes.flank);
    const auto [left, right] = widened(needed.left, needed.right, least, inside.width());
    const auto [top, bottom] = widened(needed.top, needed.bottom, least, inside.height());
    const Rect window{left, top, right, bottom};
    return {window, inside.cropped(window), band};
}

Mask findInlets(const Grid<float>& heights, const Mask& wet, const EditArea& area, int step, const Progress& progress)
{
    const Grid<float> coarse = reduce(heights, step);
    Grid<FlowRole> roles = openEdges(coarse.size());
    const Mask outlets = anyInBlocks(wet, step);
    for (int cell = 0; cell < outlets.count(); ++cell)
        roles[cell] = outlets[cell] ? FlowRole::Outlet : roles[cell];
    const FlowNetwork network = routeFlow(coarse, roles, progress);

    Mask changes(coarse.size());
    changes.paste(maskOf([&](float depth) { return depth > -area.band; }, area.inside), area.window.left,
                  area.window.top);
    Mask feeds(coarse.size());
    for (const int cell : network.order)
        if (const int receiver = network.receivers[cell]; receiver != cell)
            feeds[cell] = feeds[receiver] || changes[receiver];
    return feeds.cropped(area.window);
}

Grid<float> graftGuide(const Grid<float>& old, const Grid<float>& fresh, const EditArea& area, float flank)
{
    // The difference between the guides along the border is extrapolated inward by normalised blurs. The deeper a cell
    // lies, the wider the blur that dominates.
    const Grid<float> gap = mapCells(std::minus<>(), fresh, old);
    const Grid<float> border =
        mapCells([&](float depth) { return depth <= 0 && depth > -area.band ? 1.0F : 0.0F; }, area.inside);
    const Grid<float> gapOnBorder = mapCells(std::multiplies<>(), gap, border);
    Grid<float> sum(gap.size());
    Grid<float> weight(gap.size(), 1e-12F);
    for (int octave = 0; std::ldexp(flank / 2, octave) < static_cast<float>(gap.size().longer()); ++octave) {
        const float sigma = std::ldexp(flank / 2, octave);
        addTo(sum, blur(gapOnBorder, sigma), 1 / sigma);
        addTo(weight, blur(border, sigma), 1 / sigma);
    }
    const auto change = [&](float own, float carried, float total, float depth) {
        return (own - carried / total) * smoothstep(-0.1F * flank, 0.6F * flank, depth);
    };
    return mapCells(change, gap, sum, weight, area.inside);
}

} // namespace ridgeline
