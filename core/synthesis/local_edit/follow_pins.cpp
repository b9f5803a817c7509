#include "core/synthesis/local_edit/follow_pins.h"

#include "core/grid/distance.h"
#include "core/grid/flood.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/synthesis/controls/shore.h"
#include "core/synthesis/generate/finishing.h"
#include "core/synthesis/valleys/breach.h"

namespace ridgeline {
namespace {

/// Labels the water of a finished terrain: the sea, and a body for each other level area. The sea may have no cells.
Water standingWater(const Grid<float>& heights, const Mask& wet, const Water& painted)
{
    Water water{Grid<int>(wet.size(), Water::land), std::vector<std::optional<float>>(Water::sea + 1)};
    for (int start = 0; start < wet.count(); ++start) {
        if (!wet[start] || water.bodies[start] != Water::land || painted.bodies[start] == Water::land)
            continue;
        const bool isSea =
            painted.bodies[start] == Water::sea && water.levels[Water::sea].value_or(heights[start]) == heights[start];
        const int body = isSea ? Water::sea : static_cast<int>(water.levels.size());
        (isSea ? water.levels[body] : water.levels.emplace_back()) = heights[start];
        water.bodies[start] = body;
        flood(wet.size(), {start}, [&](int from, int cell) {
            const bool joins = wet[cell] && water.bodies[cell] == Water::land && heights[cell] == heights[from];
            water.bodies[cell] = joins ? body : water.bodies[cell];
            return joins;
        });
    }
    return water;
}

class PinFollower {
public:
    PinFollower(Grid<float>& heights, const Surface& surface, const LayoutInputs& inputs, const Progress& progress)
        : heights_(heights), surface_(surface), inputs_(inputs), progress_(progress),
          cellSize_(static_cast<float>(inputs.cellSize)), water_(standingWater(heights, surface.wet, inputs.water))
    {
    }

    void followSea()
    {
        std::optional<float>& level = water_.levels[Water::sea];
        const std::optional<float> wanted = inputs_.water.any() ? inputs_.water.levels[Water::sea] : std::nullopt;
        if (!level || !wanted || level == wanted || countMarked(surface_.locked) > 0)
            return;
        const float shift = *wanted - *level;
        for (int cell = 0; cell < heights_.count(); ++cell)
            heights_[cell] = water_.bodies[cell] == Water::sea ? *wanted : heights_[cell] + shift;
        water_ = standingWater(heights_, surface_.wet, inputs_.water);
    }

    /// Displaces the ground to meet the pins, and levels the lakes again. Returns whether anything moved.
    bool moveTo(std::span<const CellPin> pins)
    {
        const std::vector<bool> anchored = anchoredBodies();
        const Grid<float> change = displacementToPins(
            heights_, pins, {.cellSize = cellSize_, .fixed = lockedOr([&](int body) { return anchored[body]; })});
        if (rangeOf(change).span() == 0)
            return false;
        addTo(heights_, change);
        if (water_.any())
            levelLakes(change, pins);
        return true;
    }

    /// Corrects the error that levelling the lakes left at the pins, and breaches the hollows in ground that has moved
    /// since `before`. The `held` places keep their heights.
    void settle(const Grid<float>& before, std::span<const CellPin> held)
    {
        addTo(heights_, displacementToPins(heights_, inputs_.pins,
                                           {.cellSize = cellSize_, .fixed = lockedOr([](int) { return true; })}));
        if (inputs_.hollows == Hollows::Keep)
            return;
        const float toleratedDepth = toleratedHollowDepth(heights_);
        if (rangeOf(mapCells(std::minus<>(), heights_, before)).span() <= toleratedDepth)
            return;
        const auto freedomAt = [&](int x, int y) {
            const auto covers = [&](const Footprint& footprint) { return footprint.depthAt(cellCentre(x, y)) > 0; };
            const auto isUnder = [&](const PlacedStamp& stamp) {
                return std::ranges::any_of(stamp.footprints, covers);
            };
            const float moved = smoothstep(0, 0.1F, std::abs(heights_(x, y) - before(x, y)));
            return moved == 0 || nearWater(x, y) || std::ranges::any_of(inputs_.stamps, isUnder) ? 0 : moved;
        };
        const BreachOptions breach{.toleratedDepth = toleratedDepth,
                                   .freedom = holdPins(tabulate(heights_.size(), freedomAt), held, heights_.size(), 4),
                                   .outlets = surface_.wet,
                                   .gentle = true};
        heights_ = breachHollows(std::move(heights_), inputs_.strokes, breach, progress_);
    }

private:
    [[nodiscard]] bool nearWater(int x, int y) const
    {
        const Mask& wet = surface_.wet;
        return !wet.empty() && (wet(x, y) || wet.clamped(x - 1, y) || wet.clamped(x + 1, y) || wet.clamped(x, y - 1) ||
                                wet.clamped(x, y + 1));
    }

    /// The bodies of water that must not move: the sea, and each lake that is partly locked.
    [[nodiscard]] std::vector<bool> anchoredBodies() const
    {
        std::vector<bool> anchored(water_.levels.size());
        anchored[Water::sea] = true;
        for (int cell = 0; cell < water_.bodies.count(); ++cell)
            if (surface_.locked[cell])
                anchored[water_.bodies[cell]] = true;
        return anchored;
    }

    template <class Predicate>
    [[nodiscard]] Mask lockedOr(Predicate holds) const
    {
        if (!water_.any())
            return surface_.locked;
        return maskOf([&](std::uint8_t locked, int body) { return locked || (body != Water::land && holds(body)); },
                      surface_.locked, water_.bodies);
    }

    void levelLakes(const Grid<float>& change, std::span<const CellPin> pins)
    {
        std::vector<double> sums(water_.levels.size());
        std::vector<int> counts(sums.size());
        for (int cell = 0; cell < change.count(); ++cell) {
            sums[water_.bodies[cell]] += change[cell];
            ++counts[water_.bodies[cell]];
        }
        for (std::size_t body = Water::sea + 1; body < sums.size(); ++body)
            water_.levels[body] = water_.levels[body].value_or(0) + static_cast<float>(sums[body] / counts[body]);
        for (const CellPin& cellPin : pins)
            if (const int body = water_.bodies(cellPin.x, cellPin.y);
                body > Water::sea && std::abs(heights_(cellPin.x, cellPin.y) - cellPin.height) < 1)
                water_.levels[body] = cellPin.height;

        const Grid<float> gaps = mapCells(
            [&](int body, float height) {
                return body == Water::land ? 0 : std::abs(water_.levels[body].value_or(0) - height);
            },
            water_.bodies, heights_);
        if (rangeOf(gaps).max == 0)
            return;
        constexpr float bank = 8; // cells
        const float reach = bank + rangeOf(gaps).max / (0.3F * cellSize_);
        const Mask untouched =
            maskOf([&](float distance, std::uint8_t locked) { return locked || distance > 4 * reach; },
                   distanceTransform(maskOf([](float gap) { return gap > 0; }, gaps)).distance, surface_.locked);
        const Grid<float> fitted = fitLandToWater(heights_, water_, Coast(water_), {reach, bank, untouched}, progress_);
        heights_ = mapCells([](float before, float after, std::uint8_t stays) { return stays ? before : after; },
                            heights_, fitted, untouched);
    }

    Grid<float>& heights_;
    const Surface& surface_;
    const LayoutInputs& inputs_;
    const Progress& progress_;
    float cellSize_;
    Water water_;
};

} // namespace

void followPins(Grid<float>& heights, const Surface& surface, std::span<const Pin> released, const LayoutInputs& inputs,
                Size map, const Progress& progress)
{
    PinFollower follower(heights, surface, inputs, progress);
    follower.followSea();
    const Grid<float> before = heights;
    // A pin in newly painted water is skipped, because the terrain does not have that water yet.
    std::vector<CellPin> pins = inputs.pins;
    std::ranges::copy_if(inputs.waterPins, std::back_inserter(pins),
                         [&](const CellPin& pin) { return !surface.wet.empty() && surface.wet(pin.x, pin.y); });

    std::vector<CellPin> back;
    for (const Pin& pin : released)
        for (const CellPin& cellPin : cellPinsOf({&pin, 1}, map, inputs.wrapping))
            back.push_back(
                {cellPin.x, cellPin.y,
                 pin.found ? *pin.found
                           : heightWithoutPin(heights, cellPin.x, cellPin.y, static_cast<float>(inputs.cellSize))});
    if (!back.empty())
        std::ranges::copy_if(pins, std::back_inserter(back),
                             [&](const CellPin& pin) { return std::abs(heights(pin.x, pin.y) - pin.height) < 1; });
    const bool wentBack = follower.moveTo(back);
    if (follower.moveTo(pins) || wentBack) {
        std::vector<CellPin> held = std::move(back);
        held.insert(held.end(), inputs.pins.begin(), inputs.pins.end());
        follower.settle(before, held);
    }
    heights = inputs.wrapping.reconcile(std::move(heights));
}

} // namespace ridgeline
