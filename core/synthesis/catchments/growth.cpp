#include "core/synthesis/catchments/growth.h"

#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/synthesis/catchments/fitting.h"

#include <utility>

namespace ridgeline::catchments {
namespace {

constexpr int sampleCount = 40;
constexpr int longestLink = 8;     ///< plots of laid hillside that a new stream may cross to reach an old one
constexpr float runOn = 1.5F;      ///< plots that a piece covers past its divides
constexpr float riseKept = 0.98F;  ///< from one plot to the next upstream
constexpr float leastOpening = 5;  ///< plots
constexpr float leastGain = 0.08F; ///< for each plot of the smallest opening of a round

// A round that covers less than this share of the ground is followed by one for smaller openings, with more tolerance.
constexpr float fruitfulShare = 0.06F;
constexpr float loosening = 1.04F;
// The last rounds take whatever fits at all.
constexpr int lastRounds = 4;
constexpr float lastLoosening = 1.6F;

/// For each node, the bare plots that drain to it without crossing laid ground. Those beside laid ground do not count,
/// since its pieces run on over them.
std::vector<int> bareAreas(const FlowTree& tree, const Grid<Plot>& plots)
{
    const Grid<float> toLaid = distanceTransform(maskOf([](const Plot& plot) { return !plot.bare(); }, plots)).distance;
    std::vector<int> areas(tree.nodes.size());
    for (int node = static_cast<int>(areas.size()) - 1; node >= 0; --node) {
        const FlowTree::Node& here = tree.nodes[node];
        areas[node] = plots[here.cell].bare() ? areas[node] + (toLaid[here.cell] > runOn ? 1 : 0) : 0;
        if (here.parent >= 0)
            areas[here.parent] += areas[node];
    }
    return areas;
}

/// How far bare ground must rise to drain over the laid ground downstream. The rise fades up the valleys.
Grid<float> riseToDrain(const FlowTree& tree, const Grid<Plot>& plots)
{
    Grid<float> rise(plots.size());
    for (const FlowTree::Node& node : tree.nodes)
        if (const Plot& plot = plots[node.cell]; node.parent >= 0) {
            const int below = tree.nodes[node.parent].cell;
            rise[node.cell] =
                plot.bare() ? std::max({0.0F, riseKept * rise[below], plots[below].height + rise[below] - plot.height})
                            : 0;
        }
    return rise;
}

Opening openingAt(int outlet, const FlowTree& tree, const Mosaic& mosaic)
{
    const Grid<Plot>& plots = mosaic.plots();
    int mouth = outlet;
    for (int step = 0; step < longestLink && tree.nodes[mouth].parent >= 0; ++step) {
        mouth = tree.nodes[mouth].parent;
        if (plots[tree.nodes[mouth].cell].area >= streamArea)
            break;
    }
    const FlowTree::Node& end = tree.nodes[mouth];
    Opening opening{end.position, end.height,
                    normalised(tree.nodes[tree.upTheStream(outlet, headingSteps)].position - end.position),
                    tree.nodes[outlet].area};

    std::vector<int> bare;
    for (int node = outlet; tree.drainsThrough(node, outlet);) {
        const FlowTree::Node& here = tree.nodes[node];
        const bool counts = plots[here.cell].bare() && length(here.position - end.position) <= mosaic.reach();
        if (counts)
            bare.push_back(here.cell);
        node += counts ? 1 : here.area;
    }
    opening.bareArea = static_cast<int>(bare.size());
    const int count = std::min(sampleCount, opening.bareArea);
    for (int index = 0; index < count; ++index)
        opening.samples.push_back(bare[(2 * index + 1) * opening.bareArea / (2 * count)]);
    return opening;
}

/// The openings of at least `leastArea` bare plots, the largest first.
std::vector<Opening> findOpenings(Mosaic& mosaic, const Grid<FlowRole>& roles, int leastArea, const Progress& progress)
{
    const Grid<Plot>& plots = mosaic.plots();
    const Grid<float> heights = mapCells([](const Plot& plot) { return plot.height; }, plots);
    const FlowTree tree(heights, routeFlow(heights, roles, progress));
    mosaic.raiseGuide(riseToDrain(tree, plots));
    const std::vector<int> areas = bareAreas(tree, plots);
    std::vector<Opening> openings;
    for (int node = 0; node < std::ssize(areas); ++node)
        if (const int parent = tree.nodes[node].parent; areas[node] >= leastArea && (parent < 0 || areas[parent] == 0))
            openings.push_back(openingAt(node, tree, mosaic));
    std::erase_if(openings, [](const Opening& opening) { return opening.bareArea == 0; });
    std::ranges::stable_sort(openings, std::greater<>(), &Opening::area);
    return openings;
}

/// Lays a catchment in each opening of at least `leastArea` plots for which a good one is found.
void fillOpenings(Mosaic& mosaic, const Grid<FlowRole>& roles, float leastArea, Random random, const Progress& progress)
{
    const std::vector<Opening> openings = findOpenings(mosaic, roles, static_cast<int>(leastArea), progress);
    std::vector<std::vector<Placement>> fits(openings.size());
    parallelFor(static_cast<int>(openings.size()), [&](int index) {
        progress.checkCancelled();
        fits[index] = fitCatchments(mosaic, openings[index], random.at(index));
    });
    // The openings were fitted without knowing of each other, so each piece is pruned again before it is laid.
    for (std::size_t index = 0; index < fits.size(); ++index) {
        progress.checkCancelled();
        Piece best;
        for (const Placement& placement : fits[index])
            if (Piece piece = mosaic.prune(placement); piece.gain > best.gain)
                best = std::move(piece);
        if (best.gain > leastGain * std::min(leastArea, static_cast<float>(openings[index].bareArea)))
            mosaic.lay(std::move(best));
    }
}

} // namespace

void growCatchments(Mosaic& mosaic, const Grid<FlowRole>& roles, Random random, const Progress& progress)
{
    const auto countBare = [&] { return static_cast<float>(std::ranges::count_if(mosaic.plots(), &Plot::bare)); };
    const float open = static_cast<float>(std::ranges::count(mosaic.plots(), false, &Plot::fixed));
    float leastArea = std::min(0.6F * square(mosaic.reach()), 0.25F * open);
    float bare = countBare();
    for (int round = 0, last = 0; last < lastRounds && bare > 0; ++round) {
        progress.report(1 - bare / open);
        fillOpenings(mosaic, roles, std::max(leastOpening, leastArea), random.at(round), progress.quiet());
        const float before = std::exchange(bare, countBare());
        if (before - bare < fruitfulShare * open) {
            last += leastArea <= leastOpening ? 1 : 0;
            leastArea /= 2;
            mosaic.loosen(last > 0 ? lastLoosening : loosening);
        }
    }
}

} // namespace ridgeline::catchments
