#include "core/synthesis/simulation/landscapes.h"

#include "core/grid/blur.h"
#include "core/synthesis/simulation/alluvium.h"
#include "core/synthesis/simulation/fields.h"
#include "core/synthesis/simulation/glaciers.h"
#include "core/synthesis/simulation/gullies.h"
#include "core/synthesis/simulation/landslides.h"
#include "core/synthesis/simulation/mesas.h"
#include "core/synthesis/simulation/steady_state.h"
#include "core/synthesis/simulation/strata.h"
#include "core/synthesis/simulation/volcanoes.h"

#include <array>

namespace ridgeline::simulation {
namespace {

/// Adds crags of about `amplitude` metres to the ground that is too steep to hold soil, in patches.
void addCrags(Grid<float>& heights, float amplitude, Limits slopes, Random random)
{
    const auto crag = [&](float slope, float patch, float noise) {
        return smoothstep(slopes.least, slopes.most, slope) * patch * noise;
    };
    addTo(heights,
          mapCells(crag, blur(slopesOf(heights), 2), logNormalNoise(heights.size(), 1, 0.3F, {300, 800}, random.at(0)),
                   fractalNoise(heights.size(), {20, 130, 0.7F}, random.at(1))),
          amplitude);
}

/// Adds undulations of about `amplitude` metres everywhere, since no real plain is a plane.
void addSwells(Grid<float>& heights, float amplitude, Random random)
{
    addTo(heights, fractalNoise(heights.size(), {18, 300, 0.6F}, random), amplitude);
}

/// Lays floodplains `depth` metres deep along the rivers, and builds fans where the side streams reach them.
Grid<float> withValleyFill(const Grid<float>& heights, float depth, const FanOptions& fans, Random random,
                           const Progress& progress)
{
    const Streams streams = routeStreams(heights, workingCell, random, progress);
    const Grid<float> filled = layFloodplains(heights, streams, depth);
    return buildFans(filled, blur(riverLevels(filled, streams, fans.areas.most), 3), streams, fans);
}

} // namespace

Grid<float> alpineLand(Size size, Random random, const Progress& progress)
{
    const Grid<float> hillsides = mapCells(
        [](float rock, float uplift) { return rock * (1 + 0.2F * std::tanh(uplift)); },
        logNormalNoise(size, 0.88F, 0.2F, {40, 700}, random.at(0)), fractalNoise(size, {2200, 2200}, random.at(1)));
    Grid<float> land = steadyState(
        hillsides, {.channelArea = 0.6F, .concavity = 0.8F, .river = meanderingRiver(size, 7000, 0.6F, random.at(2))},
        random.at(3), progress.part(0, 0.5F));
    // Slopes ease towards the valleys, and in patches they are smoothed by a mantle of soil and scree.
    land = mapCells([](float height) { return 1.1F * height - 300 * (1 - std::exp(-height / 400)); }, land);
    const Grid<float> mantle =
        mapCells([](float noise, float height) { return 0.8F * smoothstep(-0.8F, 1, noise + (550 - height) / 550); },
                 fractalNoise(size, {250, 700}, random.at(10)), land);
    land = mapCells([](float rock, float soil, float share) { return std::lerp(rock, soil, share); }, land,
                    blur(land, 4), mantle);
    addCrags(land, 8, {0.2F, 0.9F}, random.at(4));
    land = cutGullies(std::move(land), logNormalNoise(size, 110, 0.6F, {300, 900}, random.at(5)), {.largestArea = 0.3F},
                      random.at(6), progress);
    land = withValleyFill(cutChannels(std::move(land), 6, random.at(9), progress), 26, {.rise = 45, .slope = 0.12F},
                          random.at(7), progress);
    addSwells(land, 0.9F, random.at(8));
    return cutChannels(std::move(land), 4, random.at(11), progress);
}

Grid<float> canyonLand(Size size, Random random, const Progress& progress)
{
    static constexpr std::array beds{
        Bed{25, 14},     Bed{85, 170},    Bed{12, 75},  // the river's bed and the inner gorge
        Bed{120, 30, 5}, Bed{70, 100, 8}, Bed{18, 150}, // a bench, talus and the great cliff
        Bed{75, 22, 9},  Bed{8, 35, 7},                 // a terrace and a ledge
        Bed{65, 95, 9},  Bed{16, 125},    Bed{25, 14},  // talus and the rim
    };
    const Grid<float> unlayered = steadyState(logNormalNoise(size, 0.47F, 0.2F, {40, 2000}, random.at(0)),
                                              {.channelArea = 1.5F,
                                               .concavity = 1.05F,
                                               .river = meanderingRiver(size, 5500, 1.15F, random.at(1)),
                                               .openEdges = false,
                                               .finestFactor = 2},
                                              random.at(2), progress.part(0, 0.5F));
    Grid<float> land = exposeBeds(blur(unlayered, 1.5F), beds, 0.11F, random.at(3));
    addTo(land, fractalNoise(size, {2500, 2500}, random.at(4)), 8);
    addSwells(land, 2, random.at(5));
    addCrags(land, 5, {0.2F, 0.8F}, random.at(9));
    land =
        cutGullies(std::move(land), Grid<float>(size, 70), {.factor = 2, .largestArea = 0.6F}, random.at(10), progress);
    land = cutGullies(std::move(land), logNormalNoise(size, 80, 0.5F, {300, 900}, random.at(6)),
                      {.largestArea = 0.6F, .sides = 0.6F}, random.at(7), progress);
    return cutChannels(std::move(land), 7, random.at(8), progress);
}

Grid<float> hillLand(Size size, Random random, const Progress& progress)
{
    static constexpr std::array beds{Bed{110, 85}, Bed{35, 62, 6}, Bed{60, 35}, Bed{30, 50, 6}};
    Grid<float> land =
        steadyState(logNormalNoise(size, 0.3F, 0.25F, {150, 2500, 0.3F}, random.at(0)),
                    {.channelArea = 0.22F, .concavity = 0.8F, .river = meanderingRiver(size, 4500, 0.8F, random.at(1))},
                    random.at(2), progress.part(0, 0.5F));
    land = blur(exposeBeds(land, beds, 0.6F, random.at(3)), 1);
    // Creep rounds the crests, while streams keep the valleys sharp by carrying off what creeps into them.
    for (int round = 0; round < 6; ++round)
        land = mapCells([](float before, float after) { return std::min(before, after); }, land, blur(land, 1.8F));
    addSwells(land, 1.5F, random.at(9));
    land = cutGullies(std::move(land), logNormalNoise(size, 130, 0.6F, {400, 1200}, random.at(4)),
                      {.largestArea = 0.6F, .sides = 0.16F}, random.at(5), progress);
    land = cutChannels(std::move(land), 5, random.at(8), progress);
    land = layFloodplains(land, routeStreams(land, workingCell, random.at(6), progress), 13);
    addSwells(land, 1.1F, random.at(7));
    return cutChannels(std::move(land), 3, random.at(10), progress);
}

Grid<float> glacialLand(Size size, Random random, const Progress& progress)
{
    const Grid<float> valleys = steadyState(logNormalNoise(size, 1.2F, 0.2F, {400, 2600}, random.at(0)),
                                            {.channelArea = 0.3F,
                                             .concavity = 0.85F,
                                             .river = meanderingRiver(size, 9000, 0.5F, random.at(1)),
                                             .finestFactor = 4},
                                            random.at(2), progress.part(0, 0.2F));
    // The ice carves a massif that stands above the river valleys, whose plan it follows.
    Grid<float> bedrock = mapCells([](float height) { return 1.1F * height + 260; }, blur(valleys, 8));
    addTo(bedrock, fractalNoise(size, {60, 1000, 1}, random.at(3)), 50);
    Grid<float> land = carveTroughs(valleys, std::move(bedrock), random.at(4), progress);
    land = limitSlopes(std::move(land), logNormalNoise(size, 0.92F, 0.27F, {50, 900}, random.at(5)), workingCell);
    progress.report(0.5F);
    land = warped(land, 9, 1.6F, random.at(11));
    addCrags(land, 10, {-0.1F, 1}, random.at(6));
    const Grid<float> retreat = logNormalNoise(size, 90, 0.7F, {300, 900}, random.at(7));
    land = cutGullies(std::move(land), retreat, {.factor = 3, .largestArea = 0.5F}, random.at(12), progress);
    land = cutGullies(std::move(land), retreat, {.largestArea = 0.1F, .sides = 0.6F}, random.at(8), progress);
    land = withValleyFill(land, 12, {.rise = 70, .slope = 0.14F, .areas = {0.02F, 5}}, random.at(9), progress);
    addSwells(land, 1.1F, random.at(10));
    return cutChannels(std::move(land), 4, random.at(13), progress);
}

Grid<float> volcanicLand(Size size, Random random, const Progress& progress)
{
    const Grid<float> hills = steadyState(logNormalNoise(size, 0.38F, 0.3F, {200, 1500}, random.at(0)),
                                          {.channelArea = 0.15F, .concavity = 0.7F, .river = {}, .finestFactor = 2},
                                          random.at(1), progress.part(0, 0.2F));
    const std::vector<Volcano> volcanoes = placeVolcanoes(size, random.at(2));
    const auto [cones, age] = raiseVolcanoes(size, volcanoes, random.at(3));
    // Ash buries the older hills near the volcanoes.
    Grid<float> land =
        mapCells([](float hill, float cone) { return cone + std::max(hill + 70, 0.0F) * smoothstep(330, 60, cone); },
                 bandPass(hills, 1.5F, 60), cones);
    for (const Volcano& volcano : volcanoes)
        openCrater(land, volcano);
    land = warped(land, 7, 1.3F, random.at(4));
    addCrags(land, 11, {0, 0.7F}, random.at(5));

    const Grid<float> retreat =
        mapCells(std::multiplies<>(), logNormalNoise(size, 600, 0.5F, {500, 1300}, random.at(6)), age);
    land = cutGullies(std::move(land), retreat, {.factor = 4, .rounds = 8, .largestArea = 2, .sides = 0.4F},
                      random.at(7), progress);
    land = cutGullies(std::move(land), mapCells([](float coarse) { return 60 + coarse / 4; }, retreat),
                      {.largestArea = 0.5F}, random.at(8), progress);
    land = layFloodplains(land, routeStreams(land, workingCell, random.at(9), progress), 8);
    progress.report(0.6F);

    eruptOnFlanks(land, volcanoes, random.at(10), progress);
    land = warped(land, 5, 0.6F, random.at(11));
    addSwells(land, 1, random.at(12));
    land =
        cutGullies(std::move(land), Grid<float>(size, 70), {.rounds = 2, .largestArea = 0.5F}, random.at(13), progress);
    return cutChannels(std::move(land), 3, random.at(14), progress);
}

Grid<float> desertLand(Size size, Random random, const Progress& progress)
{
    // Ranges rise on one side of the map, and a caprock survives on the other.
    const Vec2 middle = cellCentre(size.width, size.height) / 2;
    const Vec2 side = directionAt(6 * random.at(0).uniform()) / middle.x;
    const Grid<float> rangeSide = tabulate(size, [&](int x, int y) { return dot(cellCentre(x, y) - middle, side); });
    const Grid<float> hillsides = mapCells(
        [](float across, float block, float rock) {
            return rock * (0.08F + 0.72F * smoothstep(-0.4F, 0.7F, block) * smoothstep(0.05F, 0.25F, across));
        },
        rangeSide, fractalNoise(size, {140, 900, 0.8F}, random.at(1)),
        logNormalNoise(size, 1, 0.25F, {40, 700}, random.at(2)));
    const Grid<float> bedrock = steadyState(hillsides, {.channelArea = 0.2F, .concavity = 0.55F, .river = {}},
                                            random.at(3), progress.part(0, 0.5F));
    const Grid<float> plain = blur(limitSlopes(bedrock, Grid<float>(size, 0.045F), workingCell), 16);
    Grid<float> land = mapCells([](float solid, float floor) { return std::max(solid - 30, floor); }, bedrock, plain);
    addCrags(land, 6, {0.2F, 0.7F}, random.at(8));
    land = buildFans(land, plain, routeStreams(land, workingCell, random.at(9), progress),
                     {.rise = 120, .slope = 0.085F, .areas = {0.1F, 20}});

    // The caprock is left on the divides of the plain, so that the washes pass between the mesas.
    const Grid<float> pediment =
        mapCells([](float solid, float floor) { return std::min(solid, floor + 40); }, bedrock, plain);
    const Grid<float> shelter =
        mapCells([](float divide, float across,
                    float noise) { return 4 * divide + 42 * noise - 900 * smoothstep(-0.1F, 0.3F, across); },
                 bandPass(pediment, 0, 110), rangeSide, fractalNoise(size, {60, 400, 0.3F}, random.at(5)));
    addTo(land, mesas(shelter, 0.19F, random.at(6), progress));
    addSwells(land, 1.2F, random.at(10));
    land = cutGullies(std::move(land), logNormalNoise(size, 170, 0.6F, {400, 1200}, random.at(11)),
                      {.largestArea = 1, .sides = 0.45F}, random.at(12), progress);
    return cutChannels(std::move(land), 5, random.at(13), progress);
}

} // namespace ridgeline::simulation
