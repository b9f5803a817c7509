#include "core/synthesis/patch/choice.h"

#include "core/synthesis/patch/align.h"
#include "core/synthesis/patch/feature_match.h"
#include "core/synthesis/patch/search.h"
#include "core/synthesis/patch/shortlist.h"

#include <optional>

namespace ridgeline::patch {
namespace {

constexpr int searchedCount = 16;
constexpr int featureCount = 40;
constexpr int alignedCount = 8;
constexpr int cutCount = 3;

constexpr float profileWeight = 0.3F;
constexpr float seamWeight = 0.0075F;
/// The extra cost of a patch on a stroke that is not one of the example's own ridges or valleys. It is finite because
/// an example may have no feature of that kind.
constexpr float nonFeatureCost = 0.05F;

struct Candidate {
    Warp warp;
    float surcharge = 0;
    float lift = 0;
};

const Knots& groundKnots()
{
    static const Knots knots({});
    return knots;
}

} // namespace

Choice choosePatch(const Source& source, const Canvas& canvas, const Site& site, const Target& target,
                   const Reuse& reuse, Random random)
{
    const std::optional<Knots> ownKnots = site.exits.empty() ? std::nullopt : std::optional<Knots>(site.exits);
    const Knots& knots = ownKnots ? *ownKnots : groundKnots();
    const Reuse::Nearby nearby = reuse.around(site.centre());
    const auto priced = [&](Warp warp, float surcharge) -> Priced<Candidate> {
        const Fit fit = measureFit(source, target, warp);
        const float cost = fit.misfit + target.costOf(source.statisticsAt(warp.frame.centre)) + surcharge +
                           deformationWeight * deformationOf(warp) +
                           source.grainCostOf(warp.frame.east, warp.frame.mirrored) +
                           profileWeight * profileCost(source, site, target, warp);
        return {cost, {std::move(warp), surcharge, fit.lift}};
    };

    std::vector<Priced<Candidate>> candidates;
    const auto consider = [&](Warp warp, float extra) {
        const float surcharge = extra + nearby.costOf(warp.frame.centre);
        candidates.push_back(priced(std::move(warp), surcharge));
    };
    const float unmatched = site.feature ? nonFeatureCost : 0;
    for (const Frame& frame : searchByCorrelation(source, target, reuse, nearby, searchedCount, random))
        consider({frame, knots}, unmatched);
    for (const Frame& frame : nearby.continuations)
        consider({frame, knots}, unmatched);
    if (!site.exits.empty())
        for (Warp& warp : matchFeatures(source, site, knots, target, nearby, featureCount))
            consider(std::move(warp), 0);

    keepCheapest(candidates, alignedCount);
    for (Priced<Candidate>& candidate : candidates) {
        Priced<Candidate> aligned = priced(align(source, target, candidate.item.warp), candidate.item.surcharge);
        if (aligned.cost < candidate.cost)
            candidate = std::move(aligned);
    }

    keepCheapest(candidates, cutCount);
    const Overlap overlap = readOverlap(canvas, site);
    std::vector<Priced<Choice>> choices;
    for (const auto& [cost, candidate] : candidates) {
        Patch patch{&source.exemplar->terrain.heights, candidate.warp.map(), candidate.lift};
        Seam seam = findSeam(overlap, patch);
        choices.push_back(
            {cost + seamWeight * seam.cost / target.scale, {candidate.warp.frame, std::move(patch), std::move(seam)}});
    }
    keepCheapest(choices, 1);
    return std::move(choices.at(0).item);
}

} // namespace ridgeline::patch
