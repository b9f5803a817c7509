#include "core/synthesis/controls/shore.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/flood.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/numerics/diffusion.h"
#include "core/numerics/poisson.h"
#include "core/synthesis/layout_options.h"

namespace ridgeline {
namespace {

constexpr float freeboard = 0.02F;  ///< metres by which the lowest land stands above the water
constexpr float groundSway = 0.28F; ///< the share of the play by which a typical spur or gully moves the shore
constexpr float beachSlope = 0.12F; ///< as a share of the slope of the land nearby

bool isWaterline(float inland)
{
    return inland < 0 && inland > -1;
}

Grid<float> levelsOf(const Water& water, const Coast& coast)
{
    return mapCells([&](int body) { return water.levels[body].value_or(0); }, coast.nearest);
}

float floorOf(const Water& water)
{
    return water.floor.value_or(-1e12F);
}

Grid<float> steepness(const Grid<float>& heights, const Mask& land, float sigma)
{
    return blurWithin(tabulate(heights.size(), [&](int x, int y) { return length(stepsAt(heights, x, y)); }), land,
                      sigma);
}

Mask landOf(const Coast& coast)
{
    return maskOf([](float inland) { return inland > 0; }, coast.inland);
}

} // namespace

Coast::Coast(const Water& water)
{
    const Mask wet = water.wet();
    DistanceField toWater;
    DistanceField toLand;
    parallelFor(2, [&](int task) {
        (task == 0 ? toWater : toLand) = distanceTransform(task == 0 ? wet : maskOf(std::logical_not<>(), wet));
    });
    const auto farthest = static_cast<float>(2 * wet.size().longer());
    inland =
        mapCells([&](float out, float in) { return std::clamp(out > 0 ? out - 0.5F : 0.5F - in, -farthest, farthest); },
                 toWater.distance, toLand.distance);
    nearest = mapCells([&](int cell) { return cell < 0 ? Water::land : water.bodies[cell]; }, toWater.nearest);
}

std::vector<std::optional<float>> shoreHeights(const Grid<float>& heights, const Water& water, const Coast& coast,
                                               float share)
{
    std::vector<std::vector<float>> shores(water.levels.size());
    for (int cell = 0; cell < heights.count(); ++cell)
        if (isWaterline(coast.inland[cell]))
            shores[water.bodies[cell]].push_back(heights[cell]);
    std::vector<std::optional<float>> result;
    for (std::vector<float>& shore : shores) {
        const auto chosen = shore.begin() + static_cast<int>(share * static_cast<float>(shore.size()));
        std::nth_element(shore.begin(), chosen, shore.end());
        result.push_back(shore.empty() ? std::nullopt : std::optional(*chosen));
    }
    return result;
}

Grid<float> fitLandToWater(Grid<float> heights, const Water& water, const Coast& coast, const ShoreFitOptions& options,
                           const Progress& progress)
{
    const Grid<float> levels = levelsOf(water, coast);
    Grid<float> gaps = mapCells(std::minus<>(), levels, heights);
    Mask fixed = water.wet();
    for (int cell = 0; cell < options.fixed.count(); ++cell)
        if (options.fixed[cell]) {
            fixed[cell] = 1;
            gaps[cell] = 0;
        }
    addTo(heights, diffuse(gaps, fixed, {options.reach, 0.01F}, progress).values);

    // The nearest body's level jumps half way between two lakes, so banks use a blurred copy of it.
    const auto banked = [&](float height, float inland, float level, float blurred, float slope) {
        const float knee = freeboard + beachSlope * slope * std::clamp(inland + 1, 0.0F, options.bank);
        const float held = keptAbove(height, std::lerp(level, blurred, smoothstep(0, options.bank, inland)), knee);
        const float raised = std::lerp(height, held, smoothstep(3 * options.bank, options.bank / 2, inland));
        return std::max(raised, keptAbove(height, floorOf(water), knee));
    };
    heights = mapCells(banked, heights, coast.inland, levels, blur(levels, options.bank / 2),
                       steepness(heights, landOf(coast), options.bank));
    holdWater(heights, water, coast);
    return heights;
}

void holdWater(Grid<float>& heights, const Water& water, const Coast& coast)
{
    const auto held = [&](float height, float inland, int body) {
        const float level = water.levels[body].value_or(0);
        if (inland < 0)
            return level;
        // Filled hollows are exactly level, and `findWater` would take them for water without this slight tilt.
        constexpr float lean = 0.001F; // metres a cell
        return std::max(height, (inland < 2 ? level : floorOf(water)) + freeboard) +
               lean * std::max(0.0F, mostShorePlay - inland);
    };
    heights = mapCells(held, heights, coast.inland, coast.nearest);
}

Grid<float> waterDepths(const Grid<float>& heights, const Coast& coast, float width)
{
    const auto depth = [&](float inland, float slope) {
        return inland < 0 ? 0.6F * slope * width * std::tanh(-inland / width) : 0;
    };
    return mapCells(depth, coast.inland, steepness(heights, landOf(coast), 1.5F * width));
}

Grid<float> shoreNoise(Size size, float play, Random random)
{
    Grid<float> noise(size);
    for (int octave = 0; octave < 3; ++octave)
        addTo(noise, smoothNoise(size, std::max(1.0F, std::ldexp(0.9F * play, -octave)), random.at(octave)),
              0.55F * std::pow(0.5F, static_cast<float>(octave)));
    return noise;
}

Grid<float> displaceShore(const Grid<float>& heights, const Coast& coast, float play, float mostRise,
                          const Grid<float>& noise)
{
    const Grid<float> forms = bandPass(heights, 0.6F, 2 + 0.5F * play);
    const Grid<float> usualForm = blur(mapCells([](float form) { return std::abs(form); }, forms), 8 + play);
    const Grid<float> distance =
        mapCells([&](float inland) { return std::min(std::abs(inland), 3 * play); }, coast.inland);
    const auto shifted = [&](float inland, float form, float usual, float bay, float waterWidth, float landWidth,
                             float slope) {
        const float room = std::clamp(1.25F * std::min(waterWidth, landWidth), 0.0F,
                                      std::min(play, mostRise / std::max(slope, 1e-9F)));
        const float push = bay + groundSway * std::sqrt(play / (room + 0.1F)) * form / (usual + 1e-9F);
        return inland + room * push / std::sqrt(1 + square(push));
    };
    const Mask land = landOf(coast);
    return mapCells(shifted, coast.inland, forms, usualForm, noise,
                    blurWithin(distance, maskOf(std::logical_not<>(), land), 1.5F * play),
                    blurWithin(distance, land, 1.5F * play), steepness(heights, land, 0.7F * play));
}

Grid<int> bodiesWithin(const Grid<float>& inland, const Water& painted, const Coast& coast)
{
    Grid<int> bodies =
        mapCells([](float moved, int body) { return moved < 0 ? body : Water::land; }, inland, painted.bodies);
    std::vector<int> front;
    for (int cell = 0; cell < bodies.count(); ++cell)
        if (bodies[cell] != Water::land && isWaterline(coast.inland[cell]))
            front.push_back(cell);
    flood(bodies.size(), std::move(front), [&](int from, int cell) {
        const bool floods = bodies[cell] == Water::land && inland[cell] < 0 && coast.nearest[cell] == bodies[from];
        if (floods)
            bodies[cell] = bodies[from];
        return floods;
    });
    return bodies;
}

} // namespace ridgeline
