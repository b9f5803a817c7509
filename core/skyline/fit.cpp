#include "core/skyline/fit.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/numerics/poisson.h"
#include "core/skyline/measure.h"

#include <array>

namespace ridgeline::skyline {
namespace {

constexpr float steepestChange = 1.33F; ///< rise over run
constexpr int rounds = 4;
constexpr int correctionsPerRound = 2;

/// A correction is split into frequency bands along the crest, and the longer a band's wavelength, the further it
/// reaches across the crest. One width for all would either rib the hillsides or put a wall on top of them. Both tables
/// are in cells.
constexpr std::array<float, 4> bandLengths{0.4F, 1.5F, 4, 10};
constexpr std::array<float, 4> bandReaches{4, 7, 13, 28};

/// Corrects one crest. It holds the cells around the crest, each with its weight for every band of the correction.
class CrestCorrector {
public:
    CrestCorrector(const Crest& crest, const PolarCamera& camera, const Grid<float>& freedom)
        : crest_(crest), camera_(camera)
    {
        // The bands are narrower near the eye, so that one crest's correction stays off the next crest.
        const float scale = std::min(1.0F, 2 * hiddenDepth(crest.distances.mean()) / bandReaches.back());
        Rect area;
        for (int column = crest.slopes.first; column < crest.slopes.end(); ++column) {
            const Vec2 cell = camera.cellAt(column, crest.distances[column]);
            const auto x = static_cast<int>(cell.x);
            const auto y = static_cast<int>(cell.y);
            area = area.united({x, y, x + 1, y + 1});
        }
        area = area.grown(static_cast<int>(bandReaches.back()) + 1).intersected(freedom.bounds());
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x) {
                const Polar place = camera.polarOf(cellCentre(x, y));
                const float column = std::clamp(place.column, static_cast<float>(crest.slopes.first),
                                                static_cast<float>(crest.slopes.end() - 1));
                const float away = length({(place.column - column) * camera.step * place.distance,
                                           place.distance - crest.distances.at(column)});
                Cell cell{freedom.indexOf(x, y), column};
                for (std::size_t band = 0; band < bandReaches.size(); ++band)
                    cell.shares[band] =
                        freedom(x, y) * smoothstep(std::max(scale * bandReaches[band], bandReaches.front()), 1, away);
                if (cell.shares.back() > 0)
                    cells_.push_back(cell);
            }
    }

    void correct(Grid<float>& heights) const
    {
        const ColumnValues overshoot = overshootOf(heights, crest_, camera_);
        const float perCell = camera_.columnsIn(1, crest_.distances.mean());
        std::array<ColumnValues, 4> bands;
        for (std::size_t band = 0; band < bands.size(); ++band) {
            bands[band] = overshoot.smoothed(bandLengths[band] * perCell);
            for (int column = overshoot.first; band > 0 && column < overshoot.end(); ++column)
                bands[band - 1][column] -= bands[band][column];
        }
        for (const Cell& cell : cells_)
            for (std::size_t band = 0; band < bands.size(); ++band)
                heights[cell.index] -= cell.shares[band] * bands[band].at(cell.column);
    }

private:
    struct Cell {
        int index = 0;
        float column = 0;
        std::array<float, 4> shares{};
    };

    const Crest& crest_;
    const PolarCamera& camera_;
    std::vector<Cell> cells_;
};

/// Lowers the ground that is above the ceiling, and its surroundings with it. `sigma` 0 cuts it off.
void pressDown(Grid<float>& heights, const Grid<float>& before, const Grid<float>& ceiling, const Grid<float>& freedom,
               float sigma)
{
    const Rect above = boundsOfMarked(maskOf(
        [](float height, float limit, float free) { return height > limit && free > 0; }, heights, ceiling, freedom));
    if (above.empty())
        return;
    const Rect area = above.grown(static_cast<int>(3 * sigma) + 1).intersected(heights.bounds());
    const auto excessAt = [&](int x, int y) {
        const int cell = heights.indexOf(area.left + x, area.top + y);
        return freedom[cell] > 0 ? std::max(0.0F, heights[cell] - ceiling[cell]) : 0;
    };
    const Grid<float> lowering = blur(tabulate({area.width(), area.height()}, excessAt), sigma);
    forEachRow(lowering.size(), [&](int y) {
        for (int x = 0; x < lowering.width(); ++x)
            if (const int cell = heights.indexOf(area.left + x, area.top + y); freedom[cell] > 0) {
                // Ground that was raised above the ceiling is lowered no further than its original height.
                const float floor =
                    heights[cell] >= before[cell] && before[cell] <= ceiling[cell] ? before[cell] : -1e9F;
                heights[cell] =
                    std::max(floor, heights[cell] - (sigma > 0 ? 1.6F * freedom[cell] : 1) * lowering(x, y));
            }
    });
}

} // namespace

void limitChangeSlope(Grid<float>& heights, const Grid<float>& before, const Grid<float>& freedom, float cellSize)
{
    const float most = steepestChange * cellSize;
    const Grid<float> change = mapCells(std::minus<>(), heights, before);
    const Rect steep = boundsOfMarked(
        tabulate(change.size(), [&](int x, int y) -> std::uint8_t { return length(stepsAt(change, x, y)) > most; }));
    if (steep.empty())
        return;
    const int run =
        static_cast<int>(std::min(rangeOf(change).span() / most, static_cast<float>(change.size().longer())));
    const Rect area = steep.grown(run + 1).intersected(change.bounds());
    const Grid<float> toHeld =
        distanceTransform(maskOf([](float free) { return free <= 0; }, freedom.cropped(area))).distance;
    std::array<Grid<float>, 2> bounds;
    parallelFor(2, [&](int side) {
        const auto signedChange = [&, sign = side == 0 ? 1.0F : -1.0F](int x, int y) {
            return sign * change(area.left + x, area.top + y);
        };
        bounds[side] = spreadAsCones(tabulate(area.size(), signedChange), most);
    });
    forEachRow(area.size(), [&](int y) {
        for (int x = 0; x < area.width(); ++x) {
            const int cell = heights.indexOf(area.left + x, area.top + y);
            const float reach = most * toHeld(x, y);
            if (const float eased = std::clamp((bounds[0](x, y) - bounds[1](x, y)) / 2, -reach, reach);
                eased != change[cell])
                heights[cell] = before[cell] + eased;
        }
    });
}

void fitCrests(Grid<float>& heights, const Grid<float>& before, const Plan& plan, const Grid<float>& ceiling,
               const Grid<float>& freedom, const Progress& progress)
{
    std::vector<std::optional<CrestCorrector>> correctors(plan.crests.size());
    parallelFor(static_cast<int>(correctors.size()), [&](int index) {
        correctors[index].emplace(plan.crests[index], plan.cameras[plan.crests[index].view], freedom);
    });
    for (int round = 1; round <= rounds; ++round) {
        pressDown(heights, before, ceiling, freedom, static_cast<float>(rounds - round));
        for (int correction = 0; correction < correctionsPerRound; ++correction)
            for (const std::optional<CrestCorrector>& crest : correctors)
                crest->correct(heights);
        if (round >= rounds - 1)
            limitChangeSlope(heights, before, freedom, plan.cameras.front().cellSize);
        progress.report(static_cast<float>(round) / rounds);
    }
}

} // namespace ridgeline::skyline
