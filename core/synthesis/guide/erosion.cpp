#include "core/synthesis/guide/erosion.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"

#include <limits>

namespace ridgeline::guide {
namespace {

constexpr float marginCells = 48;      ///< terrain cells of land beyond the map, so that it does not sag to its edges
constexpr float baseLevel = -0.8F;     ///< the height at the outer edge of the margin
constexpr float edgeAboveSea = -0.45F; ///< the height of the margin's edge when a sea takes the base level
constexpr float hillslopeLength = 30;  ///< terrain cells over which dry ground rises to the envelope
constexpr float channelArea = 0.5F;    ///< valley spacings squared: the catchment at which a slope becomes a channel
constexpr float concavity = 0.85F;     ///< more than real rivers have, since patches cannot deepen a shallow valley
constexpr float bedArea = 150000;      ///< terrain cells added to a sketched valley's catchment, to keep its head low
constexpr float leastRise = 0.1F;      ///< ground still slopes where the envelope is no higher than the river
constexpr float meander = 1.3F;        ///< cells by which rivers are displaced on each finer grid

/// What stays fixed on one grid of the coarse-to-fine sequence.
struct Level {
    float cell = 1; ///< terrain cells
    Grid<float> envelope;
    Mask beds;
    Mask sea;
    float edgeLevel = baseLevel;
    Grid<FlowRole> roles;
    Grid<float> softness; ///< the rock's erodibility: noisy, or rivers would run straight along the grid
    Grid<float> bumps;    ///< noise that breaks ties in flow routing, which would favour the grid's axes
};

Level makeLevel(const Grid<float>& envelope, const Strokes& strokes, Rect padded, int factor,
                const ErosionOptions& options, Random random)
{
    const auto anyIn = [&](const Mask& mask) { return anyInBlocks(mask.cropped(padded), factor); };
    Level level{static_cast<float>(strokes.step * factor), reduce(envelope.cropped(padded), factor),
                anyIn(rasterise(strokes.valleys, envelope.size()))};
    const Size size = level.envelope.size();
    const Mask divides =
        anyIn(maskOf([](FlowRole role) { return role == FlowRole::Divide; }, flowRoles(strokes, strokes.step)));
    level.sea = options.sea.empty() ? Mask(size) : anyIn(options.sea);
    level.edgeLevel = countMarked(level.sea) > 0 ? edgeAboveSea : baseLevel;
    const auto roleOf = [&](FlowRole role, std::uint8_t bed, std::uint8_t divide, std::uint8_t sea) {
        if (role == FlowRole::Outlet || sea || (bed && options.hollows == Hollows::Keep))
            return FlowRole::Outlet;
        return divide && !bed ? FlowRole::Divide : FlowRole::Land;
    };
    level.roles = mapCells(roleOf, openEdges(size), level.beds, divides, level.sea);
    level.softness =
        mapCells([](float noise) { return std::exp(0.3F * noise); }, smoothNoise(size, 1.5F, random.at(0)));
    level.bumps = tabulate(size, [&](int x, int y) { return 0.002F * level.cell * random.at(1, x, y).centred(); });
    return level;
}

FlowNetwork routeRivers(const Grid<float>& heights, const Level& level, const Progress& progress)
{
    // Sketched valleys are routed as trenches. Their mouths are a little higher than their floors, so the first mouth
    // that the flood reaches drains the whole trench, and a river drawn from edge to edge runs one way. The sea is
    // lower still, so it is reached first.
    const auto routed = [](float height, float bump, std::uint8_t bed, std::uint8_t sea, FlowRole role) {
        return sea ? -4.1F : !bed ? height + bump : role == FlowRole::Outlet ? -3.9F : -4.0F;
    };
    return routeFlow(mapCells(routed, blur(heights, 0.7F), level.bumps, level.beds, level.sea, level.roles),
                     level.roles, progress);
}

Grid<float> steadyState(const FlowNetwork& network, const Level& level, const ErosionOptions& options)
{
    constexpr float unbounded = std::numeric_limits<float>::max();
    Grid<float> ceiling =
        mapCells([](float height, std::uint8_t bed) { return bed ? height : unbounded; }, level.envelope, level.beds);
    Grid<float> catchments;
    concurrently(
        {[&] { ceiling = lowestUpstream(std::move(ceiling), network); }, [&] { catchments = drainedArea(network); }});
    const auto responseLength = [&](float cells, float limit, float softness) {
        const float area = cells * square(level.cell) + (limit < unbounded ? bedArea : 0);
        const float channel = std::pow(area / (channelArea * square(options.valleySpacing)), concavity);
        return hillslopeLength * (1 + channel) * softness / level.cell;
    };
    const Grid<float> response = mapCells(responseLength, catchments, ceiling, level.softness);

    Grid<float> heights(ceiling.size());
    for (const int cell : network.order) {
        const float top = std::min(level.envelope[cell], ceiling[cell]);
        const int receiver = network.receivers[cell];
        const float below = heights[receiver];
        heights[cell] = receiver == cell ? (level.sea[cell] ? baseLevel : std::min(top - 0.2F, level.edgeLevel))
                                         : below + std::max(top - below, leastRise) /
                                                       (1 + response[cell] / network.stepLength(cell));
    }
    return heights;
}

Grid<float> meandered(const Grid<float>& heights, Random random)
{
    const Grid<Vec2> offsets = smoothOffsets(heights.size(), 2.5F, random);
    return tabulate(heights.size(),
                    [&](int x, int y) { return sampleBilinear(heights, cellCentre(x, y) + offsets(x, y) * meander); });
}

} // namespace

Grid<float> erode(const Grid<float>& envelope, const Strokes& strokes, const ErosionOptions& options, Random random,
                  const Progress& progress)
{
    const int margin = static_cast<int>(marginCells) / strokes.step;
    const Rect padded = envelope.bounds().grown(margin);
    int coarsest = 1;
    while (std::min(padded.width(), padded.height()) / coarsest >= 48)
        coarsest *= 2;

    Grid<float> heights;
    for (int factor = coarsest; factor >= 1; factor /= 2) {
        const Level level = makeLevel(envelope, strokes, padded, factor, options, random.at(0, factor));
        heights = heights.empty() ? level.envelope
                                  : meandered(enlarge(heights, 2, level.envelope.size()), random.at(1, factor));
        // Rivers and heights depend on each other. Moving half way each round damps their oscillation.
        for (int round = 0; round < (factor == 1 ? 4 : 8); ++round)
            heights = mapCells([](float before, float after) { return (before + after) / 2; }, heights,
                               steadyState(routeRivers(heights, level, progress), level, options));
        progress.report(1 / static_cast<float>(factor * factor));
    }
    return blur(heights, 0.5F).cropped(heights.bounds().grown(-margin));
}

} // namespace ridgeline::guide
