#include "core/synthesis/simulation/strata.h"

#include "core/synthesis/simulation/fields.h"

namespace ridgeline::simulation {

Grid<float> exposeBeds(const Grid<float>& heights, std::span<const Bed> beds, float plateau, Random random)
{
    Grid<float> result(heights.size());
    Grid<float> wander(heights.size());
    float foot = 0;
    int index = 0;
    for (const Bed& bed : beds) {
        // A bed with no raggedness of its own follows the bed below, as a cliff follows the talus at its foot.
        if (bed.ragged > 0)
            wander = mapCells([&](float noise) { return bed.ragged * noise; },
                              fractalNoise(heights.size(), {40, 700, 0.6F}, random.at(index++)));
        const auto share = [&](float height, float shift) {
            return std::clamp((height + shift - foot) / bed.run, 0.0F, 1.0F);
        };
        addTo(result, mapCells(share, heights, wander), bed.thickness);
        foot += bed.run;
    }
    addTo(result, mapCells([&](float height) { return std::max(height - foot, 0.0F); }, heights), plateau);
    return result;
}

} // namespace ridgeline::simulation
