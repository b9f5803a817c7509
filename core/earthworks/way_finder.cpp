#include "core/earthworks/way_finder.h"

#include "core/grid/blur.h"
#include "core/grid/flood.h"
#include "core/grid/gradient.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/types/place.h"

#include <numeric>
#include <queue>
#include <utility>

namespace ridgeline::earthworks {
namespace {

constexpr int maskRadius = 4;         ///< nodes; eight directions could not follow a gentle grade across a steep hill
constexpr float mostNodes = 45'000;   ///< of one search
constexpr float plannedShare = 0.86F; ///< of the greatest grade; the rest makes up for the length lost in smoothing

/// The ground on which a way is searched for: a coarse lattice over a part of the map.
struct Lattice {
    Vec2 origin;       ///< metres, of its first node
    float spacing = 1; ///< metres
    Grid<float> heights;
    Grid<Vec2> slopes;
    Mask wet;
    Grid<float> tolls; ///< the cost of a metre, beyond that of its length

    [[nodiscard]] int nodeAt(Vec2 metres) const
    {
        return static_cast<int>(&heights.nearest((metres - origin) / spacing) - heights.data());
    }
    [[nodiscard]] Vec2 metresOf(int node) const { return origin + heights.positionOf(node) * spacing; }
};

Lattice latticeOver(const BuildingSite& site, const Leg& leg, float margin)
{
    const Vec2 ground = groundSizeOf(site.terrain);
    // A bend needs room, so the way keeps back from the map's edge.
    const float inset = std::min(2.5F * site.bedRadiusFor(leg.width), 0.1F * std::min(ground.x, ground.y));
    const Vec2 low{std::max(std::min(leg.from.x, leg.to.x) - margin, inset),
                   std::max(std::min(leg.from.y, leg.to.y) - margin, inset)};
    const Vec2 span = Vec2{std::min(std::max(leg.from.x, leg.to.x) + margin, ground.x - inset),
                           std::min(std::max(leg.from.y, leg.to.y) + margin, ground.y - inset)} -
                      low;
    Lattice lattice{low, std::max({0.8F * site.cellSize(), 0.7F * leg.width,
                                   std::sqrt(std::max(span.x * span.y, 0.0F) / mostNodes)})};
    const Size size{std::max(static_cast<int>(span.x / lattice.spacing), 1) + 1,
                    std::max(static_cast<int>(span.y / lattice.spacing), 1) + 1};
    const auto cellOf = [&](int x, int y, Vec2 offset) {
        return (low + (cellCentre(x, y) + offset) * lattice.spacing) / site.cellSize() - Vec2{0.5F, 0.5F};
    };
    constexpr std::array<Vec2, 4> corners{{{-0.3F, -0.3F}, {0.3F, -0.3F}, {-0.3F, 0.3F}, {0.3F, 0.3F}}};
    lattice.heights = tabulate(size, [&](int x, int y) {
        float sum = 0;
        for (const Vec2 corner : corners)
            sum += sampleBilinear(site.terrain.heights, cellOf(x, y, corner));
        return sum / 4;
    });
    const Grid<float> broad = blur(lattice.heights, 1.2F);
    lattice.slopes = tabulate(size, [&](int x, int y) { return riseAt(broad, x, y) / lattice.spacing; });
    lattice.wet = tabulate(size, [&](int x, int y) -> std::uint8_t {
        return !site.water.empty() &&
               std::ranges::any_of(corners, [&](Vec2 corner) { return site.water.nearest(cellOf(x, y, corner * 2)); });
    });
    lattice.tolls = tabulate(size, [&](int x, int y) {
        const Vec2 place = toPlace(cellOf(x, y, {}), site.terrain.heights.size());
        const float bridge =
            site.distanceToBed(site.rivers.nearest(place)) < 0.5F * leg.width + 0.6F * lattice.spacing ? 7 : 0;
        return bridge + 1.5F * dot(lattice.slopes(x, y), lattice.slopes(x, y));
    });
    return lattice;
}

/// A step to one of the nodes of the mask.
struct Step {
    int dx = 0;
    int dy = 0;
    Vec2 direction;
    float length = 0;        ///< nodes
    std::vector<int> passes; ///< the nodes on the way, as offsets in the lattice, ending with the one that it goes to
};

std::vector<Step> stepsOver(int width)
{
    std::vector<Step> steps;
    for (int dy = -maskRadius; dy <= maskRadius; ++dy)
        for (int dx = -maskRadius; dx <= maskRadius; ++dx)
            if (std::gcd(dx, dy) == 1) {
                Step& step =
                    steps.emplace_back(Step{dx, dy, normalised(cellCentre(dx, dy)), length(cellCentre(dx, dy))});
                const int count = std::max(std::abs(dx), std::abs(dy));
                for (int along = 1; along <= count; ++along) {
                    const Rect node = cellAround(cellCentre(dx * along, dy * along) / static_cast<float>(count));
                    step.passes.push_back(node.top * width + node.left);
                }
            }
    return steps;
}

/// The best way that is known to a node. Each node has two, for the hill on the road's left and on its right, so that
/// the two legs of a hairpin do not shut each other out.
struct Label {
    float cost = std::numeric_limits<float>::max();
    float height = 0; ///< metres, of the road, which follows the ground as fast as its grade allows
    int previous = -1;
    Vec2 heading;
    bool settled = false;
};

/// Dijkstra's search, led towards the goal as in A*.
std::vector<Vec2> searchLattice(const Lattice& lattice, const Leg& leg, const Progress& progress)
{
    const Grid<float>& heights = lattice.heights;
    const std::vector<Step> steps = stepsOver(heights.width());
    const int start = lattice.nodeAt(leg.from);
    const int goal = lattice.nodeAt(leg.to);
    const float grade = plannedShare * leg.maxGrade;
    const float bendCost = 14 * leg.width + 3 * lattice.spacing; // metres of road that a right angle is worth
    // A road that has fallen behind the ground owes the length that it needs to catch up. Counting that several times
    // keeps a way from getting ahead by digging itself in.
    const auto debtOf = [&](float height, int node) { return 5 * std::abs(height - heights[node]) / grade; };

    std::vector<Label> labels(2 * static_cast<std::size_t>(heights.count()));
    using Entry = std::pair<float, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> open;
    labels[2 * start] = {0, heights[start], -1, leg.heading.value_or(Vec2())};
    open.emplace(0, 2 * start);
    for (int visits = 0; !open.empty(); ++visits) {
        const int state = open.top().second;
        open.pop();
        if (std::exchange(labels[state].settled, true))
            continue;
        if (visits % 4096 == 0)
            progress.checkCancelled();
        const int node = state / 2;
        const Label own = labels[state];
        if (node == goal) {
            std::vector<Vec2> points{leg.to};
            for (int back = own.previous; back >= 0 && labels[back].previous >= 0; back = labels[back].previous)
                points.push_back(lattice.metresOf(back / 2));
            points.push_back(leg.from);
            std::ranges::reverse(points);
            return points;
        }
        const float paid = own.cost - debtOf(own.height, node);
        const bool isFree = own.heading == Vec2();
        for (const Step& step : steps) {
            if (!heights.bounds().contains(node % heights.width() + step.dx, node / heights.width() + step.dy))
                continue;
            const int next = node + step.passes.back();
            const int nextState = 2 * next + (cross(step.direction, lattice.slopes[next]) > 0 ? 1 : 0);
            Label& label = labels[nextState];
            const float run = step.length * lattice.spacing;
            const float height = std::clamp(heights[next], own.height - grade * run, own.height + grade * run);
            const float bend = isFree ? 0 : bendCost * (1 - dot(step.direction, own.heading));
            float cost = paid + run + bend + debtOf(height, next);
            if (label.settled || cost >= label.cost ||
                (next == goal && std::abs(height - heights[goal]) > deepestCut / 3))
                continue;
            const float share = 1 / static_cast<float>(step.passes.size());
            for (float along = share; const int pass : step.passes) {
                const float earth = std::abs(own.height + along * (height - own.height) - heights[node + pass]);
                const bool blocked = earth > deepestCut || (lattice.wet[node + pass] && node + pass != goal);
                cost += blocked ? std::numeric_limits<float>::infinity()
                                : share * run * (lattice.tolls[node + pass] + 0.12F * earth * earth);
                along += share;
            }
            if (cost < label.cost) {
                label = {cost, height, state, step.direction};
                open.emplace(
                    cost + std::max(length(lattice.metresOf(next) - leg.to), std::abs(heights[goal] - height) / grade),
                    nextState);
            }
        }
    }
    return {};
}

bool isCutOffByWater(const Lattice& lattice, const Leg& leg)
{
    Mask reached(lattice.wet.size());
    const int goal = lattice.nodeAt(leg.to);
    flood(reached.size(), {lattice.nodeAt(leg.from)},
          [&](int, int node) { return (!lattice.wet[node] || node == goal) && !std::exchange(reached[node], 1); });
    return !reached[goal];
}

} // namespace

Way findWay(const BuildingSite& site, const Leg& leg, const Progress& progress)
{
    const auto heightAt = [&](Vec2 metres) {
        return sampleBilinear(site.terrain.heights, metres / site.cellSize() - Vec2{0.5F, 0.5F});
    };
    const float leastLength =
        std::max(length(leg.to - leg.from), std::abs(heightAt(leg.to) - heightAt(leg.from)) / leg.maxGrade);
    const Vec2 ground = groundSizeOf(site.terrain);
    // The search starts near the two ends, where it can be fine, and widens if it must.
    for (float margin = 0.3F * leastLength + 12 * site.bedRadiusFor(leg.width);;) {
        const Lattice lattice = latticeOver(site, leg, margin);
        if (std::vector<Vec2> points = searchLattice(lattice, leg, progress); !points.empty())
            return {std::move(points)};
        if (margin > std::max(ground.x, ground.y))
            return {{}, isCutOffByWater(lattice, leg) ? Obstacle::Water : Obstacle::Steepness};
        margin *= 3;
    }
}

} // namespace ridgeline::earthworks
