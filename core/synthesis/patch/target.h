#pragma once

#include "core/synthesis/patch/canvas.h"
#include "core/synthesis/patch/source.h"

namespace ridgeline::patch {

/// What the patch at one site should look like: the ground that is there already, and the guide where there is none.
/// Every cost is measured against it, in units where a patch with no landforms at all would cost about 1.
struct Target {
    Grid<float> forms;          ///< heights on the form lattice's square
    std::vector<float> weights; ///< of the form lattice's points; they sum to 1
    PatchStatistics statistics;
    float scale = 1;     ///< metres: the misfit that costs 1
    float levelSpan = 1; ///< metres

    /// The cost of a patch's statistics against the target's. Least squares alone prefers the flattest patches, which
    /// would drain the terrain of relief.
    [[nodiscard]] float costOf(const PatchStatistics& patch) const
    {
        constexpr float reliefWeight = 1.2F;
        constexpr float roughnessWeight = 0.15F;
        // Altitude counts so that summits are copied from summits and floors from floors, and so that a level bed of
        // rock crops out at one height from patch to patch.
        constexpr float levelWeight = 3;
        return reliefWeight * square((patch.relief - statistics.relief) / scale) +
               roughnessWeight * square(patch.logRoughness - statistics.logRoughness) +
               levelWeight * square((patch.level - statistics.level) / levelSpan);
    }
};

/// `ruggedness` is the share of the terrain that has less relief than this site. The patch should be as rough as the
/// example is at that rank, so that the terrain gets the example's mix of smooth and rough ground.
[[nodiscard]] Target readTarget(const Canvas& canvas, const Site& site, const Source& source, float ruggedness);

} // namespace ridgeline::patch
