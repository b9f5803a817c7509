#include "core/synthesis/patch/schedule.h"

#include "core/synthesis/patch/lattice.h"
#include "core/synthesis/patch/point_index.h"

#include <numbers>

namespace ridgeline::patch {
namespace {

constexpr float featureSpacing = 0.9F; ///< radii between the patches along a stroke, at least
constexpr float groundSpacing = 1.15F; ///< radii between the patches that fill the remaining ground
constexpr float leastOverlap = 0.2F;   ///< the overlap with earlier patches that a site needs to join a wave

using SiteIndex = PointIndex<int>;

/// Centres at least this far apart have patches that do not touch.
float apart(float radius)
{
    return 2 * radius + 6;
}

Site siteAt(Vec2 position, Size terrain)
{
    return {std::clamp(static_cast<int>(std::lround(position.x)), 0, terrain.width - 1),
            std::clamp(static_cast<int>(std::lround(position.y)), 0, terrain.height - 1)};
}

/// Branch points get a patch first, then end points, then the paths between in steps of half a patch.
std::vector<Site> featureSites(const Strokes& strokes, FeatureKind kind, float radius)
{
    const FeatureGraph graph = fromReduced(strokes.features(kind), strokes.step);
    const std::vector<int> order = breadthFirstOrder(graph);
    SiteIndex taken(strokes.terrainSize, featureSpacing * radius);
    std::vector<bool> chosen(graph.size());
    for (const int degree : {3, 1, 2})
        for (const int point : order) {
            const Vec2 centre = siteAt(graph[point].position, strokes.terrainSize).centre();
            if (std::min(graph[point].degree(), 3) == degree && !taken.anyNear(centre)) {
                taken.add(centre, point);
                chosen[point] = true;
            }
        }
    std::vector<Site> sites;
    for (const int point : order)
        if (chosen[point]) {
            Site& site = sites.emplace_back(siteAt(graph[point].position, strokes.terrainSize));
            site.feature = kind;
            for (const Vec2 exit : exitsAround(graph, point, exitRadius * radius))
                site.exits.push_back(exit / radius);
        }
    return sites;
}

/// Each site waits only for the earlier ones that it touches, so along a stroke the order is kept.
std::vector<Wave> intoWaves(const std::vector<Site>& sites, Size terrain, float radius)
{
    std::vector<Wave> waves;
    SiteIndex placed(terrain, apart(radius));
    for (const Site& site : sites) {
        int wave = 0;
        placed.forEachNear(site.centre(), [&](int earlier, Vec2) { wave = std::max(wave, earlier + 1); });
        placed.add(site.centre(), wave);
        waves.resize(std::max<std::size_t>(waves.size(), wave + 1));
        waves[wave].push_back(site);
    }
    return waves;
}

/// A jittered hexagonal lattice, so that seams have no rows or columns to line up in.
std::vector<Site> groundSites(Size terrain, float spacing, Random random)
{
    const auto intervals = [](int cells, float step) {
        return static_cast<int>(std::ceil(static_cast<float>(cells) / step));
    };
    const int columns = intervals(terrain.width, spacing);
    const int rows = intervals(terrain.height, spacing * std::numbers::sqrt3_v<float> / 2);
    const Vec2 step{static_cast<float>(terrain.width) / static_cast<float>(columns),
                    static_cast<float>(terrain.height) / static_cast<float>(rows)};
    std::vector<Site> sites;
    for (int row = 0; row < rows; ++row)
        for (int column = 0; column < columns + row % 2; ++column) {
            const Vec2 regular{(static_cast<float>(column) + (row % 2 == 0 ? 0.5F : 0.0F)) * step.x,
                               (static_cast<float>(row) + 0.5F) * step.y};
            const Vec2 jitter{random.at(column, row, 0).centred(), random.at(column, row, 1).centred()};
            sites.push_back(siteAt(regular + jitter * (0.04F * spacing), terrain));
        }
    return sites;
}

/// The share of a disc that another of its size covers, this many radii away.
float overlapShare(float radii)
{
    const float half = std::min(radii / 2, 1.0F);
    return 2 * (std::acos(half) - half * std::sqrt(1 - half * half)) / std::numbers::pi_v<float>;
}

} // namespace

std::vector<Wave> schedulePatches(const Strokes& strokes, float radius, Random random, const Grid<float>& toEmpty,
                                  const Progress& progress)
{
    const Size terrain = strokes.terrainSize;
    std::vector<Site> onStrokes = featureSites(strokes, FeatureKind::Valley, radius);
    for (Site& site : featureSites(strokes, FeatureKind::Ridge, radius))
        onStrokes.push_back(std::move(site));
    const auto gap = [&](const Site& site) { return toEmpty.empty() ? 0 : toEmpty(site.x, site.y) / radius; };
    std::erase_if(onStrokes, [&](const Site& site) { return gap(site) > 0; });
    std::vector<Wave> waves = intoWaves(onStrokes, terrain, radius);

    std::vector<Site> ground = groundSites(terrain, groundSpacing * radius, random);
    std::erase_if(ground, [&](const Site& site) { return gap(site) > 0.85F; });
    SiteIndex index(terrain, apart(radius));
    std::vector<int> waiting;
    for (int site = 0; site < std::ssize(ground); ++site) {
        index.add(ground[site].centre(), site);
        waiting.push_back(site);
    }
    std::vector<float> overlap(ground.size());
    std::transform(ground.begin(), ground.end(), overlap.begin(), gap);
    const auto cover = [&](const Site& site) {
        index.forEachNear(site.centre(),
                          [&](int other, Vec2 offset) { overlap[other] += overlapShare(length(offset) / radius); });
    };
    for (const Site& site : onStrokes)
        cover(site);

    while (!waiting.empty()) {
        progress.checkCancelled();
        std::stable_sort(waiting.begin(), waiting.end(), [&](int a, int b) { return overlap[a] > overlap[b]; });
        Wave& wave = waves.emplace_back();
        SiteIndex busy(terrain, apart(radius));
        std::vector<int> later;
        for (const int site : waiting) {
            const Vec2 centre = ground[site].centre();
            if ((wave.empty() || overlap[site] > leastOverlap) && !busy.anyNear(centre)) {
                busy.add(centre, site);
                wave.push_back(ground[site]);
            } else {
                later.push_back(site);
            }
        }
        for (const Site& site : wave)
            cover(site);
        waiting = std::move(later);
    }
    return waves;
}

} // namespace ridgeline::patch
