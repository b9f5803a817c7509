#include "core/synthesis/patch/warp.h"

#include <numbers>

namespace ridgeline::patch {
namespace {

std::vector<Vec2> knotOffsets(const std::vector<Vec2>& exits)
{
    constexpr float fullTurn = 2 * std::numbers::pi_v<float>;
    constexpr float usualGap = fullTurn / 6;
    std::vector<Vec2> offsets{Vec2{}};
    offsets.insert(offsets.end(), exits.begin(), exits.end());
    if (exits.empty())
        offsets.push_back({exitRadius, 0});

    const std::size_t last = offsets.size() - 1;
    for (std::size_t k = 1; k <= last; ++k) {
        const float from = angleOf(offsets[k]);
        const float gap = (k < last ? angleOf(offsets[k + 1]) : angleOf(offsets[1]) + fullTurn) - from;
        const int parts = static_cast<int>(std::lround(gap / usualGap));
        for (int part = 1; part < parts; ++part)
            offsets.push_back(directionAt(from + gap * static_cast<float>(part) / static_cast<float>(parts)) *
                              exitRadius);
    }
    return offsets;
}

std::vector<Vec2> squareNodes()
{
    std::vector<Vec2> nodes;
    for (int y = 0; y < formLattice.size().height; ++y)
        for (int x = 0; x < formLattice.size().width; ++x)
            nodes.push_back(formLattice.offsetOf(x, y));
    return nodes;
}

} // namespace

Knots::Knots(const std::vector<Vec2>& exits)
    : offsets(knotOffsets(exits)), spline(offsets), weights(spline.weightsAt(squareNodes()))
{
}

Grid<Vec2> Warp::map() const
{
    Grid<Vec2> nodes(formLattice.size());
    for (int y = 0; y < nodes.height(); ++y)
        for (int x = 0; x < nodes.width(); ++x)
            nodes(x, y) = frame(formLattice.offsetOf(x, y));
    for (int knot = 0; knot < std::ssize(shifts); ++knot) {
        const Vec2 shift = shifts[knot];
        const float* weights = knots->weights.row(knot);
        if (shift != Vec2{})
            for (int node = 0; node < nodes.count(); ++node)
                nodes[node] += shift * weights[node];
    }
    return nodes;
}

Warp fitWarp(const Knots& knots, std::span<const Vec2> points, float radius, bool mirrored)
{
    // Procrustes fit about the first knot, the centre: the best rotation is the weighted mean of each knot's rotation.
    Vec2 turn;
    for (std::size_t k = 1; k < points.size(); ++k) {
        const Vec2 from{knots.offsets[k].x, mirrored ? -knots.offsets[k].y : knots.offsets[k].y};
        const Vec2 to = points[k] - points[0];
        turn += {dot(from, to), cross(from, to)};
    }
    Warp warp({points[0], normalised(turn) * radius, mirrored}, knots);
    for (std::size_t k = 1; k < points.size(); ++k)
        warp.shifts[k] = points[k] - warp.frame(knots.offsets[k]);
    return warp;
}

float deformationOf(const Warp& warp)
{
    const float radius = length(warp.frame.east);
    const std::vector<Vec2>& offsets = warp.knots->offsets;
    float strain = 0;
    int pairs = 0;
    for (std::size_t a = 0; a < offsets.size(); ++a)
        for (std::size_t b = 0; b < a; ++b, ++pairs) {
            const Vec2 before = warp.frame.along(offsets[a] - offsets[b]);
            strain += square(length(before + warp.shifts[a] - warp.shifts[b]) / (length(before) + 1e-3F) - 1);
        }
    constexpr float bendingWeight = 0.01F;
    return strain / static_cast<float>(pairs) +
           bendingWeight * warp.knots->spline.bendingEnergy(warp.shifts) / square(radius);
}

} // namespace ridgeline::patch
