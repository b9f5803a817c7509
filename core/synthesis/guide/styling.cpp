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

constexpr float wantedDominance = 0.68F;
constexpr float sparseShare = 0.04F;    ///< of the map under strokes, below which less dominance is asked
constexpr float valleyEmphasis = 0.25F; ///< against ridges. More would leave no depth for the tributaries
constexpr float mostLift = 0.2F;        ///< of the example's range, added to the strokes in one round
constexpr float mostCalm = 0.3F;        ///< of the broad forms away from the strokes, taken out in one round
constexpr float slopeBoost = 1.15F;     ///< patches chosen by least squares come out a little gentler than their target
constexpr float slopeWindow = 16;       ///< terrain cells of blur over which steepness is compared
constexpr int rounds = 2;               ///< each adjustment upsets the others a little

/// How far the sketch is the large forms of a terrain: their correlation, at the widths of the strokes' flanks.
class Dominance {
public:
    Dominance(const Strokes& strokes, const Mask& home)
        : flank_(strokes.flank), home_(asNumbers(home)), sketch_(largeForms(strokes.paint))
    {
        const float share =
            strokes.share * meanMagnitude(strokes.paint, home) / (meanMagnitude(strokes.paint) + 1e-12F);
        // One short stroke cannot dominate a map without flattening the rest, so less is asked of a sparse sketch.
        wanted_ = wantedDominance * std::sqrt(std::min(1.0F, share / sparseShare));
    }

    [[nodiscard]] Grid<float> largeForms(const Grid<float>& heights) const
    {
        return mapCells(std::multiplies<>(), bandPass(heights, 0.3F * flank_, 2.4F * flank_), home_);
    }

    /// Takes the result of `largeForms`.
    [[nodiscard]] bool suffices(const Grid<float>& forms) const
    {
        const double scale = std::sqrt(meanProduct(sketch_, sketch_) * meanProduct(forms, forms));
        return wanted_ == 0 || meanProduct(sketch_, forms) >= wanted_ * scale;
    }

private:
    float flank_;
    Grid<float> home_;
    Grid<float> sketch_;
    float wanted_ = 0;
};

/// Histogram matching gives the example's plateaus and cliffs, and being monotone it keeps every river running.
/// The more the ground near strokes counts, the more of the example's range goes to them and the less to the rest:
/// in a canyon style, that turns a ridge from a swell on a plateau into a mesa.
Grid<float> matchLevels(const Grid<float>& eroded, const Mask& home, const Distribution& levels, const Strokes& strokes,
                        const Dominance& dominance, Random random)
{
    const Grid<float> nearness =
        blur(mapCells([](float paint) { return std::max(paint, -valleyEmphasis * paint); }, strokes.paint),
             0.4F * strokes.flank);
    Grid<float> heights;
    for (const float emphasis : {0.0F, 2.0F, 4.0F, 7.0F, 12.0F, 20.0F}) {
        const Mask counted = tabulate(eroded.size(), [&](int x, int y) -> std::uint8_t {
            return home(x, y) && random.at(x, y).uniform() * (1 + emphasis) < 1 + emphasis * nearness(x, y);
        });
        const Distribution own(eroded, countMarked(counted) > 16 ? counted : home);
        // The very ends of a survey's range are often its flaws.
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

/// Lifts the strokes and calms the rest, by as little as lets the sketch dominate.
Grid<float> stressStrokes(const Grid<float>& heights, const Grid<float>& relief, float span, float flank,
                          const Dominance& dominance)
{
    const Grid<float> forms = dominance.largeForms(heights);
    if (dominance.suffices(forms))
        return heights;
    const auto fullChange = [&](float stroke, float broad) {
        return mostLift * span * stroke - mostCalm * broad * std::max(0.0F, 1 - 4 * std::abs(stroke));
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
Grid<float> balanceBands(const Grid<float>& heights, const Mask& home, const std::vector<float>& wanted, int step)
{
    const std::vector<float> own = octaveStrengths(heights, finestBand(step), bandCount, home);
    const auto shortfall = [&](int band) { return (wanted[band] + 1e-9F) / (own[band] + 1e-9F); };
    std::vector<float> gains(bandCount - 1);
    for (int band = 0; band + 1 < bandCount; ++band)
        gains[band] = std::sqrt(std::clamp(shortfall(band) / shortfall(bandCount - 1), 0.25F, 4.0F));
    return scaleOctaves(heights, finestBand(step), gains);
}

Grid<float> steepness(const Grid<float>& heights, int step)
{
    const auto slope = [&](int x, int y) { return length(stepsAt(heights, x, y)); };
    return blur(tabulate(heights.size(), slope), slopeWindow / static_cast<float>(step));
}

/// Scales the gradients until there is as much plain, and as much steep country, as in the example.
Grid<float> matchSteepness(const Grid<float>& heights, const Mask& home, const Distribution& wanted, int step,
                           const Progress& progress)
{
    const Grid<float> own = steepness(heights, step);
    const Grid<float> gain =
        mapCells([](float to, float from) { return std::min(4.0F, slopeBoost * to / (from + 1e-9F)); },
                 matchHistogram(own, wanted, home), own);
    const Grid<Vec2> steps =
        tabulate(heights.size(), [&](int x, int y) { return stepsAt(heights, x, y) * gain(x, y); });
    return solveScreenedPoisson(steps, heights, 0.4F * static_cast<float>(heights.size().longer()), progress);
}

} // namespace

StyleTraits traitsOf(const RescaledExample& example, int step)
{
    return {Distribution(example.heights, example.usable),
            Distribution(steepness(example.heights, step), example.usable),
            octaveStrengths(example.heights, finestBand(step), bandCount, example.usable)};
}

Grid<float> applyStyle(const Grid<float>& eroded, const Mask& home, const Strokes& strokes, const StyleTraits& traits,
                       Random random, const Progress& progress)
{
    const int step = strokes.step;
    const auto& [levels, slopes, strengths] = traits;
    const Dominance dominance(strokes, home);
    const Grid<float> relief = dissectedRelief(eroded, strokes, random.at(0));
    const float span = levels.quantile(0.99F) - levels.quantile(0.01F);

    Grid<float> heights = matchLevels(eroded, home, levels, strokes, dominance, random.at(1));
    for (int round = 0; round < rounds; ++round) {
        progress.report(static_cast<float>(round + 1) / static_cast<float>(rounds + 1));
        heights = stressStrokes(heights, relief, span, strokes.flank, dominance);
        heights = matchSteepness(balanceBands(heights, home, strengths, step), home, slopes, step, progress);
    }
    // Land above the sea in the example stays above it.
    const float sunk = std::max(0.0F, levels.quantile(0) - rangeOf(heights).min);
    return mapCells([&](float height) { return height + sunk; }, heights);
}

} // namespace ridgeline::guide
