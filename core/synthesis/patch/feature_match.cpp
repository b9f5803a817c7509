#include "core/synthesis/patch/feature_match.h"

#include "core/synthesis/patch/shortlist.h"

namespace ridgeline::patch {
namespace {

constexpr int featuresTried = 300; ///< the features whose statistics are nearest to the target's
constexpr float joinShare = 0.7F;  ///< of the way to an exit: about half way to the next patch

} // namespace

float profileCost(const Source& source, const Site& site, const Target& target, const Warp& warp)
{
    constexpr int half = 3;
    constexpr float points = 2 * half + 1;
    const float lift = target.statistics.level - source.statisticsAt(warp.frame.centre).level;
    float cost = 0;
    for (std::size_t line = 0; line < site.exits.size(); ++line) {
        const Vec2 exit = site.exits[line];
        const Vec2 across = perpendicular(exit) * (0.8F / half);
        const Vec2 shift = warp.shifts[0] * (1 - joinShare) + warp.shifts[line + 1] * joinShare;
        float sum = 0;
        float squares = 0;
        for (int k = -half; k <= half; ++k) {
            const Vec2 offset = exit * joinShare + across * static_cast<float>(k);
            const float error = sampleBilinear(source.forms, warp.frame(offset) + shift) + lift -
                                sampleBilinear(target.forms, formLattice.positionOf(offset));
            sum += error;
            squares += error * error;
        }
        // A profile of the right shape at the wrong height is half forgiven, since seam removal will level it.
        cost += (squares / points - square(sum / points) / 2) / static_cast<float>(site.exits.size());
    }
    return cost / square(target.scale);
}

std::vector<Warp> matchFeatures(const Source& source, const Site& site, const Knots& knots, const Target& target,
                                const Reuse::Nearby& nearby, int count)
{
    const int degree = static_cast<int>(site.exits.size());
    std::vector<Priced<const Feature*>> features;
    for (const Feature& feature : site.feature == FeatureKind::Ridge ? source.ridges : source.valleys)
        if (std::ssize(feature.exits) == degree)
            features.push_back({target.costOf(source.statisticsAt(feature.centre)), &feature});
    keepCheapest(features, 3 * featuresTried);
    for (auto& [cost, feature] : features)
        cost += nearby.costOf(feature->centre);
    keepCheapest(features, featuresTried);

    std::vector<Priced<Warp>> found;
    std::vector<Vec2> points(degree + 1);
    for (const auto& [cost, feature] : features)
        for (const bool mirrored : {false, true})
            for (int first = 0; first < degree; ++first) {
                points[0] = feature->centre;
                for (int k = 0; k < degree; ++k)
                    points[k + 1] = feature->centre + feature->exits[(first + (mirrored ? degree - k : k)) % degree];
                Warp warp = fitWarp(knots, points, source.radius, mirrored);
                const float shape = deformationWeight * deformationOf(warp) + profileCost(source, site, target, warp);
                found.push_back({cost + shape, std::move(warp)});
            }
    keepCheapest(found, count);

    std::vector<Warp> warps;
    warps.reserve(found.size());
    for (Priced<Warp>& warp : found)
        warps.push_back(std::move(warp.item));
    return warps;
}

} // namespace ridgeline::patch
