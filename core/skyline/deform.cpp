#include "core/skyline/deform.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/numerics/diffusion.h"
#include "core/skyline/measure.h"

namespace ridgeline::skyline {
namespace {

constexpr float uncapped = 1e9F;
constexpr float flankSlope = 0.45F;   ///< the slope of the highest crest's displacement at its top
constexpr float reachesToFoot = 1.9F; ///< how far a displacement spreads, in lengths over which it falls to a third
constexpr float leastReach = 4;       ///< coarse cells
constexpr float gentlestEnd = 0.3F;   ///< the least slope at which a crest descends beyond its stroke
constexpr float bandRadius = 1.1F;    ///< coarse cells. A thinner constraint would sag between cells, like a tent

/// For each coarse cell, the most by which the ground stands above the ceiling, or 0.
Grid<float> excessOver(const Grid<float>& heights, const Grid<float>& ceiling, int factor)
{
    return tabulate(reducedSize(heights.size(), factor), [&](int column, int row) {
        const Rect block = Rect{column, row, column + 1, row + 1}.times(factor).intersected(heights.bounds());
        float worst = 0;
        for (int y = block.top; y < block.bottom; ++y)
            for (int x = block.left; x < block.right; ++x)
                worst = std::max(worst, heights(x, y) - ceiling(x, y));
        return worst;
    });
}

} // namespace

/// The fixed values of the diffusion: displacements at points, splatted into a narrow band of coarse cells.
struct Deformation::Constraints {
    Grid<float> sums;
    Grid<float> weights;
    int factor = 1;

    void add(Vec2 cell, float metres)
    {
        const Vec2 at = toReduced(cell, factor);
        const auto left = static_cast<int>(std::floor(at.x));
        const auto top = static_cast<int>(std::floor(at.y));
        const Rect area = Rect{left - 1, top - 1, left + 3, top + 3}.intersected(sums.bounds());
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x) {
                const float weight = square(std::max(0.0F, bandRadius - length(cellCentre(x, y) - at)));
                sums(x, y) += weight * metres;
                weights(x, y) += weight;
            }
    }
};

Deformation::Deformation(const Grid<float>& heights, const Plan& plan, const Grid<float>& ceiling,
                         const Grid<float>& freedom, bool complete)
    : plan_(plan), ceiling_(ceiling), freedom_(freedom), complete_(complete),
      held_(anyInBlocks(maskOf([](float free) { return free < 1; }, freedom), plan.factor)),
      caps_(held_.size(), uncapped), displacement_(held_.size())
{
    needed_ = excessOver(heights, ceiling, plan.factor);
    for (const Crest& crest : plan.crests)
        moves_.push_back({crest.slopes.first, std::vector<float>(crest.slopes.count())});
}

void Deformation::constrain(Constraints& constraints, const Crest& crest, const ColumnValues& moves) const
{
    const PolarCamera& camera = plan_.cameras[crest.view];
    const auto cellAt = [&](float column) {
        return camera.eye + camera.directionOf(column) * crest.distances.at(column);
    };
    const float perCoarseCell = camera.columnsIn(static_cast<float>(plan_.factor), crest.distances.mean());
    const auto first = static_cast<float>(moves.first);
    const auto last = static_cast<float>(moves.end() - 1);
    const int pieces = 1 + static_cast<int>(4 * (last - first) / perCoarseCell);
    for (int piece = 0; piece <= pieces; ++piece) {
        const float column = std::lerp(first, last, static_cast<float>(piece) / static_cast<float>(pieces));
        constraints.add(cellAt(column), moves.at(column));
    }
    if (!complete_)
        return;

    // A crest that stopped abruptly would leave a peak or a dimple, so each end continues along its tangent while its
    // displacement fades out.
    for (const auto& [end, inner] : {std::pair{first, std::min(first + 4 * perCoarseCell, last)},
                                     {last, std::max(last - 4 * perCoarseCell, first)}}) {
        const Vec2 tangent = cellAt(end) - cellAt(inner);
        const float move = moves.at(end);
        const float descent = (std::abs(moves.at(inner)) - std::abs(move)) / (length(tangent) + 1e-6F);
        const float run = 1.5F * std::abs(move) /
                          std::clamp(descent, gentlestEnd * camera.cellSize, 2 * gentlestEnd * camera.cellSize);
        const auto steps = static_cast<int>(std::min(4 * run / static_cast<float>(plan_.factor), 2000.0F));
        for (int step = 1; 4 * step < 3 * steps; ++step) { // the last quarter is smoother if left to the diffusion
            const float along = static_cast<float>(step) / static_cast<float>(steps);
            constraints.add(cellAt(end) + normalised(tangent) * (along * run), move * std::pow(1 - along, 1.5F));
        }
    }
}

void Deformation::lowerProtrusions(const Grid<float>& heights)
{
    const Grid<float> excess = excessOver(heights, ceiling_, plan_.factor);
    // A hill goes down as a whole, by nearly as much as its top must, and so keeps its shape.
    const float coarseCell = plan_.cameras.front().cellSize * static_cast<float>(plan_.factor);
    const Grid<float> lowering = spreadAsCones(excess, flankSlope / 2 * coarseCell);
    for (int cell = 0; cell < caps_.count(); ++cell)
        if (excess[cell] > 0.02F * coarseCell) {
            // Ground that is above the ceiling only because it was raised goes no lower than its original height.
            const float cap = std::min(caps_[cell], displacement_[cell]) - lowering[cell];
            caps_[cell] = needed_[cell] > 0 ? cap : std::max(cap, 0.0F);
        }
}

void Deformation::improve(const Grid<float>& heights, bool lowering, const Progress& progress)
{
    if (lowering)
        lowerProtrusions(heights);
    Constraints constraints{Grid<float>(held_.size()), Grid<float>(held_.size()), plan_.factor};
    for (std::size_t index = 0; index < moves_.size(); ++index) {
        const Crest& crest = plan_.crests[index];
        const PolarCamera& camera = plan_.cameras[crest.view];
        const float perCoarseCell = camera.columnsIn(static_cast<float>(plan_.factor), crest.distances.mean());
        const ColumnValues overshoot = overshootOf(heights, crest, camera).smoothed(1.5F * perCoarseCell);
        for (int column = overshoot.first; column < overshoot.end(); ++column)
            moves_[index][column] -= overshoot[column];
        constrain(constraints, crest, moves_[index]);
    }

    const Grid<float> toCrest =
        spreadAsCones(mapCells([](float weight) { return weight > 0 ? 2.5F : 0; }, constraints.weights), 1);
    Grid<float> values(held_.size());
    Mask fixed = held_;
    for (int cell = 0; cell < fixed.count(); ++cell) {
        const bool onCrest = constraints.weights[cell] > 0;
        if (!held_[cell] && (onCrest || (caps_[cell] < uncapped && toCrest[cell] <= 0))) {
            values[cell] = onCrest ? constraints.sums[cell] / constraints.weights[cell] : caps_[cell];
            fixed[cell] = 1;
        }
    }

    const float reachPerMetre = 1 / (flankSlope * plan_.cameras.front().cellSize * static_cast<float>(plan_.factor));
    const Grid<float> reaches =
        mapCells([&](float metres) { return metres == 0 ? 0 : leastReach + reachPerMetre * std::abs(metres); }, values);
    const Grid<float> left = spreadAsCones(reaches, 1 / reachesToFoot);
    fixed = maskOf([](std::uint8_t set, float reach) { return set || reach <= 0; }, fixed, left);
    displacement_ =
        blur(diffuse(values, fixed, {std::max(rangeOf(reaches).max, leastReach), 0.003F}, progress).values, 1);
}

Grid<float> Deformation::displacement() const
{
    Grid<float> fine = enlarge(displacement_, plan_.factor, freedom_.size());
    forEachRow(fine.size(), [&](int y) {
        std::transform(fine.row(y), fine.row(y) + fine.width(), freedom_.row(y), fine.row(y), std::multiplies<>());
    });
    return fine;
}

} // namespace ridgeline::skyline
