#include "core/synthesis/simulation/mesas.h"

#include "core/grid/statistics.h"
#include "core/synthesis/simulation/alluvium.h"
#include "core/synthesis/simulation/fields.h"
#include "core/synthesis/simulation/landslides.h"
#include "core/synthesis/simulation/strata.h"

#include <array>

namespace ridgeline::simulation {

Grid<float> mesas(const Grid<float>& shelter, float share, Random random, const Progress& progress)
{
    // Distances are measured as the heights of slopes of about 0.3, which are uneven so that no outline is an arc.
    const Grid<float> slopes = logNormalNoise(shelter.size(), 0.3F, 0.3F, {40, 300}, random.at(0));
    constexpr float far = 1000;
    constexpr float retreat = 36;
    constexpr float rim = 298; // the sum of the runs of the beds, up to the top of the main cliff
    static constexpr std::array beds{
        Bed{130, 10},   Bed{70, 16},     Bed{4, 10, 16}, Bed{36, 22, 5}, // the apron and a ledge
        Bed{50, 95, 3}, Bed{10, 110},                                    // talus and the main cliff
        Bed{55, 10},    Bed{25, 35, 14}, Bed{6, 30}, // the top, and an upper tier on the wider mesas
    };

    // Cliffs retreat from the lowland, which leaves round alcoves between pointed spurs and buttes.
    const float lowland = Distribution(shelter).quantile(1 - share);
    const Grid<float> inward = limitSlopes(
        mapCells([&](float value) { return value > lowland ? far : 0; }, fillHollows(shelter, workingCell, progress)),
        slopes, workingCell);
    const Grid<float> outward =
        limitSlopes(mapCells([&](float in) { return in > retreat ? retreat - in : far; }, inward), slopes, workingCell);
    return exposeBeds(mapCells([&](float out) { return rim - out; }, outward), beds, 0.08F, random.at(1));
}

} // namespace ridgeline::simulation
