#include "core/synthesis/valleys/grading.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/synthesis/valleys/cuts.h"

namespace ridgeline {
namespace {

// Lengths are in terrain cells, and areas in their squares.
constexpr float hillsideArea = 40;    ///< slopes begin to ease where this much ground drains through
constexpr float leastStreamArea = 30; ///< ground with a smaller catchment is hillside, and may be level
constexpr float steepnessReach = 10;  ///< the blur over which the ground's steepness is measured
constexpr float erosionLength = 16;   ///< how far a change of level travels up a hillside; it goes further up a stream
constexpr float widestErosion = 24;   ///< erosion leaves forms that are wider than this blur as they are

struct Streams {
    const FlowNetwork& network;
    float cell = 1;       ///< terrain cells
    Grid<float> area;     ///< the catchment
    Grid<float> easing;   ///< the slope that goes with the catchment, as a share of a hillside's (Flint's law)
    Grid<float> dueDrops; ///< metres that each cell would stand above its receiver at that slope
};

Streams measureStreams(const Grid<float>& heights, const FlowNetwork& network, float cell)
{
    Streams streams{network, cell, mapCells([&](float cells) { return cells * square(cell); }, drainedArea(network))};
    streams.easing = mapCells([](float area) { return 1 / std::sqrt(1 + area / hillsideArea); }, streams.area);
    const Grid<float> steps =
        tabulate(heights.size(), [&](int x, int y) { return network.stepLength(heights.indexOf(x, y)); });
    const auto slopeOf = [&](float height, int receiver, float step) {
        return std::max(0.0F, height - heights[receiver]) / step;
    };
    const auto dueDrop = [](float easing, float step, float usualSlope, float usualEasing) {
        return easing * step * usualSlope / usualEasing;
    };
    streams.dueDrops = mapCells(dueDrop, streams.easing, steps,
                                blur(mapCells(slopeOf, heights, network.receivers, steps), steepnessReach / cell),
                                blur(streams.easing, steepnessReach / cell));
    return streams;
}

/// One implicit step of the stream power law (Braun and Willett 2013), which wears down steps and silts up flats.
Grid<float> changeToErode(const Grid<float>& heights, const Streams& streams, float amount)
{
    Grid<float> eroded = heights;
    for (const int cell : streams.network.order)
        if (const int receiver = streams.network.receivers[cell]; receiver != cell) {
            const float kept = streams.easing[cell] / (streams.easing[cell] + erosionLength / streams.cell);
            eroded[cell] = std::lerp(eroded[receiver] + streams.dueDrops[cell], heights[cell], kept);
        }
    const auto change = [&](float after, float before) { return amount * (after - before); };
    return bandPass(mapCells(change, eroded, heights), 0, widestErosion / streams.cell);
}

/// How high each cell would be above its river's mouth, if every stream had the slope that is due to it.
Grid<float> riseFromTheMouth(const Streams& streams)
{
    Grid<float> rise(streams.area.size());
    for (const int cell : streams.network.order)
        if (const int receiver = streams.network.receivers[cell]; receiver != cell)
            rise[cell] = rise[receiver] + (streams.area[cell] > leastStreamArea ? streams.dueDrops[cell] : 0);
    return rise;
}

} // namespace

Grid<float> changeToGrade(const Grid<float>& heights, const Grid<float>& freedom, const FlowNetwork& network,
                          const GradingPass& pass, int cell, float toleratedDepth)
{
    const CutOptions cuts{toleratedDepth, pass.bankLength};
    Grid<float> change;
    if (pass.erosion == 0 && pass.leastFall == 0) {
        change = changeToDrain(heights, freedom, network, cuts);
    } else {
        const Streams streams = measureStreams(heights, network, static_cast<float>(cell));
        change = pass.erosion > 0 ? changeToErode(heights, streams, pass.erosion) : Grid<float>(heights.size());
        // Ground that still drains with the least fall taken out of it has at least that fall.
        Grid<float> untilted = mapCells(std::plus<>(), heights, change);
        addTo(untilted, riseFromTheMouth(streams), -pass.leastFall);
        addTo(change, changeToDrain(untilted, freedom, network, cuts));
    }
    if (pass.softness == 0)
        return change;
    change = blur(change, pass.softness);
    if (freedom.empty())
        return change;
    return mapCells([](float rise, float room) { return std::min(rise, room); }, change,
                    roomToRise(heights, freedom, network));
}

} // namespace ridgeline
