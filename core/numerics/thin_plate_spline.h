#pragma once

#include "core/grid/grid.h"

#include <span>

namespace ridgeline {

/// Thin-plate splines (Bookstein 1989) through one set of knots.
///
/// A spline is linear in the values at its knots. So the system is solved once here, and each spline after that is a
/// weighted sum. Knots that are collinear or coincide leave it undetermined; then it takes the least tilt that fits.
class ThinPlateSpline {
public:
    explicit ThinPlateSpline(std::vector<Vec2> knots);

    /// How much the value at each knot counts at each point: a row for each knot and a column for each point.
    [[nodiscard]] Grid<float> weightsAt(std::span<const Vec2> points) const;

    /// The integral of the squared second derivatives of the spline through these values. Zero for an affine map.
    [[nodiscard]] float bendingEnergy(std::span<const Vec2> values) const;

private:
    std::vector<Vec2> knots_;
    Vec2 centre_;
    float scale_ = 1;          ///< the knots' radius, by which lengths are normalised
    Grid<float> coefficients_; ///< a column for each knot; a row for each radial term, then for 1, x and y
};

} // namespace ridgeline
