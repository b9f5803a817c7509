#include "core/drawings/river_lines.h"

#include "core/grid/distance.h"
#include "core/grid/flood.h"
#include "core/grid/masks.h"
#include "core/grid/morphology.h"
#include "core/rivers/polyline.h"
#include "core/types/place.h"

#include <queue>
#include <utility>

namespace ridgeline::drawings {
namespace {

constexpr float shortestRiver = 30; ///< pixels
constexpr float widestGap = 20;     ///< pixels between a river and what it runs into

float extentOf(const Component& line)
{
    return length(cellCentre(line.bounds.width(), line.bounds.height()));
}

/// The pixel of a line at which a grid is least.
int leastOn(const Component& line, const Grid<float>& values)
{
    return *std::ranges::min_element(line.cells, {}, [&](int pixel) { return values[pixel]; });
}

Mask edgeOf(Size size)
{
    return tabulate(size, [&](int x, int y) -> std::uint8_t { return allOf(size).grown(-1).contains(x, y) ? 0 : 1; });
}

/// Shortest paths from a mouth to every pixel of a river, which keep to the middle of its band.
class RiverTree {
public:
    /// `band` is the lines and as much round them as bridges their gaps.
    RiverTree(const Mask& lines, const Mask& band)
        : lines_(lines), depth_(distanceTransform(maskOf(std::logical_not<>(), band)).distance),
          cost_(band.size(), INFINITY), downstream_(band.size(), -1), traced_(band.size()), beyond_(band.size())
    {
    }

    /// Each runs from a source to the mouth, or to where it joins an earlier one.
    std::vector<rivers::Polyline> branchesFrom(int mouth)
    {
        const std::vector<int> order = spreadFrom(mouth);
        std::vector<rivers::Polyline> branches;
        traced_[mouth] = 1;
        while (std::ssize(branches) < mostDrawnRivers) {
            int source = mouth;
            for (const int pixel : order) {
                const int next = downstream_[pixel];
                beyond_[pixel] =
                    traced_[pixel] ? 0 : beyond_[next] + length(cost_.positionOf(pixel) - cost_.positionOf(next));
                source = lines_[pixel] && beyond_[pixel] > beyond_[source] ? pixel : source;
            }
            if (beyond_[source] < shortestRiver)
                break;
            rivers::Polyline& branch = branches.emplace_back();
            for (; !std::exchange(traced_[source], 1); source = downstream_[source])
                branch.push_back(cost_.positionOf(source));
            branch.push_back(cost_.positionOf(source));
        }
        return branches;
    }

private:
    /// Dijkstra's algorithm. It returns the pixels in order, so that each comes after the one downstream of it.
    std::vector<int> spreadFrom(int mouth)
    {
        std::vector<int> order;
        std::priority_queue<std::pair<float, int>, std::vector<std::pair<float, int>>, std::greater<>> front;
        front.emplace(cost_[mouth] = 0, mouth);
        while (!front.empty()) {
            const auto [cost, pixel] = front.top();
            front.pop();
            if (cost > cost_[pixel])
                continue;
            order.push_back(pixel);
            forEachNeighbour(cost_.size(), pixel, [&, cost = cost, pixel = pixel](int next, float distance) {
                if (const float total =
                        cost + distance * (lines_[next] ? 1.0F : 4.0F) / square(std::min(depth_[next], 50.0F));
                    depth_[next] > 0 && total < cost_[next]) {
                    downstream_[next] = pixel;
                    front.emplace(cost_[next] = total, next);
                }
            });
        }
        return order;
    }

    const Mask& lines_;
    Grid<float> depth_; ///< pixels from the edge of the band
    Grid<float> cost_;
    Grid<int> downstream_;
    Mask traced_;
    Grid<float> beyond_; ///< pixels upstream of the last that is traced
};

} // namespace

std::vector<Component> findRiverLines(const Mask& lines, const Mask& water, bool anywhere)
{
    std::vector<Component> candidates = componentsOf(lines, Connectivity::Eight);
    std::erase_if(candidates, [&](const Component& line) {
        // Writing in a joined hand is as long as a river, but far more crowded.
        Mask own(line.bounds.grown(5).size());
        for (const int pixel : line.cells)
            own(pixel % lines.width() - line.bounds.left + 5, pixel / lines.width() - line.bounds.top + 5) = 1;
        const int enclosed =
            own.count() - line.area() - countMarked(connectedToEdge(maskOf(std::logical_not<>(), own)));
        const bool isRing = 3 * enclosed > line.bounds.width() * line.bounds.height(); // an outline, and no river
        return isRing || extentOf(line) < shortestRiver ||
               countMarked(closed(own, 4)) > (extentOf(line) > 5 * shortestRiver ? 1.8 : 1.45) * line.area() + 30;
    });
    std::vector<Component> found;
    Mask outlets = water;
    const Grid<float> toEdge = distanceTransform(edgeOf(lines.size())).distance;
    for (std::size_t before = candidates.size() + 1; candidates.size() < before && !candidates.empty();) {
        before = candidates.size();
        const Grid<float> toOutlet = distanceTransform(outlets).distance;
        std::erase_if(candidates, [&](const Component& line) {
            const float extent = extentOf(line);
            const bool reaches = toOutlet[leastOn(line, toOutlet)] < std::min(extent / 5, widestGap) ||
                                 (extent > 4 * shortestRiver && (anywhere || toEdge[leastOn(line, toEdge)] < 4));
            if (reaches)
                fill(outlets, found.emplace_back(line), 1);
            return reaches;
        });
    }
    return found;
}

std::vector<DrawnRiver> traceRivers(const Mask& lines, const Mask& water)
{
    const Mask band = dilated(lines, widestGap / 2);
    const DistanceField toSea = distanceTransform(connectedToEdge(water));
    const DistanceField toWater = distanceTransform(water);
    const DistanceField toEdge = distanceTransform(edgeOf(lines.size()));
    RiverTree tree(lines, band);
    std::vector<rivers::Polyline> branches;
    for (Component& river : componentsOf(band)) {
        std::erase_if(river.cells, [&](int pixel) { return !lines[pixel]; });
        for (const DistanceField* outlet : {&toSea, &toWater, &toEdge}) {
            const int mouth = leastOn(river, outlet->distance);
            const bool reaches = outlet->distance[mouth] < widestGap;
            if (!reaches && outlet != &toEdge)
                continue;
            std::vector<rivers::Polyline> own = tree.branchesFrom(mouth);
            if (const Vec2 shore = lines.positionOf(outlet->nearest[mouth]); reaches && !own.empty())
                own.front().push_back(shore + normalised(shore - own.front()[own.front().size() - 6]) * 4);
            std::ranges::move(own, std::back_inserter(branches));
            break;
        }
    }
    // A river is longer than its tributaries, so it still comes before them.
    std::ranges::stable_sort(branches, std::greater(), &rivers::Polyline::size);
    branches.resize(std::min<std::size_t>(branches.size(), mostDrawnRivers));
    std::vector<DrawnRiver> traced;
    for (const rivers::Polyline& branch : branches) {
        DrawnRiver& river = traced.emplace_back();
        for (const Vec2 pixel : rivers::simplified(rivers::smoothed(branch, 8), 0.8F))
            river.places.push_back(toPlace(pixel, lines.size()));
    }
    return traced;
}

} // namespace ridgeline::drawings
