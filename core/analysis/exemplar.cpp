#include "core/analysis/exemplar.h"

#include "core/analysis/features.h"
#include "core/analysis/octaves.h"
#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/error.h"
#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

#include <string>

namespace ridgeline {
namespace {

/// The least clearance that holds a patch of the smallest size.
constexpr float leastClearance = 12;

/// Marks the blocks that are exactly level, as surveys record seas and lakes. Copied onto a hillside, they would become
/// featureless tilted plates.
Mask levelBlocks(const Grid<float>& heights)
{
    constexpr int block = 8;
    const Mask level = tabulate(reducedSize(heights.size(), block), [&](int column, int row) -> std::uint8_t {
        for (int y = row * block - 2; y < (row + 1) * block + 2; ++y)
            for (int x = column * block - 2; x < (column + 1) * block + 2; ++x)
                if (std::abs(heights.clamped(x, y) - heights(column * block, row * block)) > 1e-3F)
                    return 0;
        return 1;
    });
    return tabulate(heights.size(), [&](int x, int y) { return level(x / block, y / block); });
}

void exclude(Exemplar& exemplar, const Mask& excluded)
{
    const Size size = excluded.size();
    const Grid<float> distance = distanceTransform(excluded).distance;
    exemplar.usable = mapCells([](std::uint8_t out) -> std::uint8_t { return !out; }, excluded);
    exemplar.clearance = tabulate(size, [&](int x, int y) {
        const int toEdge = std::min({x + 1, y + 1, size.width - x, size.height - y});
        return std::min(distance(x, y), static_cast<float>(toEdge));
    });
}

void findUsableGround(Exemplar& exemplar, const Mask& voids)
{
    const Mask level = levelBlocks(exemplar.terrain.heights);
    const Mask excluded = mapCells([](std::uint8_t a, std::uint8_t b) -> std::uint8_t { return a || b; }, level, voids);
    exclude(exemplar, excluded);
    if (rangeOf(exemplar.clearance).max >= 2 * leastClearance)
        return;
    exclude(exemplar, voids); // little but level ground is left, so it is part of the look
    if (rangeOf(exemplar.clearance).max < leastClearance)
        throw Error(phrase("the example has too many voids: it needs a whole piece at least %1 cells across",
                           2 * static_cast<int>(leastClearance)));
}

bool isFlat(const Exemplar& exemplar)
{
    // A tilted plane is as useless as a level one, so look for curvature beyond the rounding of the heights.
    const Grid<float>& h = exemplar.terrain.heights;
    const Range range = rangeOf(h);
    const float rounding = 2e-6F * std::max(std::abs(range.min), std::abs(range.max));
    for (int y = 1; y + 1 < h.height(); ++y)
        for (int x = 1; x + 1 < h.width(); ++x)
            if (exemplar.clearance(x, y) > 2 &&
                std::abs(h(x - 1, y) + h(x + 1, y) + h(x, y - 1) + h(x, y + 1) - 4 * h(x, y)) > rounding)
                return false;
    return true;
}

/// Estimates the ridge spacing. Between parallel ridges, ground lies on average a quarter of the spacing from the
/// nearest. Using the middle quantiles of that distance ignores plains that have no ridges.
float spacingOf(const FeatureGraph& ridges, const Mask& usable)
{
    const Grid<float> distance = distanceTransform(rasterise(ridges, usable.size())).distance;
    const float farthest = static_cast<float>(usable.size().longer());
    const Distribution distances(mapCells([&](float d) { return std::min(d, farthest); }, distance), usable);
    float sum = 0;
    for (const float share : {0.3F, 0.4F, 0.5F, 0.6F, 0.7F})
        sum += distances.quantile(share);
    return 4 * sum / 5;
}

/// Canyons make the landforms' heights lopsided: most are a little above the ground around, and a few are far below it.
float incisionOf(const Grid<float>& landforms, const Mask& usable)
{
    const auto moment = [&](int power) {
        double sum = 0;
        for (int cell = 0; cell < landforms.count(); ++cell)
            sum += usable[cell] ? std::pow(static_cast<double>(landforms[cell]), power) : 0;
        return sum / std::max(1, countMarked(usable));
    };
    const double skewness = moment(3) / std::pow(moment(2) + 1e-12, 1.5);
    return smoothstep(0.2F, -0.5F, static_cast<float>(skewness));
}

/// The share of the lower half of the ground that is far gentler than the whole.
float plainShareOf(const Grid<float>& heights, const Mask& usable)
{
    const Grid<float> slopes = tabulate(heights.size(), [&](int x, int y) { return length(riseAt(heights, x, y)); });
    const float gentle = 0.25F * meanMagnitude(slopes, usable);
    const Mask low = maskOf([middle = Distribution(heights, usable).quantile(0.5F)](
                                float height, std::uint8_t counts) { return counts && height <= middle; },
                            heights, usable);
    const Mask plain = maskOf([&](float slope, std::uint8_t counts) { return counts && slope < gentle; }, slopes, low);
    return static_cast<float>(countMarked(plain)) / static_cast<float>(std::max(1, countMarked(low)));
}

} // namespace

Exemplar analyseExemplar(HeightField terrain, const Mask& voids, const Progress& progress)
{
    const Size size = terrain.heights.size();
    if (size.shorter() < smallestExample)
        throw Error(
            phrase("the example is too small: it has %1 cells, and needs at least %2 each way", size, smallestExample));

    Exemplar exemplar{std::move(terrain)};
    findUsableGround(exemplar, voids.empty() ? Mask(size) : voids);
    if (isFlat(exemplar))
        throw Error(phrase("the example is flat: it has no landforms to take a style from"));
    exemplar.roughness = octaveStrengths(exemplar.terrain.heights, 1, 5, exemplar.usable);
    progress.report(0.4F);

    // At a lower resolution, a survey shows the main ridges that an artist would draw, and not every small spur.
    const int factor = std::clamp(size.shorter() / 96, 1, 4);
    const Grid<float> reduced = reduce(exemplar.terrain.heights, factor);
    const Mask usable = usableBlocks(exemplar, factor);
    parallelFor(2, [&](int task) {
        const FeatureKind kind = task == 0 ? FeatureKind::Ridge : FeatureKind::Valley;
        FeatureGraph lines = extractFeatures(reduced, kind, {}, usable, progress);
        if (kind == FeatureKind::Ridge)
            exemplar.ridgeSpacing = spacingOf(lines, usable) * static_cast<float>(factor);
        (kind == FeatureKind::Ridge ? exemplar.ridges : exemplar.valleys) = fromReduced(std::move(lines), factor);
    });
    const Grid<float> landforms = bandPass(reduced, 0, 16 / static_cast<float>(factor));
    exemplar.localRelief = std::sqrt(meanMagnitude(mapCells(square, landforms), usable));
    exemplar.incision = incisionOf(landforms, usable);
    exemplar.plainShare = plainShareOf(reduced, usable);
    exemplar.grain = measureGrain(exemplar.terrain.heights, exemplar.usable);
    progress.report(1);
    return exemplar;
}

RescaledExample rescaled(const Exemplar& exemplar, float factor)
{
    const Grid<float>& heights = exemplar.terrain.heights;
    if (const auto block = static_cast<int>(factor); block > 0)
        return {reduce(heights, block), usableBlocks(exemplar, block)};
    // Enlarge only the middle of a large example: it is as informative as the whole, and takes far less time.
    constexpr int longestSide = 2048;
    const auto times = static_cast<int>(1 / factor);
    const Size spare{std::max(0, heights.width() - longestSide / times) / 2,
                     std::max(0, heights.height() - longestSide / times) / 2};
    const Rect part{spare.width, spare.height, heights.width() - spare.width, heights.height() - spare.height};
    const Size size{part.width() * times, part.height() * times};
    return {enlarge(heights.cropped(part), times, size),
            tabulate(size, [&](int x, int y) { return exemplar.usable(part.left + x / times, part.top + y / times); })};
}

Mask usableBlocks(const Exemplar& exemplar, int factor)
{
    return tabulate(reducedSize(exemplar.usable.size(), factor), [&](int x, int y) -> std::uint8_t {
        const Vec2 centre = fromReduced(cellCentre(x, y), factor);
        return exemplar.clearance.nearest(centre) >= 0.5F * static_cast<float>(factor);
    });
}

} // namespace ridgeline
