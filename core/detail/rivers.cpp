#include "core/detail/rivers.h"

#include "core/analysis/drainage.h"
#include "core/grid/parallel.h"

namespace ridgeline::detail {
namespace {

constexpr float smallestRiver = 12; ///< cells of the base that drain through it
constexpr float deepestCut = 0.5F;  ///< of a fine cell's width

constexpr float slightestFall = 0.01F; ///< of that, from cell to cell. On level ground a river has no course

struct Cell {
    int x = 0;
    int y = 0;

    friend bool operator==(Cell, Cell) = default;
};

Cell lowestIn(const Grid<float>& fine, Rect block)
{
    block = block.intersected(fine.bounds());
    Cell lowest{block.left, block.top};
    for (int y = block.top; y < block.bottom; ++y)
        for (int x = block.left; x < block.right; ++x)
            if (fine(x, y) < fine(lowest.x, lowest.y))
                lowest = {x, y};
    return lowest;
}

/// The lowest neighbour that is nearer to the goal.
Cell stepTowards(const Grid<float>& fine, Cell from, Cell goal)
{
    const auto remoteness = [&](Cell cell) {
        return (cell.x - goal.x) * (cell.x - goal.x) + (cell.y - goal.y) * (cell.y - goal.y);
    };
    Cell best = from;
    for (int y = from.y - 1; y <= from.y + 1; ++y)
        for (int x = from.x - 1; x <= from.x + 1; ++x)
            if (remoteness({x, y}) < remoteness(from) && fine.bounds().contains(x, y) &&
                (best == from || fine(x, y) < fine(best.x, best.y)))
                best = {x, y};
    return best;
}

/// The banks go down by part of the cut, which would otherwise be a slot.
void cutTo(Grid<float>& fine, Cell cell, float bed)
{
    const float cut = fine(cell.x, cell.y) - bed;
    if (cut <= 0)
        return;
    const Rect banks = Rect{0, 0, 1, 1}.movedBy(cell.x, cell.y).grown(1).intersected(fine.bounds());
    for (int y = banks.top; y < banks.bottom; ++y)
        for (int x = banks.left; x < banks.right; ++x)
            fine(x, y) -= std::clamp(fine(x, y) - bed, 0.0F, cut) * (x == cell.x || y == cell.y ? 0.25F : 0.15F);
    fine(cell.x, cell.y) = bed;
}

} // namespace

void keepRiversOpen(Grid<float>& fine, const HeightField& base, int factor, const Progress& progress)
{
    const Grid<float>& means = base.heights;
    const float deepest = deepestCut * static_cast<float>(base.cellSize / factor);
    const FlowNetwork flow = routeFlow(means, openEdges(means.size()), progress);
    const Grid<float> area = drainedArea(flow);
    const Grid<Cell> floors = tabulate(means.size(), [&](int x, int y) {
        return area(x, y) < smallestRiver ? Cell()
                                          : lowestIn(fine, Rect{0, 0, factor, factor}.movedBy(x * factor, y * factor));
    });
    for (auto next = flow.order.rbegin(); next != flow.order.rend(); ++next) {
        const int cell = *next;
        const int receiver = flow.receivers[cell];
        if (area[cell] < smallestRiver || means[receiver] > means[cell] - slightestFall * deepest)
            continue;
        Cell at = floors[cell];
        float bed = fine(at.x, at.y);
        while (at != floors[receiver]) {
            at = stepTowards(fine, at, floors[receiver]);
            cutTo(fine, at, std::max(bed, fine(at.x, at.y) - deepest));
            bed = fine(at.x, at.y);
        }
    }
}

} // namespace ridgeline::detail
