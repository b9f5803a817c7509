#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/synthesis/breach.h"
#include "core/synthesis/finishing.h"
#include "core/synthesis/grow.h"
#include "core/synthesis/layout.h"

#include <bit>

namespace ridgeline {
namespace {

/// Differs for each state of the ground, so that rerolling the same place twice gives two results.
std::uint64_t fingerprint(const Grid<float>& heights)
{
    std::uint64_t sum = 0;
    for (const float height : heights)
        sum += std::bit_cast<std::uint32_t>(height);
    return sum;
}

/// The blocks of the brief's cells where a picture of the map has a pixel for which `holds`.
template <class T, class Predicate>
Mask blocksWhere(const Grid<T>& picture, Predicate holds, Size map, const Brief& brief, int factor)
{
    const auto any = [&](std::uint8_t found, T pixel) -> std::uint8_t { return found || holds(pixel); };
    if (!brief.wrapping.wraps())
        return gatherStretched<std::uint8_t>(picture, map, factor, any);
    return anyInBlocks(brief.wrapping.unfold(gatherStretched<std::uint8_t>(picture, map, 1, any)), factor);
}

bool isLocked(std::int8_t paint)
{
    return paint > 0;
}

ReworkMarks marksOf(const Revision& revision, Size map, const Brief& brief)
{
    const int step = brief.strokes.step;
    return {blocksWhere(
                revision.places, [](Redo redo) { return redo == Redo::Restroke; }, map, brief, step),
            blocksWhere(
                revision.places, [](Redo redo) { return redo == Redo::Reroll; }, map, brief, step),
            blocksWhere(revision.locks, isLocked, map, brief, step)};
}

/// Water keeps the level that it has where nothing changed. Where it has to move, for a pin or because it was joined
/// to lower water, its place is marked as changed.
void inheritLevels(Brief& brief, const Grid<float>& heights, const Mask& wet, Mask& changed)
{
    Water& water = brief.water;
    const int step = brief.strokes.step;
    const auto forEachWetCell = [&](auto visit) {
        for (int y = 0; y < wet.height(); ++y)
            for (int x = 0; x < wet.width(); ++x)
                if (wet(x, y) && water.bodies(x, y) != Water::land)
                    visit(water.bodies(x, y), heights(x, y), changed(x / step, y / step));
    };
    const std::vector<std::optional<float>> pinned = water.levels;
    forEachWetCell([&](int body, float height, std::uint8_t marked) {
        if (!pinned[body] && !marked)
            water.levels[body] = std::min(water.levels[body].value_or(height), height);
    });
    forEachWetCell([&](int body, float height, std::uint8_t& marked) { marked |= water.levels[body] != height; });
}

/// Raises or lowers the ground as it is, until it meets the spots, and lets what that dams up drain again.
void moveGround(Grid<float>& heights, std::span<const Spot> spots, const Mask& fixed, const Mask& wet,
                const Brief& brief, Hollows hollows, const Progress& progress)
{
    const SwellOptions swell{.cellSize = static_cast<float>(brief.cellSize), .fixed = fixed};
    const Grid<float> change = swellTo(heights, spots, swell);
    addTo(heights, change);
    constexpr float slight = 0.1F; // metres
    Grid<float> freedom = mapCells([&](float moved) { return smoothstep(0, slight, std::abs(moved)); }, change);
    if (hollows == Hollows::Keep || rangeOf(freedom).max == 0)
        return;
    for (const PlacedStamp& stamp : brief.stamps)
        for (const Footprint& footprint : stamp.footprints)
            for (int cell = 0; cell < freedom.count(); ++cell)
                if (freedom[cell] > 0 && footprint.depthAt(freedom.positionOf(cell)) > 0)
                    freedom[cell] = 0;
    const BreachOptions breach{1, puddleDepth(heights), holdSpots(std::move(freedom), spots, heights.size(), 4), wet};
    heights = breachHollows(std::move(heights), brief.strokes, breach, progress);
}

/// First lets go of the ground that released pins held, while pins that are met stay so. Then meets the others.
void followPins(Grid<float>& heights, const Mask& wet, const Revision& revision, const Brief& brief,
                const LayoutOptions& options, const Progress& progress)
{
    if (brief.pins.empty() && revision.released.empty())
        return;
    Mask fixed = blocksWhere(revision.locks, isLocked, options.size, brief, 1);
    if (!wet.empty())
        fixed = maskOf(std::logical_or<>(), fixed, wet);
    std::vector<Pin> found;
    for (const Pin& pin : revision.released)
        if (pin.found)
            found.push_back({pin.place, *pin.found});
    std::vector<Spot> spots = spotsOf(found, options.size, brief.wrapping);
    if (!spots.empty()) {
        std::ranges::copy_if(brief.pins, std::back_inserter(spots),
                             [&](const Spot& pin) { return std::abs(heights(pin.x, pin.y) - pin.height) < 1; });
        moveGround(heights, spots, fixed, wet, brief, Hollows::Keep, progress);
    }
    moveGround(heights, brief.pins, fixed, wet, brief, options.hollows, progress);
    heights = brief.wrapping.reconcile(std::move(heights));
}

} // namespace

HeightField LayoutSynthesiser::revise(const HeightField& terrain, const Design& design, const Revision& revision,
                                      LayoutOptions options, const Progress& progress)
{
    options.size = terrain.heights.size();
    Brief brief = interpretDesign(design, options, terrain.cellSize, static_cast<int>(styles_.size()), progress);
    Grid<float> heights = brief.wrapping.unfold(terrain.heights);
    const Mask wet = brief.water.any() ? brief.wrapping.unfold(findWater(terrain.heights, *design.water)) : Mask();
    followPins(heights, wet, revision, brief, options, progress.part(0, 0.05F));

    ReworkMarks marks = marksOf(revision, options.size, brief);
    inheritLevels(brief, heights, wet, marks.changed);
    sortOutStamps(brief, marks);
    if (ReworkArea area = findReworkArea(marks, brief); !area.window.empty()) {
        const Rect cells = brief.strokes.terrainCells(area.window);
        const Brief part = brief.cropped(area.window);
        const KeptGround kept{heights.cropped(cells), wet.empty() ? Mask() : wet.cropped(cells),
                              findInlets(heights, wet, area, brief.strokes.step, progress), std::move(area)};
        const std::vector<Territory> territories = territoriesOf(part, options, progress.part(0.05F, 0.1F));
        const Random random = Random(options.seed).at(3, fingerprint(kept.heights));
        heights.paste(grow(part, territories, {&kept}, random, progress.part(0.1F, 1)), cells.left, cells.top);
    }
    progress.report(1);
    return {brief.wrapping.fold(std::move(heights)), terrain.cellSize};
}

} // namespace ridgeline
