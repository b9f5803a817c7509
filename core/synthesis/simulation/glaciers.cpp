#include "core/synthesis/simulation/glaciers.h"

#include "core/grid/resample.h"
#include "core/synthesis/simulation/fields.h"
#include "core/synthesis/simulation/streams.h"

namespace ridgeline::simulation {
namespace {

constexpr int glacierFactor = 4;   ///< working cells along one of those that ice is routed on
constexpr float cirqueArea = 0.9F; ///< the square kilometres of snow that start a glacier

/// A point of a glacier's centre line.
struct TroughPoint {
    Vec2 centre;         ///< working cells
    float floor = 0;     ///< metres
    float halfWidth = 0; ///< metres
};

/// The centre lines, on the cells of `streams`. Ice cannot follow a river's tight bends, so they are smoothed.
Grid<TroughPoint> centreLines(const Grid<float>& ground, const Streams& streams, const Grid<float>& widths)
{
    const FlowNetwork& network = streams.network;
    const Grid<float>& area = streams.area;
    Grid<TroughPoint> points = tabulate(ground.size(), [&](int x, int y) {
        // Depth and width grow with the area that feeds the ice, and a cirque is deeper and wider than its outlet.
        const float size = std::clamp(area(x, y), cirqueArea, 60.0F);
        const float cirque = smoothstep(2.5F * cirqueArea, cirqueArea, size);
        return TroughPoint{fromReduced(cellCentre(x, y), glacierFactor),
                           ground(x, y) - 210 * std::log10(size) - 120 * cirque,
                           widths(x, y) * (270 * std::pow(size, 0.25F) + 190 * cirque)};
    });
    Grid<int> mainDonor(ground.size(), -1);
    for (const int cell : network.order)
        if (const int below = network.receivers[cell]; below != cell && area[cell] >= cirqueArea)
            if (mainDonor[below] < 0 || area[cell] > area[mainDonor[below]])
                mainDonor[below] = cell;
    for (int pass = 0; pass < 24; ++pass) {
        const Grid<TroughPoint> before = points;
        for (int cell = 0; cell < points.count(); ++cell) {
            const int next = network.receivers[cell];
            if (mainDonor[cell] < 0 || next == cell)
                continue;
            const TroughPoint& above = before[mainDonor[cell]];
            const TroughPoint& below = before[next];
            TroughPoint& point = points[cell];
            point.centre = (above.centre + point.centre + below.centre) / 3;
            if (mainDonor[next] == cell) {
                point.floor = (above.floor + point.floor + below.floor) / 3;
                point.halfWidth = (above.halfWidth + point.halfWidth + below.halfWidth) / 3;
            }
        }
    }
    for (const int cell : network.order)
        points[cell].floor = std::max(points[cell].floor, points[network.receivers[cell]].floor + 0.5F);
    return points;
}

} // namespace

Grid<float> carveTroughs(const Grid<float>& heights, Grid<float> bedrock, Random random, const Progress& progress)
{
    const Grid<float> ground = reduce(heights, glacierFactor);
    const Streams streams = routeStreams(ground, workingCell * glacierFactor, random.at(0), progress);
    const Grid<float> widths = logNormalNoise(heights.size(), 1, 0.2F, {400, 1200}, random.at(1));
    const Grid<TroughPoint> points = centreLines(ground, streams, reduce(widths, glacierFactor));
    const Grid<float> buttresses = logNormalNoise(heights.size(), 1.1F, 0.16F, {60, 400, 0.5F}, random.at(2));
    for (int cell = 0; cell < points.count(); ++cell) {
        if (streams.area[cell] < cirqueArea)
            continue;
        progress.checkCancelled();
        const TroughPoint& point = points[cell];
        forEachWithin(bedrock.size(), point.centre, point.halfWidth, [&](int x, int y, Vec2 offset) {
            const float out = length(offset) / point.halfWidth * buttresses(x, y);
            const float wall = point.halfWidth * square(out) * (0.06F + 0.3F * out);
            bedrock(x, y) = std::min(bedrock(x, y), point.floor + wall);
        });
    }
    return bedrock;
}

} // namespace ridgeline::simulation
