#include "core/detail/erosion/stencils.h"

#include "core/grid/parallel.h"

#include <array>
#include <bit>
#include <utility>

// Highway compiles this file once for each instruction set. Only exactly rounded operations are used, in one order, so
// every version gives the same bits.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/detail/erosion/stencils.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ridgeline::erosion::HWY_NAMESPACE { // NOLINT(readability-identifier-naming)

namespace hn = hwy::HWY_NAMESPACE;
using Lanes = hn::ScalableTag<float>;
using Floats = hn::Vec<Lanes>;

constexpr std::array<Step, 8> around{{{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}, {1, -1}, {-1, 1}}};

HWY_INLINE Floats all(float value)
{
    return hn::Set(Lanes(), value);
}

/// A run of cells, one for each lane, in any grid of one width.
struct Run {
    int first = 0;
    int width = 0;

    [[nodiscard]] HWY_INLINE Floats of(const Grid<float>& grid, int x = 0, int y = 0) const
    {
        return hn::LoadU(Lanes(), grid.data() + first + std::ptrdiff_t{y} * width + x);
    }
    HWY_INLINE void set(Grid<float>& grid, Floats values) const { hn::StoreU(values, Lanes(), grid.data() + first); }
};

/// Calls `body` on runs that cover all of a grid but its first and last `reach` rows and cells, which are set to 0 in
/// the outputs. The grid is taken as one long row, so a cell on the border has neighbours on the far side.
template <class Body>
HWY_INLINE void forEachRun(int reach, std::initializer_list<Grid<float>*> outputs, Body body)
{
    const int width = (*outputs.begin())->width();
    const int skipped = reach * (width + 1);
    const auto lanes = static_cast<int>(hn::Lanes(Lanes()));
    const int last = (*outputs.begin())->count() - skipped - lanes;
    for (Grid<float>* output : outputs) {
        std::fill_n(output->begin(), skipped, 0.0F);
        std::fill_n(output->end() - skipped, skipped, 0.0F);
    }
    for (int first = skipped; first < last + lanes; first += lanes)
        body(Run{std::min(first, last), width});
}

void measureSlopes(const Grid<float>& heights, Slopes& slopes)
{
    forEachRun(1, {&slopes.east, &slopes.south, &slopes.steepness}, [&](Run run) HWY_ATTR {
        const auto across = [&](int x, int y) HWY_ATTR { return run.of(heights, x, y) - run.of(heights, -x, -y); };
        const Floats east = all(0.25F) * across(1, 0) + all(0.125F) * (across(1, 1) + across(1, -1));
        const Floats south = all(0.25F) * across(0, 1) + all(0.125F) * (across(1, 1) - across(1, -1));
        run.set(slopes.east, east);
        run.set(slopes.south, south);
        run.set(slopes.steepness, hn::Sqrt(east * east + south * south));
    });
}

void soften(const Grid<float>& values, Grid<float>& soft)
{
    forEachRun(1, {&soft}, [&](Run run) HWY_ATTR {
        const auto row = [&](int y) HWY_ATTR {
            return run.of(values, -1, y) + run.of(values, 1, y) + all(2) * run.of(values, 0, y);
        };
        run.set(soft, all(1.0F / 16) * (row(-1) + row(1) + all(2) * row(0)));
    });
}

void measureBending(const Slopes& slopes, Grid<float>& bending)
{
    forEachRun(1, {&bending}, [&](Run run) HWY_ATTR {
        const auto change = [&](const Grid<float>& part, int x, int y) HWY_ATTR {
            const Floats difference = run.of(part, x, y) - run.of(part, -x, -y);
            return difference * difference;
        };
        run.set(bending, change(slopes.east, 1, 0) + change(slopes.east, 0, 1) + change(slopes.south, 1, 0) +
                             change(slopes.south, 0, 1));
    });
}

void extendPlanes(const Grid<float>& heights, const Slopes& slopes, const Grid<float>& bending,
                  const Grid<float>& amount, Grid<float>& sharp)
{
    static constexpr std::array<Step, 12> ring{
        {{2, 0}, {-2, 0}, {0, 2}, {0, -2}, {2, 1}, {-2, -1}, {2, -1}, {-2, 1}, {1, 2}, {-1, -2}, {1, -2}, {-1, 2}}};
    constexpr float evenness = 0.3F; // bending below this share of the cell's own counts as none
    forEachRun(2, {&sharp}, [&](Run run) HWY_ATTR {
        const Floats own = run.of(heights);
        const Floats scale = run.of(bending) + all(1e-9F);
        Floats total = all(1 / square(1 + evenness));
        Floats change = all(0);
        for (const auto [x, y] : ring) {
            const Floats plane = run.of(heights, x, y) - own - all(static_cast<float>(x)) * run.of(slopes.east, x, y) -
                                 all(static_cast<float>(y)) * run.of(slopes.south, x, y);
            const Floats root = scale / (run.of(bending, x, y) + all(evenness) * scale);
            total = total + root * root;
            change = change + root * root * plane;
        }
        run.set(sharp, own + run.of(amount) * change / total);
    });
}

HWY_INLINE Floats lowestAround(Run run, const Grid<float>& heights)
{
    Floats lowest = run.of(heights, 1, 0);
    for (const auto [x, y] : around)
        lowest = hn::Min(lowest, run.of(heights, x, y));
    return lowest;
}

void lower(const Grid<float>& heights, const Grid<float>& depth, Grid<float>& lowered)
{
    forEachRun(1, {&lowered}, [&](Run run) HWY_ATTR {
        constexpr float mostOfDrop = 0.7F;
        const Floats own = run.of(heights);
        const Floats drop = hn::Max(own - lowestAround(run, heights), all(0));
        run.set(lowered, own - hn::Min(run.of(depth), all(mostOfDrop) * drop));
    });
}

/// By how much a drop to a neighbour is steeper than the repose, as a slope.
HWY_INLINE Floats excessOf(Floats drop, Floats repose, Step step)
{
    return hn::Max(drop * all(step.x != 0 && step.y != 0 ? 0.70710678F : 1) - repose, all(0));
}

void measureMobility(const Grid<float>& heights, const Grid<float>& loose, const Grid<float>& repose,
                     Grid<float>& mobility)
{
    forEachRun(1, {&mobility}, [&](Run run) HWY_ATTR {
        constexpr float rate = 0.2F; // the most that stays stable
        Floats excess = all(1e-9F);
        for (const Step step : around)
            excess = excess + excessOf(run.of(heights) - run.of(heights, step.x, step.y), run.of(repose), step);
        run.set(mobility, hn::Min(hn::Max(run.of(loose), all(0)) / excess, all(rate)));
    });
}

void moveLoose(const Grid<float>& heights, const Grid<float>& loose, const Grid<float>& repose,
               const Grid<float>& mobility, Grid<float>& newHeights, Grid<float>& newLoose)
{
    forEachRun(1, {&newHeights, &newLoose}, [&](Run run) HWY_ATTR {
        Floats gain = all(0);
        for (const Step step : around) {
            const Floats drop = run.of(heights) - run.of(heights, step.x, step.y);
            gain = gain +
                   run.of(mobility, step.x, step.y) * excessOf(hn::Neg(drop), run.of(repose, step.x, step.y), step) -
                   run.of(mobility) * excessOf(drop, run.of(repose), step);
        }
        run.set(newHeights, run.of(heights) + gain);
        run.set(newLoose, run.of(loose) + gain);
    });
}

void flood(const Grid<float>& heights, Grid<float>& flooded)
{
    forEachRun(1, {&flooded}, [&](Run run) HWY_ATTR {
        Floats highest = run.of(heights);
        for (const auto [x, y] : around)
            highest = hn::Max(highest, run.of(heights, x, y));
        run.set(flooded, highest);
    });
}

void drain(const Grid<float>& heights, const Grid<float>& flooded, Grid<float>& drained)
{
    forEachRun(1, {&drained}, [&](Run run) HWY_ATTR {
        run.set(drained, hn::Max(run.of(heights), hn::Min(run.of(flooded), lowestAround(run, flooded))));
    });
}

void trace(const Grid<Heading>& downhill, const Grid<std::int32_t>& places, Paths& paths)
{
    constexpr int fractionBits = std::countr_zero(unsigned{partsOfCell});
    const hn::ScalableTag<std::int32_t> whole;
    const auto width = hn::Set(whole, downhill.width());
    for (int first = 0; first < paths.width(); first += static_cast<int>(hn::Lanes(whole))) {
        auto x = hn::LoadU(whole, &places(first, 0));
        auto y = hn::LoadU(whole, &places(first, 1));
        auto east = hn::Zero(whole);
        auto south = hn::Zero(whole);
        for (int step = 0; step < pathLength; ++step) {
            const auto cells = hn::ShiftRight<fractionBits>(y) * width + hn::ShiftRight<fractionBits>(x);
            hn::StoreU(cells, whole, &paths(first, step));
            const auto heading = hn::GatherIndex(whole, downhill.data(), cells);
            const auto towardsEast = hn::ShiftRight<16>(hn::ShiftLeft<16>(heading));
            const auto towardsSouth = hn::ShiftRight<16>(heading);
            // Inertia keeps a drop from zigzagging across a channel.
            east = step == 0 ? towardsEast : hn::ShiftRight<1>(east + towardsEast);
            south = step == 0 ? towardsSouth : hn::ShiftRight<1>(south + towardsSouth);
            x = x + east;
            y = y + south;
        }
    }
}

} // namespace ridgeline::erosion::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ridgeline::erosion {
namespace {

HWY_EXPORT(measureSlopes);
HWY_EXPORT(soften);
HWY_EXPORT(measureBending);
HWY_EXPORT(extendPlanes);
HWY_EXPORT(lower);
HWY_EXPORT(measureMobility);
HWY_EXPORT(moveLoose);
HWY_EXPORT(flood);
HWY_EXPORT(drain);
HWY_EXPORT(trace);

Grid<float> unsetLike(const Grid<float>& grid)
{
    return Grid<float>::unset(grid.size());
}

} // namespace

Slopes slopesOf(const Grid<float>& heights)
{
    Slopes slopes{unsetLike(heights), unsetLike(heights), unsetLike(heights)};
    HWY_DYNAMIC_DISPATCH(measureSlopes)(heights, slopes);
    return slopes;
}

Grid<float> softened(const Grid<float>& values, int times)
{
    Grid<float> soft = unsetLike(values);
    HWY_DYNAMIC_DISPATCH(soften)(values, soft);
    Grid<float> spare = times > 1 ? unsetLike(values) : Grid<float>();
    for (int time = 1; time < times; ++time) {
        std::swap(soft, spare);
        HWY_DYNAMIC_DISPATCH(soften)(spare, soft);
    }
    return soft;
}

Grid<float> sharpenCreases(const Grid<float>& heights, const Grid<float>& amount)
{
    const Slopes slopes = slopesOf(heights);
    Grid<float> bending = unsetLike(heights);
    HWY_DYNAMIC_DISPATCH(measureBending)(slopes, bending);
    Grid<float> sharp = unsetLike(heights);
    HWY_DYNAMIC_DISPATCH(extendPlanes)(heights, slopes, bending, amount, sharp);
    return sharp;
}

Grid<float> incise(const Grid<float>& heights, const Grid<float>& depth)
{
    Grid<float> lowered = unsetLike(heights);
    HWY_DYNAMIC_DISPATCH(lower)(heights, depth, lowered);
    return lowered;
}

void slide(Grid<float>& heights, Grid<float>& loose, const Grid<float>& repose, int steps)
{
    Grid<float> mobility = unsetLike(heights);
    Grid<float> newHeights = unsetLike(heights);
    Grid<float> newLoose = unsetLike(heights);
    for (int step = 0; step < steps; ++step) {
        HWY_DYNAMIC_DISPATCH(measureMobility)(heights, loose, repose, mobility);
        HWY_DYNAMIC_DISPATCH(moveLoose)(heights, loose, repose, mobility, newHeights, newLoose);
        std::swap(heights, newHeights);
        std::swap(loose, newLoose);
    }
}

Grid<float> fillPits(const Grid<float>& heights, int steps)
{
    Grid<float> water = unsetLike(heights);
    Grid<float> spare = unsetLike(heights);
    HWY_DYNAMIC_DISPATCH(flood)(heights, water);
    for (int step = 0; step < steps; ++step) {
        HWY_DYNAMIC_DISPATCH(drain)(heights, water, spare);
        std::swap(water, spare);
    }
    return water;
}

Grid<Heading> headingsOf(const Slopes& slopes)
{
    const auto heading = [](float east, float south, float steepness) {
        const float scale = -partsOfCell / (steepness + 1e-9F);
        return static_cast<Heading>(south * scale) * 0x10000 + (static_cast<Heading>(east * scale) & 0xffff);
    };
    return mapCells(heading, slopes.east, slopes.south, slopes.steepness);
}

Paths tracePaths(const Grid<Heading>& downhill, std::span<const Step> starts)
{
    // The last drop is repeated to fill whole vectors.
    constexpr int mostLanes = 64;
    const auto count = static_cast<int>(starts.size());
    const Grid<std::int32_t> places =
        tabulate({(count + mostLanes - 1) / mostLanes * mostLanes, 2}, [&](int drop, int axis) {
            const Step start = starts[std::min(drop, count - 1)];
            return axis == 0 ? start.x : start.y;
        });
    auto paths = Paths::unset({places.width(), pathLength});
    HWY_DYNAMIC_DISPATCH(trace)(downhill, places, paths);
    return paths.cropped({0, 0, count, pathLength});
}

} // namespace ridgeline::erosion
#endif
