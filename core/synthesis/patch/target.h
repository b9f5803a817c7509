#pragma once

#include "core/synthesis/patch/canvas.h"
#include "core/synthesis/patch/source.h"

namespace ridgeline::patch {

/// What the patch at one site should look like: the ground that is there already, and the guide where there is none.
/// Every cost is measured against it, in units where a patch with no landforms at all would cost about 1.
struct Target {
    Grid<float> forms;          ///< heights on the form lattice's square
    std::vector<float> weights; ///< of the form lattice's points; they sum to 1
    PatchStatistics character;
    float scale = 1;     ///< metres: the misfit that costs 1
    float levelSpan = 1; ///< metres

    /// What a patch costs for its character. Least squares alone prefers the flattest, and the land goes dead.
    [[nodiscard]] float costOf(const PatchStatistics& patch) const
    {
        constexpr float reliefWeight = 1.2F;
        constexpr float roughnessWeight = 0.15F;
        constexpr float levelWeight = 0.15F; // summits come from summits, and a gorge from the gorge
        return reliefWeight * square((patch.relief - character.relief) / scale) +
               roughnessWeight * square(patch.logRoughness - character.logRoughness) +
               levelWeight * square((patch.level - character.level) / levelSpan);
    }
};

/// `ruggedness` is the share of the terrain that has less relief than this site. The patch should be as rough as the
/// example is at that rank, so that the terrain gets the example's mix of smooth and rough ground.
[[nodiscard]] Target readTarget(const Canvas& canvas, const Site& site, const Source& source, float ruggedness);

} // namespace ridgeline::patch
