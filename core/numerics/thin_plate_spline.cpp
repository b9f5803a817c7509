#include "core/numerics/thin_plate_spline.h"

#include <Eigen/QR>

#include <numbers>

namespace ridgeline {
namespace {

/// The radial basis function of a thin plate: r² log r.
float radialTerm(Vec2 offset)
{
    const float squared = dot(offset, offset);
    return squared > 0 ? 0.5F * squared * std::log(squared) : 0;
}

} // namespace

ThinPlateSpline::ThinPlateSpline(std::vector<Vec2> knots) : knots_(std::move(knots))
{
    const int count = static_cast<int>(knots_.size());
    for (const Vec2 knot : knots_)
        centre_ += knot / static_cast<float>(count);
    for (const Vec2 knot : knots_)
        scale_ = std::max(scale_, length(knot - centre_));
    for (Vec2& knot : knots_)
        knot = (knot - centre_) / scale_;

    Eigen::MatrixXd system = Eigen::MatrixXd::Zero(count + 3, count + 3);
    for (int i = 0; i < count; ++i) {
        for (int j = 0; j < count; ++j)
            system(i, j) = radialTerm(knots_[i] - knots_[j]);
        system(i, count) = system(count, i) = 1;
        system(i, count + 1) = system(count + 1, i) = knots_[i].x;
        system(i, count + 2) = system(count + 2, i) = knots_[i].y;
    }
    // The threshold makes nearly collinear knots count as collinear, where the exact answer would tilt wildly.
    Eigen::CompleteOrthogonalDecomposition<Eigen::MatrixXd> decomposition(count + 3, count + 3);
    decomposition.setThreshold(1e-4);
    decomposition.compute(system);
    const Eigen::MatrixXd solution = decomposition.solve(Eigen::MatrixXd::Identity(count + 3, count));

    coefficients_ = Grid<float>({count, count + 3});
    for (int term = 0; term < count + 3; ++term)
        for (int knot = 0; knot < count; ++knot)
            coefficients_(knot, term) = static_cast<float>(solution(term, knot));
}

Grid<float> ThinPlateSpline::weightsAt(std::span<const Vec2> points) const
{
    const int count = coefficients_.width();
    Grid<float> weights({static_cast<int>(points.size()), count});
    for (int column = 0; column < weights.width(); ++column) {
        const auto add = [&](int term, float value) {
            for (int knot = 0; knot < count; ++knot)
                weights(column, knot) += value * coefficients_(knot, term);
        };
        const Vec2 point = (points[column] - centre_) / scale_;
        for (int term = 0; term < count; ++term)
            add(term, radialTerm(point - knots_[term]));
        add(count, 1);
        add(count + 1, point.x);
        add(count + 2, point.y);
    }
    return weights;
}

float ThinPlateSpline::bendingEnergy(std::span<const Vec2> values) const
{
    float energy = 0;
    for (int i = 0; i < coefficients_.width(); ++i)
        for (int j = 0; j < coefficients_.width(); ++j)
            energy += coefficients_(i, j) * dot(values[i] - values[0], values[j] - values[0]);
    return std::max(0.0F, 8 * std::numbers::pi_v<float> * energy / square(scale_));
}

} // namespace ridgeline
