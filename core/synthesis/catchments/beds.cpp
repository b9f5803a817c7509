#include "core/synthesis/catchments/beds.h"

#include "core/grid/blur.h"
#include "core/grid/gradient.h"
#include "core/grid/parallel.h"

namespace ridgeline::catchments {
namespace {

constexpr int bandCount = 96;
constexpr float bandBlur = 1.5F;              ///< bands; the map must be smooth, or its corners would show as contours
constexpr Limits steepnessLimits{0.3F, 3.0F}; ///< of a bed, against the mean slope

/// Sums over the cells in each of equal bands of height. Each grid is one row.
struct Bands {
    Grid<float> counts{{bandCount, 1}};
    Grid<float> slopes{{bandCount, 1}};
    double count = 0;
    double slope = 0;
    double squaredSlope = 0;
};

Bands measureBands(const Grid<float>& heights, const Mask& where, Range range)
{
    Bands bands;
    for (int y = 0; y < heights.height(); ++y)
        for (int x = 0; x < heights.width(); ++x)
            if (where(x, y)) {
                const float share = std::clamp((heights(x, y) - range.min) / range.span(), 0.0F, 0.999F);
                const float slope = length(riseAt(heights, x, y));
                bands.counts[static_cast<int>(share * bandCount)] += 1;
                bands.slopes[static_cast<int>(share * bandCount)] += slope;
                bands.count += 1;
                bands.slope += slope;
                bands.squaredSlope += square(slope);
            }
    return bands;
}

/// The share of the variance of the slopes that the bands explain, and a straight line through them does not. Most
/// mountains grow steeper with height, and that is no sign of beds.
float shareExplained(const Bands& bands)
{
    const double mean = bands.slope / bands.count;
    double middle = 0;
    for (int band = 0; band < bandCount; ++band)
        middle += band * static_cast<double>(bands.counts[band]) / bands.count;
    double explained = 0;
    double trend = 0;
    double spread = 1e-9;
    for (int band = 0; band < bandCount; ++band) {
        const double count = bands.counts[band];
        const double excess = bands.slopes[band] - mean * count;
        explained += excess * excess / std::max(1.0, count);
        trend += (band - middle) * excess;
        spread += (band - middle) * (band - middle) * count;
    }
    return static_cast<float>((explained - trend * trend / spread) / (bands.squaredSlope - mean * bands.slope + 1e-9));
}

} // namespace

Beds::Beds(const Grid<float>& heights, const Mask& where)
{
    const Distribution levels(heights, where);
    const Range range{levels.quantile(0.002F), levels.quantile(0.998F)};
    if (range.span() <= 0)
        return;
    const Bands bands = measureBands(heights, where, range);
    if (bands.slope <= 0)
        return;
    strength_ = smoothstep(0.1F, 0.25F, shareExplained(bands));

    const auto mean = static_cast<float>(bands.slope / bands.count);
    const Grid<float> counts = blur(bands.counts, bandBlur);
    const Grid<float> slopes = blur(bands.slopes, bandBlur);
    const float thickness = range.span() / bandCount;
    heights_ = even_ = {range.min};
    for (int band = 0; band < bandCount; ++band) {
        const float steepness = steepnessLimits.clamp((slopes[band] + mean) / (counts[band] + 1) / mean);
        heights_.push_back(range.min + static_cast<float>(band + 1) * thickness);
        even_.push_back(even_.back() + thickness * std::pow(steepness, -strength_));
    }
}

float Beds::mapped(float value, const std::vector<float>& from, const std::vector<float>& to)
{
    if (value <= from.front())
        return to.front() + (value - from.front());
    if (value >= from.back())
        return to.back() + (value - from.back());
    const auto above = std::ranges::upper_bound(from, value) - from.begin();
    return std::lerp(to[above - 1], to[above], (value - from[above - 1]) / (from[above] - from[above - 1]));
}

} // namespace ridgeline::catchments
