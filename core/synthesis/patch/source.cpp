#include "core/synthesis/patch/source.h"

#include "core/grid/blur.h"
#include "core/grid/error.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/synthesis/layout_options.h"
#include "core/synthesis/patch/lattice.h"

#include <string>

namespace ridgeline::patch {
namespace {

/// The clearance that the centre of a patch needs, in radii: room for the filters and a little bending.
constexpr float roomNeeded = 1.2F;

int largestFittingPatch(const Exemplar& exemplar)
{
    // The nearest point of the search grid may be a tenth of a radius from the roomiest place.
    return static_cast<int>(2 * (rangeOf(exemplar.clearance).max - 1) / (roomNeeded + 0.1F));
}

std::vector<Feature> listFeatures(const Exemplar& exemplar, FeatureKind kind, float radius)
{
    const FeatureGraph& graph = exemplar.features(kind);
    std::vector<Feature> features;
    for (int point = 0; point < std::ssize(graph); ++point) {
        const FeaturePoint& here = graph[point];
        if (exemplar.clearance.nearest(here.position) < roomNeeded * radius)
            continue;
        std::vector<Vec2> exits = exitsAround(graph, point, exitRadius * radius);
        if (here.degree() == 2 && exits.size() >= 2) {
            // A path carries on past the branches near it, by the two lines that are most nearly opposite.
            std::vector<Vec2> through{exits[0], exits[1]};
            for (std::size_t a = 0; a < exits.size(); ++a)
                for (std::size_t b = a + 1; b < exits.size(); ++b)
                    if (dot(exits[a], exits[b]) < dot(through[0], through[1]))
                        through = {exits[a], exits[b]};
            features.push_back({here.position, std::move(through)});
        } else if ((here.degree() > 2 && exits.size() > 2) || (here.degree() == 1 && exits.size() == 1)) {
            features.push_back({here.position, std::move(exits)});
        }
    }
    return features;
}

/// How many centres each tile should span along one side, so that the least is transformed in all.
int centresPerTile(int centres, int rim)
{
    constexpr int longestTransform = 160; // larger ones fall out of the cache
    const auto work = [&](int span) { return (centres + span - 1) / span * Correlator::fastLength(span + rim); };
    int best = std::min(centres, longestTransform - rim);
    for (int span = best - 1; span >= 3 * rim; --span)
        if (work(span) < work(best))
            best = span;
    return best;
}

void cutTiles(Source& source, const Grid<float>& forms)
{
    const int reach = formLattice.stepsToRim();
    const Rect centres = forms.bounds().grown(-reach);
    const Size span{centresPerTile(centres.width(), 2 * reach), centresPerTile(centres.height(), 2 * reach)};
    source.correlator = std::make_unique<Correlator>(Size{span.width + 2 * reach, span.height + 2 * reach});
    for (int top = centres.top; top < centres.bottom; top += span.height)
        for (int left = centres.left; left < centres.right; left += span.width) {
            const Rect area = Rect{left, top, left + span.width, top + span.height}.intersected(centres);
            if (const Mask whole = source.whole.cropped(area); std::count(whole.begin(), whole.end(), 1) == 0)
                continue;
            const Grid<float> image =
                mapCells([&](float height) { return height - source.middleLevel; }, forms.cropped(area.grown(reach)));
            source.tiles.push_back({area, source.correlator->transformImage(image)});
        }
}

} // namespace

int choosePatchSize(const Exemplar& exemplar, Size terrain)
{
    constexpr float spacingsPerPatch = 4.5F;
    constexpr float patchesPerExample = 6; // along the side of a square of its area
    const float exampleSide =
        std::sqrt(static_cast<float>(std::count(exemplar.usable.begin(), exemplar.usable.end(), 1)));
    const float wanted = std::min({std::clamp(spacingsPerPatch * exemplar.ridgeSpacing, 64.0F, 112.0F),
                                   exampleSide / patchesPerExample, static_cast<float>(terrain.longer()) / 6});
    const int roomy = largestFittingPatch(exemplar) * 2 / 3;
    return std::max(smallestPatch, std::min(static_cast<int>(wanted), roomy) / 2 * 2);
}

Source prepareSource(const Exemplar& exemplar, int patchSize, const Progress& progress)
{
    if (const int largest = largestFittingPatch(exemplar); patchSize > largest)
        throw Error(phrase("patches of %1 cells do not fit in the example, which has room for %2", patchSize, largest));
    const float radius = static_cast<float>(patchSize) / 2;
    const float step = formStep(radius);
    Source source{&exemplar, patchSize, radius, step, blur(exemplar.terrain.heights, formBlur(radius))};

    const Grid<float> forms = subsample(source.forms, step);
    const Grid<float> detail = mapCells([](float height, float form) { return std::abs(height - form); },
                                        exemplar.terrain.heights, source.forms);
    source.statistics = measurePatches(forms, subsample(blur(detail, formBlur(radius)), step));
    source.whole = mapCells([&](float room) -> std::uint8_t { return room >= roomNeeded * radius; },
                            subsample(exemplar.clearance, step));
    progress.report(0.5F);

    const Distribution levels = distributionOf(source.statistics, &PatchStatistics::level, source.whole);
    source.logRoughnesses = distributionOf(source.statistics, &PatchStatistics::logRoughness, source.whole);
    source.usualRelief =
        std::max(distributionOf(source.statistics, &PatchStatistics::relief, source.whole).quantile(0.5F),
                 0.1F * exemplar.localRelief);
    source.levelSpan = levels.quantile(0.95F) - levels.quantile(0.05F) + source.usualRelief;
    source.middleLevel = levels.quantile(0.5F);
    cutTiles(source, forms);
    progress.report(0.7F);

    concurrently({[&] { source.ridges = listFeatures(exemplar, FeatureKind::Ridge, radius); },
                  [&] { source.valleys = listFeatures(exemplar, FeatureKind::Valley, radius); }});
    progress.report(1);
    return source;
}

} // namespace ridgeline::patch
