#include "core/detail/rivers.h"

#include "core/grid/neighbour_votes.h"

#include <bit>
#include <limits>

// No step follows water for more than a few cells, so every step runs in parallel, and a window gets the same result as
// the whole map.
namespace ridgeline::detail {
namespace {

constexpr int smallestRiver = 12;  ///< the least catchment of a river, in cells of the base
constexpr int carriedCells = 6;    ///< how many cells of the base a low river bed is carried downstream
constexpr float deepestCut = 0.5F; ///< the deepest cut, as a share of a fine cell's width

/// The least fall between cells, as a share of the deepest cut. On level ground a river has no course.
constexpr float slightestFall = 0.01F;

Step lowestIn(const Grid<float>& fine, Rect block)
{
    block = block.intersected(fine.bounds());
    Step lowest{block.left, block.top};
    for (int y = block.top; y < block.bottom; ++y)
        for (int x = block.left; x < block.right; ++x)
            if (fine(x, y) < fine(lowest.x, lowest.y))
                lowest = {x, y};
    return lowest;
}

/// Walks to a goal, each time to the lowest of the neighbours that are nearer to it, and calls `visit(cell)` on each.
template <class Visit>
void walk(const Grid<float>& fine, Step from, Step goal, Visit visit)
{
    const auto remoteness = [&](int x, int y) { return (x - goal.x) * (x - goal.x) + (y - goal.y) * (y - goal.y); };
    while (const int left = remoteness(from.x, from.y)) {
        const Rect around = Rect{0, 0, 1, 1}.movedBy(from.x, from.y).grown(1).intersected(fine.bounds());
        float lowest = std::numeric_limits<float>::infinity();
        for (int y = around.top; y < around.bottom; ++y)
            for (int x = around.left; x < around.right; ++x)
                if (remoteness(x, y) < left && !(fine(x, y) >= lowest)) {
                    lowest = fine(x, y);
                    from = {x, y};
                }
        visit(from);
    }
}

/// Which way each cell of a terrain drains: down its steepest slope, if it has one.
class Descent {
public:
    explicit Descent(const Grid<float>& heights)
        : ways_(tabulate(heights.size(), [&](int x, int y) { return steepestWay(heights, x, y); })),
          donors_(tabulate(heights.size(), [&](int x, int y) {
              unsigned donors = 0;
              for (unsigned way = 1; way < neighbourSteps.size(); ++way)
                  donors |=
                      static_cast<unsigned>(ways_.clamped(x - neighbourSteps[way].x, y - neighbourSteps[way].y) == way)
                      << (way - 1);
              return static_cast<std::uint8_t>(donors);
          }))
    {
    }

    [[nodiscard]] Step receiverOf(Step cell) const
    {
        const Step step = neighbourSteps[ways_(cell.x, cell.y)];
        return {cell.x + step.x, cell.y + step.y};
    }

    template <class Visit>
    void forEachDonor(Step cell, Visit visit) const
    {
        for (unsigned donors = donors_(cell.x, cell.y); donors != 0; donors &= donors - 1) {
            const Step step = neighbourSteps[1 + std::countr_zero(donors)];
            visit(Step{cell.x - step.x, cell.y - step.y});
        }
    }

    /// How many cells drain through one, itself included. It stops counting at `enough`.
    [[nodiscard]] int catchmentOf(Step cell, int enough) const
    {
        int count = 1;
        forEachDonor(cell, [&](Step donor) { count += count < enough ? catchmentOf(donor, enough - count) : 0; });
        return count;
    }

private:
    static std::uint8_t steepestWay(const Grid<float>& heights, int x, int y)
    {
        std::uint8_t steepest = 0;
        if (!heights.bounds().grown(-1).contains(x, y))
            return steepest;
        float most = 0;
        for (int way = 1; way < std::ssize(neighbourSteps); ++way) {
            const float drop = heights(x, y) - heights(x + neighbourSteps[way].x, y + neighbourSteps[way].y);
            const float slope = way <= 4 ? drop : drop / std::numbers::sqrt2_v<float>;
            steepest = slope > most ? static_cast<std::uint8_t>(way) : steepest;
            most = std::max(most, slope);
        }
        return steepest;
    }

    Grid<std::uint8_t> ways_;   ///< each cell's flow direction, as an index into `neighbourSteps`
    Grid<std::uint8_t> donors_; ///< a bit for each direction from which a neighbour drains into the cell
};

/// The course of a river from the lowest point of one cell of the base to that of the next.
struct Link {
    Step from;
    Step to;
    Limits bed; ///< the bed's height at the end is its height at the start, clamped to these

    [[nodiscard]] bool exists() const { return from.x != to.x || from.y != to.y; }
};

struct Lowering {
    int cell = 0;
    float height = 0;
};

/// Lists the lowerings that cut a cell down to `bed`. Its banks go down by part of the cut, so that it is not a slot.
void planCut(const Grid<float>& fine, Step cell, float bed, std::vector<Lowering>& lowerings)
{
    const float cut = fine(cell.x, cell.y) - bed;
    const Rect banks = Rect{0, 0, 1, 1}.movedBy(cell.x, cell.y).grown(1).intersected(fine.bounds());
    for (int y = banks.top; y < banks.bottom && cut > 0; ++y)
        for (int x = banks.left; x < banks.right; ++x)
            if (const float share = x == cell.x || y == cell.y ? 0.4F : 0.25F; fine(x, y) > bed)
                lowerings.push_back({fine.indexOf(x, y), x == cell.x && y == cell.y
                                                             ? bed
                                                             : fine(x, y) - share * std::min(fine(x, y) - bed, cut)});
}

/// The height of the river bed in a cell of the base: its lowest fine cell, or a lower bed that is carried down from at
/// most `carried` cells upstream.
float bedAt(Step cell, int carried, const Grid<Link>& links, const Descent& descent, const Grid<float>& fine)
{
    const Step floor = links(cell.x, cell.y).from;
    float bed = fine(floor.x, floor.y);
    if (carried > 0)
        descent.forEachDonor(cell, [&](Step donor) {
            if (const Link& link = links(donor.x, donor.y); link.exists() && link.bed.least < bed)
                bed = std::min(bed, link.bed.clamp(bedAt(donor, carried - 1, links, descent, fine)));
        });
    return bed;
}

} // namespace

void keepRiversOpen(Grid<float>& fine, const HeightField& base, int factor, const Progress& progress)
{
    const Grid<float>& means = base.heights;
    const float deepest = deepestCut * static_cast<float>(base.cellSize / factor);
    const auto bedOn = [&](Step cell, float before) {
        return std::clamp(before, fine(cell.x, cell.y) - deepest, fine(cell.x, cell.y));
    };
    const Descent descent(means);
    const Grid<Link> links = tabulate(means.size(), [&](int x, int y) {
        const Step next = descent.receiverOf({x, y});
        if (means(next.x, next.y) >= means(x, y) - slightestFall * deepest ||
            descent.catchmentOf({x, y}, smallestRiver) < smallestRiver)
            return Link();
        const Rect block{0, 0, factor, factor};
        Link link{lowestIn(fine, block.movedBy(x * factor, y * factor)),
                  lowestIn(fine, block.movedBy(next.x * factor, next.y * factor)),
                  {std::numeric_limits<float>::lowest(), std::numeric_limits<float>::max()}};
        walk(fine, link.from, link.to, [&](Step cell) {
            link.bed = {bedOn(cell, link.bed.least), bedOn(cell, link.bed.most)};
        });
        return link;
    });
    progress.report(0.5F);

    std::vector<std::vector<Lowering>> lowerings(means.height());
    forEachRow(means.size(), [&](int y) {
        for (int x = 0; x < means.width(); ++x)
            if (const Link& link = links(x, y); link.exists()) {
                float bed = bedAt({x, y}, carriedCells, links, descent, fine);
                walk(fine, link.from, link.to,
                     [&](Step cell) { planCut(fine, cell, bed = bedOn(cell, bed), lowerings[y]); });
            }
    });
    for (const std::vector<Lowering>& row : lowerings)
        for (const auto [cell, height] : row)
            fine[cell] = std::min(fine[cell], height);
}

} // namespace ridgeline::detail
