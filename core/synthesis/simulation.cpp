#include "core/synthesis/simulation.h"

#include "core/grid/error.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/simulation/alluvium.h"
#include "core/synthesis/simulation/fields.h"
#include "core/synthesis/simulation/landscapes.h"

namespace ridgeline {
namespace {

struct Recipe {
    Grid<float> (*simulate)(Size, Random, const Progress&) = nullptr;
    float lowest = 0; ///< metres above the sea
};

/// The recipes, in the order of `Landform`.
constexpr std::array<Recipe, landformNames.size()> recipes{{{simulation::alpineLand, 900},
                                                            {simulation::canyonLand, 900},
                                                            {simulation::hillLand, 120},
                                                            {simulation::glacialLand, 600},
                                                            {simulation::volcanicLand, 500},
                                                            {simulation::desertLand, 800}}};

} // namespace

HeightField simulateLand(const SimulationOptions& options, const Progress& progress)
{
    if (options.side < smallestSimulation || options.side > largestSimulation)
        throw Error(phrase("a simulation's side must be from %1 to %2", smallestSimulation, largestSimulation));
    constexpr float cellSize = 30; // metres
    const int kind = static_cast<int>(options.landform);
    const Recipe& recipe = recipes.at(kind);

    // The land falls away towards the edges that it drains by, so a rim is simulated and then cropped.
    const int rim = std::max(options.side / 9, 32);
    const int whole = options.side + 2 * rim;
    const int working = static_cast<int>(static_cast<float>(whole) * cellSize / simulation::workingCell);
    Grid<float> heights = resample(
        recipe.simulate({working, working}, Random(options.seed).at(kind), progress.part(0, 0.95F)), {whole, whole});
    heights = simulation::fillHollows(heights.cropped(heights.bounds().grown(-rim)), cellSize, progress);
    const float lift = recipe.lowest - rangeOf(heights).min;
    progress.report(1);
    return {mapCells([&](float height) { return height + lift; }, heights), cellSize};
}

} // namespace ridgeline
