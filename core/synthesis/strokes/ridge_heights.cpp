#include "core/synthesis/strokes/ridge_heights.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"

namespace ridgeline {
namespace {

constexpr float flankSlope = 0.4F; ///< rise over run, from a ridge's foot to its crest, where it has room to spread
constexpr float leastReach = 2.5F; ///< flanks from a crest to its foot
constexpr float mostReach = 5;
constexpr float mostGain = 1.6F;  ///< how much steeper than the style a ridge's own forms may be made
constexpr float spurShare = 0.6F; ///< how deeply valleys cut into the height that is added

/// The weighted mean of the values around each cell. Far from any weight, it becomes the mean over the whole grid.
Grid<float> localMean(const Grid<float>& values, const Grid<float>& weights, float sigma)
{
    const float usualWeight = meanMagnitude(weights);
    const auto overall = static_cast<float>(usualWeight > 0 ? meanProduct(values, weights) / usualWeight : 0);
    const float prior = 0.001F * usualWeight + 1e-12F;
    return mapCells([&](float sum, float weight) { return (sum + prior * overall) / (std::max(weight, 0.0F) + prior); },
                    blur(mapCells(std::multiplies<>(), values, weights), sigma), blur(weights, sigma));
}

} // namespace

Grid<float> changeToRidgeHeights(const Grid<float>& heights, const Strokes& strokes, const Grid<float>& asked,
                                 float cellSize)
{
    // A line may have wandered off its paint, so it takes the height of the nearest paint of any ridge.
    const Mask lines = rasterise(strokes.ridges, heights.size());
    const Mask painted = maskOf([](float paint) { return paint > 0; }, strokes.paint);
    if (countMarked(painted) == 0)
        return Grid<float>(heights.size());
    const Grid<float> nearestAsked =
        mapCells([&](int cell) { return asked[cell]; }, distanceTransform(painted).nearest);
    const Mask crests = maskOf([](std::uint8_t line, float height) { return line && height > 0; }, lines, nearestAsked);
    if (countMarked(crests) == 0)
        return Grid<float>(heights.size());

    const DistanceField toCrest = distanceTransform(crests);
    const auto alongCrests = [&](const Grid<float>& values) {
        const Grid<float> means = localMean(values, asNumbers(crests), 0.5F * strokes.flank);
        return blur(mapCells([&](int cell) { return means[cell]; }, toCrest.nearest), 0.5F * strokes.flank);
    };
    const Grid<float> wanted = alongCrests(nearestAsked);

    // How far out each cell is, from 0 on a crest to 1 at its foot. Strokes without a height keep their own ground.
    const Mask others =
        maskOf([](std::uint8_t line, std::uint8_t crest, std::uint8_t river) { return (line && !crest) || river; },
               lines, crests, rasterise(strokes.valleys, heights.size()));
    const auto outwardness = [&](float distance, float toOther, float height) {
        const float reach =
            std::clamp(height / (flankSlope * cellSize), leastReach * strokes.flank, mostReach * strokes.flank);
        return std::min(1.0F, std::max(distance / reach, distance / (distance + toOther + 1)));
    };
    const Grid<float> outward =
        blur(mapCells(outwardness, toCrest.distance, distanceTransform(others).distance, wanted), 0.7F);

    const Grid<float> atFoot = mapCells(
        [](float out, float distance) { return smoothstep(0.6F, 1, out) / (1 + distance); }, outward, toCrest.distance);
    const Grid<float> standing =
        mapCells(std::minus<>(), heights, localMean(heights, atFoot, leastReach * strokes.flank));
    const Grid<float> spurs = bandPass(heights, 0, 0.7F * strokes.flank);
    const Grid<float> usualSpur = blur(mapCells([](float spur) { return std::abs(spur); }, spurs), strokes.flank);
    const Grid<float> present = alongCrests(standing);
    return tabulate(heights.size(), [&](int x, int y) {
        // The ridge that is there is scaled as far as its slopes allow, and a mound with the same spurs does the rest.
        const float crest = present(x, y);
        const float gain = crest > 0 ? std::min(wanted(x, y) / crest, mostGain) : 1;
        const float out = outward(x, y);
        const float spur = std::tanh(spurs(x, y) / (2 * usualSpur(x, y) + 1e-6F));
        const float mound = std::pow(1 - std::min(out, 1.0F), 1.5F);
        return (gain - 1) * standing(x, y) * smoothstep(1, 0.5F, out) +
               (wanted(x, y) - gain * crest) * mound * (1 + spurShare * spur * (1 - mound));
    });
}

} // namespace ridgeline
