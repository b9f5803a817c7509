#pragma once

#include "core/numerics/min_cut.h"
#include "core/synthesis/patch/schedule.h"

namespace ridgeline::patch {

enum class Cover : std::uint8_t {
    Empty,
    Filled,
    Fixed, ///< the core of a feature's patch, or ground that must stay: later patches leave it alone
};

/// The terrain while it is being pieced together.
struct Canvas {
    /// `ground` is the guide where `covered` is empty, and finished terrain elsewhere.
    Canvas(Grid<float> ground, Grid<Cover> covered, float patchRadius);
    Canvas(const Grid<float>& guide, float patchRadius) : Canvas(guide, Grid<Cover>(guide.size()), patchRadius) {}

    float radius;        ///< of a patch, in cells
    Grid<float> heights; ///< the patches as they were laid, and the guide where there is none yet
    Grid<Vec2> steps;    ///< the patches' gradients, blended across seams; the terrain is integrated from them
    Grid<Cover> cover;
};

/// A piece of the example, as it would be laid.
struct Patch {
    const Grid<float>* example = nullptr;
    Grid<Vec2> map; ///< from `Warp::map`
    float lift = 0; ///< metres added to the example's heights
};

/// What lies under a site before its patch is laid, on the seam lattice's square.
struct Overlap {
    Grid<float> heights;
    Grid<Side> sides;
};

[[nodiscard]] Overlap readOverlap(const Canvas& canvas, const Site& site);

/// The graph cut between the ground that is there and the patch. Its cost is in metres.
[[nodiscard]] Seam findSeam(const Overlap& overlap, const Patch& patch);

/// Lays the patch on the new side of the seam, and on all empty ground under it.
void layPatch(Canvas& canvas, const Site& site, const Patch& patch, const Seam& seam);

} // namespace ridgeline::patch
