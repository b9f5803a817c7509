#pragma once

#include "core/grid/grid.h"

namespace ridgeline::patch {

/// The points at which a round patch is sampled: those of a square grid that lie within its rim.
/// Offsets are in radii from the centre, so one lattice serves every size of patch.
class Lattice {
public:
    explicit Lattice(int stepsToRim) : stepsToRim_(stepsToRim)
    {
        const int side = size().width;
        for (int node = 0; node < side * side; ++node) {
            const int row = node / side;
            const Vec2 offset = offsetOf(node - row * side, row);
            if (length(offset) <= 1.001F) {
                offsets_.push_back(offset);
                nodes_.push_back(node);
            }
        }
    }

    [[nodiscard]] int stepsToRim() const { return stepsToRim_; }
    /// The size of the square grid.
    [[nodiscard]] Size size() const { return {2 * stepsToRim_ + 1, 2 * stepsToRim_ + 1}; }
    [[nodiscard]] Vec2 offsetOf(int x, int y) const
    {
        return cellCentre(x - stepsToRim_, y - stepsToRim_) / static_cast<float>(stepsToRim_);
    }
    /// Where an offset lies on the square grid.
    [[nodiscard]] Vec2 positionOf(Vec2 offset) const { return (offset + Vec2{1, 1}) * static_cast<float>(stepsToRim_); }

    [[nodiscard]] int count() const { return static_cast<int>(offsets_.size()); }
    [[nodiscard]] const std::vector<Vec2>& offsets() const { return offsets_; }
    /// Each point's index in the square grid.
    [[nodiscard]] const std::vector<int>& nodes() const { return nodes_; }

private:
    int stepsToRim_;
    std::vector<Vec2> offsets_;
    std::vector<int> nodes_;
};

/// The lattice on which landforms are compared.
inline const Lattice formLattice(8);

/// The finer lattice on which seams are cut.
inline const Lattice seamLattice(16);

/// How far from the centre a patch's ridge or valley lines are pinned by its warp, in radii.
constexpr float exitRadius = 0.75F;

/// Cells between the points of the form lattice.
[[nodiscard]] inline float formStep(float radius)
{
    return radius / static_cast<float>(formLattice.stepsToRim());
}

/// The blur, in cells, that leaves the landforms that the form lattice can hold.
[[nodiscard]] inline float formBlur(float radius)
{
    return formStep(radius) / 2;
}

/// How much a point of a patch counts when landforms are compared. The rim is likely to be cut away.
[[nodiscard]] inline float windowWeight(Vec2 offset)
{
    return smoothstep(1.1F, 0.7F, length(offset));
}

} // namespace ridgeline::patch
