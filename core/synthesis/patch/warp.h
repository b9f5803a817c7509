#pragma once

#include "core/grid/resample.h"
#include "core/numerics/thin_plate_spline.h"
#include "core/synthesis/patch/lattice.h"

namespace ridgeline::patch {

/// Where a patch lies in the example, turned and perhaps mirrored. Maps offsets in radii to the example's cells.
struct Frame {
    Vec2 centre;
    Vec2 east; ///< one radius east in the terrain is this far in the example
    bool mirrored = false;

    [[nodiscard]] Vec2 south() const { return mirrored ? -perpendicular(east) : perpendicular(east); }
    [[nodiscard]] Vec2 along(Vec2 offset) const { return east * offset.x + south() * offset.y; }
    [[nodiscard]] Vec2 operator()(Vec2 offset) const { return centre + along(offset); }
};

/// The knots of a thin-plate spline over a patch: its centre, then the exits of its lines, then enough others to fill
/// the wide gaps. With only the three knots of a path the map would be affine, and singular where the path is straight.
struct Knots {
    /// `exits` are offsets in radii, in order of angle. There may be none.
    explicit Knots(const std::vector<Vec2>& exits);

    std::vector<Vec2> offsets; ///< radii
    ThinPlateSpline spline;
    Grid<float> weights; ///< of each knot, at each node of the form lattice's square
};

/// A frame with a thin-plate bend on top. The knots must outlive it.
struct Warp {
    Frame frame;
    const Knots* knots = nullptr;
    std::vector<Vec2> shifts; ///< of each knot from where the frame puts it, in the example's cells

    Warp(const Frame& rigid, const Knots& over) : frame(rigid), knots(&over), shifts(over.offsets.size()) {}

    /// Where each node of the form lattice's square lies in the example. The bend is smooth, so `sampleMap` can
    /// interpolate the rest.
    [[nodiscard]] Grid<Vec2> map() const;
};

/// Where an offset in radii lies in the example, by a warp's map.
[[nodiscard]] inline Vec2 sampleMap(const Grid<Vec2>& map, Vec2 offset)
{
    return sampleBilinear(map, formLattice.positionOf(offset));
}

/// The warp that takes the first knots to these points of the example, with the frame that leaves the least to bend.
[[nodiscard]] Warp fitWarp(const Knots& knots, std::span<const Vec2> points, float radius, bool mirrored);

/// The mean squared strain between the knots, plus a little of the bending energy. Zhou et al. penalise only bending,
/// but an affine stretch or shear has no bending energy and still smears the land.
[[nodiscard]] float deformationOf(const Warp& warp);

/// The weight of deformation against the landforms' misfit: a strain of 0.1 costs as much as an RMS misfit of 0.28.
constexpr float deformationWeight = 8;

} // namespace ridgeline::patch
