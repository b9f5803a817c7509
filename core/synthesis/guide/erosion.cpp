#include "core/synthesis/guide/erosion.h"

#include "core/grid/blur.h"
#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"

#include <limits>

namespace ridgeline::guide {
namespace {

constexpr float marginCells = 48;      ///< terrain cells of land beyond the map, so that it does not sag to its edges
constexpr float baseLevel = -1.2F;     ///< the height at the outer edge of the margin
constexpr float edgeAboveSea = -0.45F; ///< the height of the margin's edge when a sea takes the base level
constexpr float bedArea = 150000;      ///< terrain cells added to a sketched valley's catchment, to keep its head low
constexpr float leastRise = 0.1F; ///< a sketched valley still slopes where the envelope is no higher than its river
constexpr float bedLength = 2000; ///< terrain cells over which a sketched valley's floor rises to the envelope
constexpr float meander = 1.3F;   ///< cells by which rivers are displaced on each finer grid

/// How the slope of the ground falls with the area that drains through it. Slopes are in the envelope's units per
/// terrain cell, at a divide.
struct SlopeLaw {
    float channelArea; ///< valley spacings squared: the catchment at which a hillside turns into a channel
    float concavity;   ///< more than real rivers have, since patches cannot deepen a shallow valley
    float gentlest;
    float steepest;
};
constexpr SlopeLaw mountains{.channelArea = 2.5F, .concavity = 0.85F, .gentlest = 0.0054F, .steepest = 0.018F};
constexpr SlopeLaw canyons{.channelArea = 2, .concavity = 1.15F, .gentlest = 0.0026F, .steepest = 0.032F};
constexpr float rangeSteepening = 1.5F; ///< how much steeper ground may be for each unit of the envelope above it

SlopeLaw slopeLawFor(float incision)
{
    const auto mixed = [&](float SlopeLaw::*term) { return std::lerp(mountains.*term, canyons.*term, incision); };
    return {mixed(&SlopeLaw::channelArea), mixed(&SlopeLaw::concavity), mixed(&SlopeLaw::gentlest),
            mixed(&SlopeLaw::steepest)};
}

/// What stays fixed on one grid of the coarse-to-fine sequence.
struct Level {
    float cell = 1; ///< terrain cells
    Grid<float> envelope;
    Mask beds;
    Mask sea;
    float edgeLevel = baseLevel;
    Grid<FlowRole> roles;
    Grid<float> softness; ///< the rock's erodibility: noisy, or rivers would run straight along the grid
    Grid<float> jitter;   ///< noise for flow routing, which would otherwise favour the grid's axes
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
        mapCells([](float noise) { return std::exp(0.2F * noise); }, smoothNoise(size, 1.5F, random.at(0)));
    level.jitter = tabulate(size, [&](int x, int y) { return random.at(1, x, y).centred(); });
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
    const Grid<float> soft = blur(heights, 0.5F);
    // The bumps grow with the slope, so that streams stray and merge on a steep flank as well as on a plain.
    const Grid<float> bumps = tabulate(soft.size(), [&](int x, int y) {
        return level.jitter(x, y) * (0.002F * level.cell + 0.1F * length(riseAt(soft, x, y)));
    });
    return routeFlow(mapCells(routed, soft, bumps, level.beds, level.sea, level.roles), level.roles, progress);
}

/// The longest way up from a cell to a divide.
struct Climb {
    float length = 0; ///< the sum of the rises on the way
    float top = 0;    ///< the envelope at the divide
};

Grid<Climb> longestClimbs(const FlowNetwork& network, const Grid<float>& rises, const Grid<float>& envelope)
{
    Grid<Climb> climbs = mapCells([](float top) { return Climb{0, top}; }, envelope);
    for (auto cell = network.order.rbegin(); cell != network.order.rend(); ++cell) {
        const int receiver = network.receivers[*cell];
        const Climb through{climbs[*cell].length + rises[*cell], climbs[*cell].top};
        if (receiver != *cell && through.length > climbs[receiver].length)
            climbs[receiver] = through;
    }
    return climbs;
}

Grid<float> steadyState(const FlowNetwork& network, const Level& level, const ErosionOptions& options)
{
    constexpr float unbounded = std::numeric_limits<float>::max();
    Grid<float> ceiling =
        mapCells([&](float top, std::uint8_t bed) { return bed ? top : unbounded; }, level.envelope, level.beds);
    Grid<float> catchments;
    concurrently(
        {[&] { ceiling = lowestUpstream(std::move(ceiling), network); }, [&] { catchments = drainedArea(network); }});

    // How far each cell would stand above its receiver, if the slope at the divides were 1.
    const SlopeLaw law = slopeLawFor(options.incision);
    const Grid<float> rises = tabulate(ceiling.size(), [&](int x, int y) {
        const int cell = ceiling.indexOf(x, y);
        const float area = catchments[cell] * square(level.cell) + (ceiling[cell] < unbounded ? bedArea : 0);
        const float slope = std::pow(1 + area / (law.channelArea * square(options.valleySpacing)), -law.concavity);
        return slope * level.softness[cell] * level.cell * network.stepLength(cell);
    });
    const Grid<Climb> climbs = longestClimbs(network, rises, level.envelope);

    Grid<float> heights(ceiling.size());
    for (const int cell : network.order) {
        const int receiver = network.receivers[cell];
        if (receiver == cell) {
            const float top = std::min(level.envelope[cell], ceiling[cell]);
            heights[cell] = level.sea[cell] ? baseLevel : std::min(top - 0.2F, level.edgeLevel);
            continue;
        }
        // Each stream is just steep enough for its longest branch to reach the envelope.
        const float below = heights[receiver];
        const Climb climb = climbs[cell];
        const float steepest = law.steepest * (1 + rangeSteepening * std::max(0.0F, climb.top));
        float rise =
            rises[cell] * std::clamp((climb.top - below) / (climb.length + rises[cell]), law.gentlest, steepest);
        if (ceiling[cell] < unbounded)
            rise = std::min(rise, std::max(ceiling[cell] - below, leastRise) * level.cell / bedLength);
        heights[cell] = below + rise;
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
        for (int round = 0; round < (factor == 1 ? 6 : 10); ++round)
            heights = mapCells([](float before, float after) { return (before + after) / 2; }, heights,
                               steadyState(routeRivers(heights, level, progress), level, options));
        progress.report(1 / static_cast<float>(factor * factor));
    }
    return blur(heights, 0.5F).cropped(heights.bounds().grown(-margin));
}

} // namespace ridgeline::guide
