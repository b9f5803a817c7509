#include "core/synthesis/guide/styling.h"

#include "core/analysis/octaves.h"
#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/numerics/poisson.h"
#include "core/synthesis/guide/envelope.h"

namespace ridgeline::guide {
namespace {

constexpr float wantedDominance = 0.7F;
constexpr float sparseShare = 0.025F;   ///< a sketch that covers less of the map is asked for less dominance
constexpr float valleyEmphasis = 0.25F; ///< relative to ridges. More would leave no depth for the tributaries
constexpr float mostLift = 0.3F;        ///< the share of the example's range that one round may add to strokes
constexpr float mostFlattening = 0.4F;  ///< the share of the background's broad forms that one round may remove
constexpr float slopeWindow = 16;       ///< terrain cells of blur over which steepness is compared
/// Terrain cells. Forms wider than this keep their heights when the slopes are matched, or a range would outgrow its
/// style.
constexpr float steepeningReach = 35;
constexpr int rounds = 2; ///< each adjustment upsets the others a little

/// Measures how far a sketch dominates a terrain: their correlation, band-passed to the width of the strokes' flanks.
class Dominance {
public:
    Dominance(const Strokes& strokes, const Mask& sampleMask)
        : flank_(strokes.flank), sampleMask_(asNumbers(sampleMask)), sketch_(largeForms(strokes.paint))
    {
        const float share =
            strokes.share * meanMagnitude(strokes.paint, sampleMask) / (meanMagnitude(strokes.paint) + 1e-12F);
        // One short stroke cannot dominate a map without flattening the rest, so less is asked of a sparse sketch.
        wanted_ = wantedDominance * std::sqrt(std::min(1.0F, share / sparseShare));
    }

    [[nodiscard]] Grid<float> largeForms(const Grid<float>& heights) const
    {
        return mapCells(std::multiplies<>(), bandPass(heights, 0.3F * flank_, 2.4F * flank_), sampleMask_);
    }

    /// Whether the sketch dominates enough. `forms` is the result of `largeForms`.
    [[nodiscard]] bool suffices(const Grid<float>& forms) const
    {
        const double scale = std::sqrt(meanProduct(sketch_, sketch_) * meanProduct(forms, forms));
        return wanted_ == 0 || meanProduct(sketch_, forms) >= wanted_ * scale;
    }

private:
    float flank_;
    Grid<float> sampleMask_;
    Grid<float> sketch_;
    float wanted_ = 0;
};

/// Matches the histogram of heights to the example's. That gives its plateaus and cliffs and, being monotonic, keeps
/// every river running. Ground near strokes is weighted more and more until the sketch dominates, which gives the
/// strokes more of the example's range: in a canyon style, it turns a ridge from a low rise on a plateau into a mesa.
Grid<float> matchLevels(const Grid<float>& eroded, const Mask& sampleMask, const Distribution& levels,
                        const Strokes& strokes, const Dominance& dominance, Random random)
{
    const Grid<float> nearness =
        blur(mapCells([](float paint) { return std::max(paint, -valleyEmphasis * paint); }, strokes.paint),
             0.4F * strokes.flank);
    Grid<float> heights;
    for (const float emphasis : {0.0F, 2.0F, 4.0F, 7.0F, 12.0F, 20.0F}) {
        const Mask counted = tabulate(eroded.size(), [&](int x, int y) -> std::uint8_t {
            return sampleMask(x, y) && random.at(x, y).uniform() * (1 + emphasis) < 1 + emphasis * nearness(x, y);
        });
        const Distribution own(eroded, countMarked(counted) > 16 ? counted : sampleMask);
        // The extremes of a DEM's range are often artefacts, so they are left out.
        heights = mapCells([&](float height) { return levels.quantile(0.003F + 0.992F * own.rank(height)); }, eroded);
        if (dominance.suffices(dominance.largeForms(heights)))
            break;
    }
    return heights;
}

/// The strokes as relief from -1 to 1. Its flanks take their spurs from the eroded land, or it would show as a wall.
Grid<float> dissectedRelief(const Grid<float>& eroded, const Strokes& strokes, Random random)
{
    const Grid<float> spurs = bandPass(eroded, 1, strokes.flank / 2);
    const Grid<float> usualSpur = blur(mapCells([](float spur) { return std::abs(spur); }, spurs), strokes.flank);
    const auto relief = [](float ridge, float valley, float spur, float usual) {
        const auto onFlank = [](float height) { return height * std::max(0.0F, 1 - height); };
        return ridge - valley +
               (onFlank(ridge) + onFlank(valley)) * std::clamp(spur / (2 * usual + 1e-9F), -1.0F, 1.0F);
    };
    const float width = 0.9F * strokes.flank;
    return mapCells(relief, strokeRelief(strokes, FeatureKind::Ridge, width, random.at(0)),
                    strokeRelief(strokes, FeatureKind::Valley, width, random.at(1)), spurs, usualSpur);
}

/// Amplifies the strokes and flattens the broad forms elsewhere, by the least amount that lets the sketch dominate.
Grid<float> emphasiseStrokes(const Grid<float>& heights, const Grid<float>& relief, float span, float flank,
                             const Dominance& dominance)
{
    const Grid<float> forms = dominance.largeForms(heights);
    if (dominance.suffices(forms))
        return heights;
    const auto fullChange = [&](float stroke, float broad) {
        return mostLift * span * stroke - mostFlattening * broad * std::max(0.0F, 1 - 4 * std::abs(stroke));
    };
    const Grid<float> change = mapCells(fullChange, relief, bandPass(heights, flank / 2, 3 * flank));
    const Grid<float> changeInForms = dominance.largeForms(change);
    int tenths = 1;
    const auto changed = [&](float height, float by) { return height + 0.1F * static_cast<float>(tenths) * by; };
    while (tenths < 10 && !dominance.suffices(mapCells(changed, forms, changeInForms)))
        ++tenths;
    return mapCells(changed, heights, change);
}

/// The guide's octaves reach up to blurs of 4, 8, 16 and 32 terrain cells.
constexpr int bandCount = 4;

float finestBand(int step)
{
    return 4 / static_cast<float>(step);
}

/// Moves the strength of each band, against that of the widest, half way to the example's.
Grid<float> balanceBands(const Grid<float>& heights, const Mask& sampleMask, const std::vector<float>& wanted, int step)
{
    const std::vector<float> own = octaveStrengths(heights, finestBand(step), bandCount, sampleMask);
    const auto shortfall = [&](int band) { return (wanted[band] + 1e-9F) / (own[band] + 1e-9F); };
    std::vector<float> gains(bandCount - 1);
    for (int band = 0; band + 1 < bandCount; ++band)
        gains[band] = std::sqrt(std::clamp(shortfall(band) / shortfall(bandCount - 1), 0.5F, 2.0F));
    return scaleOctaves(heights, finestBand(step), gains);
}

Grid<float> steepness(const Grid<float>& heights, int step)
{
    const auto slope = [&](int x, int y) { return length(stepsAt(heights, x, y)); };
    return blur(tabulate(heights.size(), slope), slopeWindow / static_cast<float>(step));
}

/// Scales the gradients until there is as much plain, and as much steep country, as in the example.
Grid<float> matchSteepness(const Grid<float>& heights, const Mask& sampleMask, const Distribution& wanted, int step,
                           const Progress& progress)
{
    const Grid<float> own = steepness(heights, step);
    const Grid<float> gain = mapCells([](float to, float from) { return std::min(4.0F, to / (from + 1e-9F)); },
                                      matchHistogram(own, wanted, sampleMask), own);
    const Grid<Vec2> steps =
        tabulate(heights.size(), [&](int x, int y) { return stepsAt(heights, x, y) * gain(x, y); });
    return solveScreenedPoisson(steps, heights, steepeningReach / static_cast<float>(step), progress);
}

} // namespace

StyleTraits traitsOf(const RescaledExample& example, int step)
{
    return {Distribution(example.heights, example.usable),
            Distribution(steepness(example.heights, step), example.usable),
            octaveStrengths(example.heights, finestBand(step), bandCount, example.usable)};
}

Grid<float> applyStyle(const Grid<float>& eroded, const Mask& sampleMask, const Strokes& strokes,
                       const StyleTraits& traits, Random random, const Progress& progress)
{
    const int step = strokes.step;
    const auto& [levels, slopes, strengths] = traits;
    const Dominance dominance(strokes, sampleMask);
    const Grid<float> relief = dissectedRelief(eroded, strokes, random.at(0));
    const float span = levels.quantile(0.99F) - levels.quantile(0.01F);

    Grid<float> heights = matchLevels(eroded, sampleMask, levels, strokes, dominance, random.at(1));
    for (int round = 0; round < rounds; ++round) {
        progress.report(static_cast<float>(round + 1) / static_cast<float>(rounds + 1));
        heights = emphasiseStrokes(heights, relief, span, strokes.flank, dominance);
        heights =
            matchSteepness(balanceBands(heights, sampleMask, strengths, step), sampleMask, slopes, step, progress);
    }
    // Land above the sea in the example stays above it.
    const float sunk = std::max(0.0F, levels.quantile(0) - rangeOf(heights).min);
    return mapCells([&](float height) { return height + sunk; }, heights);
}

} // namespace ridgeline::guide
