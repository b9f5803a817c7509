#include "core/skyline/spurs.h"

#include "core/grid/blur.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

namespace ridgeline::skyline {
namespace {

constexpr int mostSpurCells = 260; ///< across the widest range; a wider one is built on coarser cells
constexpr int deepestBranch = 3;

/// A point on a ridge line. Heights are in the cells that a hillside takes to fall so far.
struct RidgePoint {
    Vec2 cell;
    float height = 0;
};

/// Grows the ridge lines of a range.
class RidgeGrower {
public:
    RidgeGrower(const SpurInputs& inputs, float metresPerCell, float step)
        : inputs_(inputs), metresPerCell_(metresPerCell), step_(step)
    {
    }

    void addCrest(const Crest& crest, Random random)
    {
        const PolarCamera& camera = inputs_.plan.cameras[crest.view];
        std::vector<RidgePoint> line;
        for (int column = crest.slopes.first; column < crest.slopes.end(); ++column)
            if (const Vec2 cell = camera.cellAt(column, crest.distances[column]);
                line.empty() || length(cell - line.back().cell) >= step_)
                line.push_back({cell, sampleBilinear(inputs_.raise, cell) / metresPerCell_});
        points.insert(points.end(), line.begin(), line.end());
        branchFrom(line, 1, random.at(0));
        if (!inputs_.complete || line.size() < 2)
            return;
        const std::size_t inner = std::min<std::size_t>(line.size() - 1, 12);
        grow(line.front(), angleOf(line.front().cell - line[inner].cell), 1, random.at(1));
        grow(line.back(), angleOf(line.back().cell - line[line.size() - 1 - inner].cell), 1, random.at(2));
    }

    std::vector<RidgePoint> points;

private:
    /// Starts spurs on both sides of a ridge. The higher it is, the further apart they are.
    void branchFrom(const std::vector<RidgePoint>& line, int order, Random random)
    {
        const float spread = toRadians(order == 1 ? 90 : 62);
        for (const int side : {-1, 1}) {
            float untilNext = 0.6F * random.at(side).uniform();
            for (std::size_t index = 1; index < line.size(); ++index) {
                const float spacing = std::max((order == 1 ? 1.0F : 0.9F) * line[index].height, 7 * step_);
                untilNext -= length(line[index].cell - line[index - 1].cell) / spacing;
                if (untilNext > 0)
                    continue;
                const Random own = random.at(side, index);
                untilNext = 0.65F + 0.7F * own.uniform();
                const Vec2 along = line[std::min(index + 8, line.size() - 1)].cell -
                                   line[index - std::min<std::size_t>(index, 8)].cell;
                grow(line[index], angleOf(along) + static_cast<float>(side) * spread + 0.4F * own.at(0).centred(),
                     order, own.at(1));
            }
        }
    }

    /// Runs a spur down to the ground, wandering, over shoulders and knolls. Branches are steeper than their trunks.
    void grow(RidgePoint point, float heading, int order, Random random)
    {
        const float top = point.height;
        const float fall = (0.26F + 0.11F * static_cast<float>(order)) * (1 + 0.25F * random.centred());
        const float bend = std::max(0.45F * top, 5 * step_);
        std::vector<RidgePoint> line;
        for (int count = 0; point.height > 0 && inputs_.raise.covers(point.cell); ++count) {
            line.push_back(point);
            const float run = static_cast<float>(count) * step_;
            const auto wobble = [&](int kind) {
                return noiseAt({run / bend, 0}, random.at(kind)) +
                       0.5F * noiseAt({3 * run / bend, 0}, random.at(kind, 1));
            };
            point.cell += directionAt(heading + 0.5F * wobble(0)) * step_;
            // It leaves its ridge steeply, so that it stays out of the skyline.
            point.height -=
                step_ * fall * (1 + 0.8F * wobble(1) + (order == 1 ? 0.6F * smoothstep(0.3F * top, 0, run) : 0));
            const float room = sampleBilinear(inputs_.headroom, point.cell) / metresPerCell_;
            point.height = std::min(point.height, room * (order == 1 ? 1 - 0.35F * smoothstep(0, top + 1, run) : 0.8F));
        }
        // The cones of high points are wide, and overlap so much that a few of them do.
        for (std::size_t index = 0; index < line.size();
             index += 1 + static_cast<std::size_t>(line[index].height / (14 * step_)))
            points.push_back(line[index]);
        if (order < deepestBranch)
            branchFrom(line, order + 1, random.at(2));
    }

    const SpurInputs& inputs_;
    float metresPerCell_; ///< that a hillside falls
    float step_;          ///< cells between the points
};

} // namespace

Grid<float> rangeWithSpurs(const SpurInputs& inputs, Random random, const Progress& progress)
{
    const float metresPerCell = inputs.sideSlope * inputs.plan.cameras.front().cellSize;
    const float highest =
        std::min(rangeOf(inputs.raise).max / metresPerCell, static_cast<float>(inputs.raise.size().longer()));
    const int factor = 1 + static_cast<int>(6 * highest) / mostSpurCells;
    const auto step = static_cast<float>(factor);
    RidgeGrower grower(inputs, metresPerCell, step);
    for (int index = 0; const Crest& crest : inputs.plan.crests)
        grower.addCrest(crest, random.at(index++));

    // Each point holds up a cone. Its foot flares out to an apron, as scree does.
    const float apron = 0.12F * highest + 1;
    Grid<float> heights(reducedSize(inputs.raise.size(), factor));
    forEachRow(heights.size(), [&](int y) {
        progress.checkCancelled();
        for (const RidgePoint& point : grower.points) {
            const Vec2 centre = toReduced(point.cell, factor);
            const float flare = std::min(apron, point.height);
            const float radius = (std::min(point.height, highest) + flare) / step;
            if (point.height <= 0 || std::abs(static_cast<float>(y) - centre.y) >= radius)
                continue;
            const float chord = std::sqrt(square(radius) - square(static_cast<float>(y) - centre.y));
            float* row = heights.row(y);
            for (int x = std::max(static_cast<int>(centre.x - chord), 0),
                     end = std::min(static_cast<int>(centre.x + chord) + 1, heights.width());
                 x < end; ++x) {
                const float cone = point.height - step * length(cellCentre(x, y) - centre);
                const float flared = cone >= flare ? cone : square(std::max(cone + flare, 0.0F)) / (4 * flare);
                row[x] = std::max(row[x], flared * metresPerCell);
            }
        }
    });
    // Sediment fills the valleys' floors and spreads out on the plain. Its thinnest edge is cut off, so that it ends.
    const float thinnest = 0.002F * highest * metresPerCell;
    heights = mapCells([thinnest](float rock, float around) { return std::max(rock, 0.45F * around - thinnest); },
                       heights, blur(heights, 0.28F * highest / step));
    return mapCells([](float height) { return std::max(height, 0.0F); },
                    factor == 1 ? heights : enlarge(heights, factor, inputs.raise.size()));
}

} // namespace ridgeline::skyline
