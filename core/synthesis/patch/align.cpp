#include "core/synthesis/patch/align.h"

#include <Eigen/Cholesky>

#include <array>
#include <limits>

namespace ridgeline::patch {
namespace {

constexpr int alignRounds = 2;
/// The cost of moving a knot by one radius in one step. It keeps the solve stable on flat ground.
constexpr float damping = 0.1F;

/// The strain of `deformationOf`, to first order in the shifts. Sliding and turning are free.
Eigen::MatrixXf strainMatrix(const Warp& warp, int unknowns)
{
    const std::vector<Vec2>& offsets = warp.knots->offsets;
    const int knots = static_cast<int>(offsets.size());
    const float weight = 2 * deformationWeight / static_cast<float>(knots * (knots - 1));
    Eigen::MatrixXf strain = Eigen::MatrixXf::Zero(unknowns, unknowns);
    for (int a = 0; a < knots; ++a)
        for (int b = 0; b < a; ++b) {
            const Vec2 span = warp.frame.along(offsets[a] - offsets[b]);
            const Vec2 pull = span / (dot(span, span) + 1e-3F);
            const std::array index{2 * a, 2 * a + 1, 2 * b, 2 * b + 1};
            const std::array rate{pull.x, pull.y, -pull.x, -pull.y};
            for (int i = 0; i < 4; ++i)
                for (int j = 0; j < 4; ++j)
                    strain(index[i], index[j]) += weight * rate[i] * rate[j];
        }
    return strain;
}

} // namespace

Fit measureFit(const Source& source, const Target& target, const Warp& warp)
{
    const Grid<Vec2> map = warp.map();
    const Grid<float>& clearance = source.exemplar->clearance;
    const float roughLift = target.statistics.level - source.statisticsAt(warp.frame.centre).level;
    const bool nearUnusable = clearance.nearest(warp.frame.centre) < 2 * source.radius;
    float mean = 0;
    float squares = 0;
    for (int point = 0; point < formLattice.count(); ++point) {
        const int node = formLattice.nodes()[point];
        if (nearUnusable && (!clearance.covers(map[node]) || clearance.nearest(map[node]) < 0.75F * source.searchStep))
            return {roughLift, std::numeric_limits<float>::infinity()};
        const float error = target.forms[node] - sampleBilinear(source.forms, map[node]) - roughLift;
        mean += target.weights[point] * error;
        squares += target.weights[point] * error * error;
    }
    return {roughLift + mean, (squares - mean * mean) / square(target.scale)};
}

Warp align(const Source& source, const Target& target, Warp warp)
{
    // The unknowns are the shift of each knot, then the lift.
    const int knots = static_cast<int>(warp.shifts.size());
    const int unknowns = 2 * knots + 1;
    const Eigen::MatrixXf strain = strainMatrix(warp, unknowns);
    const float roughLift = target.statistics.level - source.statisticsAt(warp.frame.centre).level;
    Eigen::MatrixXf rates(unknowns, formLattice.count());
    Eigen::VectorXf errors(formLattice.count());
    Eigen::VectorXf shifts = Eigen::VectorXf::Zero(unknowns);

    for (int round = 0; round < alignRounds; ++round) {
        const Grid<Vec2> map = warp.map();
        for (int point = 0; point < formLattice.count(); ++point) {
            const int node = formLattice.nodes()[point];
            const float weight = std::sqrt(target.weights[point]) / target.scale;
            const float height = sampleBilinear(source.forms, map[node]);
            const Vec2 slope{sampleBilinear(source.forms, map[node] + Vec2{1, 0}) - height,
                             sampleBilinear(source.forms, map[node] + Vec2{0, 1}) - height};
            for (int knot = 0; knot < knots; ++knot) {
                const Vec2 rate = slope * (weight * warp.knots->weights(node, knot));
                rates(2 * knot, point) = rate.x;
                rates(2 * knot + 1, point) = rate.y;
            }
            rates(2 * knots, point) = weight;
            errors(point) = weight * (target.forms[node] - height - roughLift);
        }
        for (int knot = 0; knot < knots; ++knot) {
            shifts(2 * knot) = warp.shifts[knot].x;
            shifts(2 * knot + 1) = warp.shifts[knot].y;
        }
        Eigen::MatrixXf normal = strain;
        normal.selfadjointView<Eigen::Lower>().rankUpdate(rates);
        normal.diagonal().head(2 * knots).array() += damping / square(source.radius);
        const Eigen::VectorXf step = normal.llt().solve(rates * errors - strain * shifts);
        if (!step.allFinite())
            break;
        for (int knot = 0; knot < knots; ++knot)
            warp.shifts[knot] += {step(2 * knot), step(2 * knot + 1)};
    }
    return warp;
}

} // namespace ridgeline::patch
