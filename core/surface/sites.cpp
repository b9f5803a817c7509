#include "core/surface/sites.h"

#include "core/analysis/drainage.h"
#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/rivers/raster.h"

namespace ridgeline::surface {
namespace {

constexpr int mostSitesAcross = 600;
constexpr float noShore = 1e5F; ///< metres to the shore of a map that has no water

/// The cells of a terrain that lie in one cell of a coarser grid of the same ground.
Rect blockUnder(int column, int row, Size coarse, Size fine)
{
    return {column * fine.width / coarse.width, row * fine.height / coarse.height,
            (column + 1) * fine.width / coarse.width, (row + 1) * fine.height / coarse.height};
}

/// Averages `value(x, y)` of a terrain's cells over each cell of a coarser grid of the same ground.
template <class Value>
Grid<float> meansOver(Size coarse, Size fine, Value value)
{
    return tabulate(coarse, [&](int column, int row) {
        const Rect block = blockUnder(column, row, coarse, fine);
        float sum = 0;
        for (int y = block.top; y < block.bottom; ++y)
            for (int x = block.left; x < block.right; ++x)
                sum += value(x, y);
        return sum / static_cast<float>(block.width() * block.height());
    });
}

Grid<float> moistureOf(const FlowNetwork& flow, const Grid<float>& slopes, const Mask& land)
{
    const auto index = [](float area, float slope) { return std::log(area / (slope + 0.03F)); };
    const Grid<float> wetness = blur(mapCells(index, drainedArea(flow), slopes), 2);
    const Distribution ranks(wetness, land);
    // On a plain that is all equally wet, the ranks would only magnify the accidents of routing.
    return mapCells([&](float value, float slope) { return (2 * ranks.rank(value) - 1) * smoothstep(0, 0.02F, slope); },
                    wetness, blur(slopes, 3));
}

/// Carries what falls from the cliffs down the lines of flow. It runs far on a steep slope, and stops on a gentle one.
Grid<float> talusOf(Grid<float> debris, const FlowNetwork& flow, const Grid<float>& slopes, float cellSize)
{
    for (std::size_t left = flow.order.size(); left > 0; --left) {
        const int cell = flow.order[left - 1];
        const float runOut = (12 + 70 * smoothstep(0.3F, 0.65F, slopes[cell])) + 2 * cellSize; // metres
        float& below = debris[flow.receivers[cell]];
        below = std::max(below, debris[cell] * std::exp(-flow.stepLength(cell) * cellSize / runOut));
    }
    return blur(debris, 1);
}

Grid<float> hollowsOf(const Grid<float>& heights, const Mask& land)
{
    Grid<float> depths = bandPass(heights, 0.7F, 3);
    addTo(depths, bandPass(heights, 3, 10), 0.3F);
    const float usual = 1.5F * meanMagnitude(depths, land) + 0.01F;
    return mapCells([usual](float rise) { return std::clamp(-rise / usual, -2.0F, 2.0F); }, depths);
}

Grid<float> watersideOf(const RiverNetwork* network, Size size, float cellSize)
{
    Grid<float> nearness(size);
    if (network == nullptr)
        return nearness;
    const auto reachOf = [cellSize](float radius) { return 3 * radius + 16 / cellSize + 1; };
    const auto mark = [&](int x, int y, const rivers::Segment& segment, float /*share*/, float distance) {
        nearness(x, y) = std::max(nearness(x, y), smoothstep(reachOf(segment.radii[0]), segment.radii[0], distance));
    };
    rivers::forEachPixelNear(rivers::segmentsNear(*network, rivers::PixelWindow::of(*network, size), reachOf),
                             nearness.bounds(), mark);
    return nearness;
}

/// The share of the cells around the map's edge for which `holds(cell)`.
template <class Predicate>
float shareOfEdge(Size size, Predicate holds)
{
    int count = 0;
    for (int x = 0; x < size.width; ++x)
        count += holds(x) + holds((size.height - 1) * size.width + x);
    for (int y = 0; y < size.height; ++y)
        count += holds(y * size.width) + holds((y + 1) * size.width - 1);
    return static_cast<float>(count) / static_cast<float>(2 * (size.width + size.height));
}

/// Gives each site its distance from the shore, and the level of the water there.
void addShores(SiteMap& map, const HeightField& flooded, const Mask& water, float cellSize)
{
    const Size size = map.sites.size();
    const Grid<float> wetShare = meansOver(size, water.size(), [&](int x, int y) { return water(x, y) ? 1.0F : 0.0F; });
    const Mask touched = maskOf([](float share) { return share > 0; }, wetShare);
    const Grid<float> levels = tabulate(size, [&](int column, int row) {
        float level = std::numeric_limits<float>::lowest();
        const Rect block = blockUnder(column, row, size, water.size());
        for (int y = block.top; y < block.bottom; ++y)
            for (int x = block.left; x < block.right; ++x)
                level = water(x, y) ? std::max(level, flooded.heights(x, y)) : level;
        return level;
    });
    const DistanceField toWater = distanceTransform(touched);
    const DistanceField toLand = distanceTransform(maskOf([](float share) { return share < 1; }, wetShare));
    const auto signedDistance = [&](float inland, float offshore, float share) {
        return cellSize * (inland - std::min(offshore, noShore) + 0.5F - share);
    };
    const Grid<float> shore = blur(mapCells(signedDistance, toWater.distance, toLand.distance, wetShare), 1);

    // The sea is the lowest water, if that reaches the edge of the map.
    float lowest = std::numeric_limits<float>::max();
    for (int cell = 0; cell < levels.count(); ++cell)
        lowest = touched[cell] ? std::min(lowest, levels[cell]) : lowest;
    const float seaAround = shareOfEdge(size, [&](int cell) { return touched[cell] && levels[cell] == lowest; });
    if (seaAround > 0.97F)
        map.oceanLevel = lowest;
    for (int cell = 0; cell < levels.count(); ++cell) {
        Site& site = map.sites[cell];
        site.shore = shore[cell];
        site.waterLevel = levels[toWater.nearest[cell]];
        site.sea = seaAround > 0.02F && site.waterLevel == lowest ? 1 : 0;
        site.waterside = std::max(site.waterside, (1 - site.sea) * smoothstep(25 + cellSize, 0, site.shore));
    }
}

/// Eases the sites along opposite edges towards each other, so that materials tile as the terrain does.
void joinEdges(Grid<Site>& sites)
{
    const auto join = [](Site& one, Site& other, float share) {
        for (const auto field : {&Site::moisture, &Site::waterside, &Site::talus, &Site::hollow, &Site::sun}) {
            const float step = share * (other.*field - one.*field) / 2;
            one.*field += step;
            other.*field -= step;
        }
    };
    const int band = std::min(8, sites.size().shorter() / 2);
    for (int in = 0; in < band; ++in) {
        const float share = smoothstep(static_cast<float>(band), 0, static_cast<float>(in));
        for (int y = 0; y < sites.height(); ++y)
            join(sites(in, y), sites(sites.width() - 1 - in, y), share);
        for (int x = 0; x < sites.width(); ++x)
            join(sites(x, in), sites(x, sites.height() - 1 - in), share);
    }
}

} // namespace

SiteMap surveySites(const HeightField& flooded, const Mask& water, const RiverNetwork* rivers,
                    const SiteOptions& options, const Progress& progress)
{
    const Grid<float>& fine = flooded.heights;
    const Size size = reducedSize(fine.size(), reducedSize(fine.size(), mostSitesAcross).longer());
    const float cellSize = groundSizeOf(flooded).x / static_cast<float>(size.width);
    const Grid<float> heights = meansOver(size, fine.size(), [&](int x, int y) { return fine(x, y); });
    const Grid<float> cliffs = meansOver(size, fine.size(), [&](int x, int y) {
        return smoothstep(0.95F, 1.25F,
                          length(riseAt(fine, x, y)) / (static_cast<float>(flooded.cellSize) * options.cliffSlope));
    });
    const Grid<float> slopes = tabulate(size, [&](int x, int y) { return length(riseAt(heights, x, y)) / cellSize; });
    const int wetCells = countMarked(water);
    const Mask land = wetCells == 0 || wetCells == water.count() ? Mask() : tabulate(size, [&](int x, int y) {
        return static_cast<std::uint8_t>(!water(x * fine.width() / size.width, y * fine.height() / size.height));
    });

    const FlowNetwork flow = routeFlow(heights, openEdges(size), progress.part(0.2F, 0.6F));
    const Grid<float> broad = blur(heights, 1.5F);
    const Grid<float> sun =
        tabulate(size, [&](int x, int y) { return std::clamp(-riseAt(broad, x, y).y / cellSize * 1.6F, -1.0F, 1.0F); });
    const auto siteOf = [](float moisture, float waterside, float talus, float hollow, float facing) {
        return Site{moisture, waterside, talus, hollow, facing, noShore};
    };
    const Distribution levels(heights, land);
    SiteMap map{mapCells(siteOf, moistureOf(flow, slopes, land), watersideOf(rivers, size, cellSize),
                         talusOf(cliffs, flow, slopes, cellSize), hollowsOf(heights, land), sun),
                {levels.quantile(0.01F), levels.quantile(0.997F)}};
    progress.report(0.8F);
    if (wetCells > 0)
        addShores(map, flooded, water, cellSize);
    if (options.wraps)
        joinEdges(map.sites);
    return map;
}

} // namespace ridgeline::surface
