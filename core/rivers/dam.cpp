#include "core/rivers/dam.h"

#include "core/grid/flood.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"
#include "core/rivers/polyline.h"
#include "core/types/place.h"

#include <queue>
#include <unordered_set>

namespace ridgeline::rivers {
namespace {

constexpr float crestRadius = 0.8F; ///< cells. Water would slip diagonally through a thinner crest

float distanceToCrest(const DamSite& site, Vec2 point)
{
    return length(point - site.left - (site.right - site.left) * shareAlong(site.left, site.right, point));
}

/// A crest through the spillway in each direction, out to ground that is `depth` higher, or else as high as it gets.
/// The highest come first, and among those the shortest.
std::vector<DamSite> crestsThrough(Vec2 spillway, float depth, const Grid<float>& heights)
{
    constexpr int directions = 16;
    const int longest = std::max(8, heights.size().longer() / 8);
    const float floor = heights.nearest(spillway);
    const auto abutment = [&](Vec2 step) {
        Vec2 highest = spillway;
        for (int count = 1; count <= longest && heights.nearest(highest) < floor + depth; ++count)
            if (const Vec2 point = spillway + step * static_cast<float>(count);
                heights.covers(point) && heights.nearest(point) > heights.nearest(highest))
                highest = point;
        return highest;
    };
    std::vector<DamSite> sites;
    for (int direction = 0; direction < directions; ++direction) {
        const Vec2 step = directionAt(toRadians(180.0F * static_cast<float>(direction) / directions));
        const Vec2 left = abutment(-step);
        const Vec2 right = abutment(step);
        if (const float level = std::min({floor + depth, heights.nearest(left), heights.nearest(right)}); level > floor)
            sites.push_back({spillway, left - step * 1.5F, right + step * 1.5F, floor, level});
    }
    std::ranges::stable_sort(sites, {}, [](const DamSite& site) {
        return std::pair(-site.level, std::round(length(site.right - site.left)));
    });
    return sites;
}

/// Lets water rise behind the crest, until it has the site's level or finds another way out.
DamSite floodedFrom(DamSite site, const Grid<float>& heights, const Mask& water)
{
    const Vec2 side = perpendicular(normalised(site.right - site.left)) * 1.6F;
    const auto isCrest = [&](int cell) { return distanceToCrest(site, heights.positionOf(cell)) <= crestRadius; };
    const auto cellOf = [&](Vec2 point) { return cellAt(toPlace(point, heights.size()), heights.size()); };
    const int otherSide = cellOf(site.spillway - side);
    const Rect interior = heights.bounds().grown(-1);
    using Entry = std::pair<float, int>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> shore;
    std::unordered_set<int> seen{cellOf(site.spillway + side)};
    std::vector<Entry> flooded; // each cell, with the level at which the water reached it
    float level = -1e9F;
    for (shore.emplace(heights[*seen.begin()], *seen.begin()); !shore.empty() && shore.top().first < site.level;) {
        const int cell = shore.top().second;
        shore.pop();
        level = std::max(level, heights[cell]);
        if (cell == otherSide || !interior.contains(cell % heights.width(), cell / heights.width()) ||
            (!water.empty() && water[cell] && heights[cell] <= site.floor)) {
            site.level = level - 0.02F * std::abs(level - site.floor); // so that the spillway stays the lowest way out
            break;
        }
        flooded.emplace_back(level, cell);
        forEachNeighbour(heights.size(), cell, [&](int next, float) {
            if (!isCrest(next) && seen.insert(next).second)
                shore.emplace(heights[next], next);
        });
    }
    for (const auto& [reached, cell] : flooded)
        if (reached < site.level)
            site.cells.push_back(cell);
    return site;
}

} // namespace

Vec2 valleyFloorNear(const HeightField& terrain, Vec2 place)
{
    const Grid<float>& heights = terrain.heights;
    const Vec2 centre = heights.positionOf(cellAt(place, heights.size()));
    const int radius = std::max(3, heights.size().longer() / 80);
    const Rect near = cellAround(centre).grown(radius).intersected(heights.bounds());
    const auto scoreOf = [&](Vec2 point) {
        return heights.nearest(point) + 0.1 * terrain.cellSize * length(point - centre);
    };
    Vec2 best = centre;
    for (int y = near.top; y < near.bottom; ++y)
        for (int x = near.left; x < near.right; ++x)
            best = scoreOf(cellCentre(x, y)) < scoreOf(best) ? cellCentre(x, y) : best;
    return best;
}

std::optional<DamSite> findDamSite(const HeightField& terrain, const Mask& water, const DrawnLake& lake)
{
    constexpr std::size_t smallestLake = 4; // cells
    const Grid<float>& heights = terrain.heights;
    const Vec2 spillway = valleyFloorNear(terrain, lake.place);
    if (!water.empty() && water.nearest(spillway))
        return std::nullopt;
    std::optional<DamSite> best;
    for (DamSite& crest : crestsThrough(spillway, lake.depth, heights))
        for (int turn = 0; turn < 2; ++turn) { // either side may be upstream
            if (best && best->level >= crest.level - 0.05F * lake.depth)
                return best;
            std::swap(crest.left, crest.right);
            DamSite site = floodedFrom(crest, heights, water);
            if (site.cells.size() >= smallestLake && site.level > (best ? best->level : site.floor))
                best = std::move(site);
        }
    return best;
}

void raiseDam(HeightField& terrain, const DamSite& site, const Leeway& leeway, Random random)
{
    constexpr float upstreamSlope = 0.8F;
    constexpr float downstreamSlope = 0.32F;
    Grid<float>& heights = terrain.heights;
    const auto cellSize = static_cast<float>(terrain.cellSize);
    const float depth = site.level - site.floor;
    const float reach =
        std::min(3 * depth / (downstreamSlope * cellSize) + 4, static_cast<float>(heights.size().longer()));
    const float span = length(site.right - site.left);
    const Rect area = cellAround(site.left)
                          .united(cellAround(site.right))
                          .grown(static_cast<int>(reach))
                          .intersected(heights.bounds());
    for (int y = area.top; y < area.bottom; ++y)
        for (int x = area.left; x < area.right; ++x) {
            const Vec2 point = cellCentre(x, y);
            const float lumps = noiseAt(point / 5, random) + 0.5F * noiseAt(point / 2, random.at(1));
            const float aside = std::abs(dot(point - site.spillway, site.right - site.left)) / span;
            const float crest = site.level + depth * smoothstep(0.75F, 2 + 0.15F * span, aside) * (0.2F + 0.1F * lumps);
            const float away = std::max(distanceToCrest(site, point) - crestRadius, 0.0F);
            const bool isUpstream = cross(site.right - site.left, point - site.left) > 0;
            // The face steepens with distance, so that it meets even a valley that falls steeply.
            const float slope = (isUpstream ? upstreamSlope : downstreamSlope) * (1 + 0.35F * lumps) /
                                (1.001F - std::min(square(away / reach), 1.0F));
            heights(x, y) = std::max(heights(x, y), std::min(crest - slope * cellSize * away, leeway.highest(x, y)));
        }
}

} // namespace ridgeline::rivers
