#include "core/io/elevation/levels.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/grid/phrase.h"
#include "core/io/elevation/plausibility.h"
#include "core/io/files/text.h"

#include <bitset>

namespace ridgeline::elevation {
namespace {

/// Whether 16-bit values are really 8-bit ones multiplied by 257. A picture with 16 levels or fewer does not count,
/// since its steps are presumably deliberate.
bool isScaledFrom8Bits(const Grid<float>& values)
{
    std::bitset<256> used;
    for (const float value : values) {
        if (value < 0 || value > 65535 || std::fmod(value, 257.0F) != 0)
            return false;
        used.set(static_cast<std::size_t>(value) / 257);
    }
    return used.count() > 16;
}

/// Guesses the scale of values that have no unit: metres if that gives believable slopes and summits, and otherwise the
/// gain that gives the mean slope of hill country.
HeightScale assumeHeightScale(const Grid<float>& values, double cellSize, Source& source)
{
    constexpr double hillSlope = 0.3;
    constexpr float highestSummit = 9000; // metres
    const double slope = meanSlopeOf(values, cellSize);
    const Range range = rangeOf(values);
    if (slope == 0 ||
        (source.quantisation != Quantisation::EightBits && slope > 0.02 && slope < 1 && range.max < highestSummit)) {
        source.scale.notes.emplace_back(phrase("no height scale is given: assumed metres"));
        return {};
    }
    const double gain = hillSlope / slope;
    source.scale.notes.push_back(
        phrase("no height scale is given: assumed heights from 0 to %1 m, for the slopes of hill country",
               toText(range.span() * gain, 5)));
    return {gain, -gain * range.min};
}

} // namespace

void dequantise(Grid<float>& values, Source& source)
{
    const bool stretched = source.white == 65535 && isScaledFrom8Bits(values);
    if (source.quantisation == Quantisation::Fine && !stretched)
        return;
    const bool halves = source.quantisation == Quantisation::HalfFloats;
    const Range range = rangeOf(values);
    // Blur at ever finer scales, clamping each cell to within half a quantisation step of its stored level. The result
    // is a smooth surface that still rounds to the same levels.
    const auto nearLevel = [&](float smooth, float level) {
        const float halfStep = halves ? std::exp2(std::logb(level) - 11) : stretched ? 128 : 0.5F;
        return std::clamp(smooth, std::max(level - halfStep, range.min), std::min(level + halfStep, range.max));
    };
    const Grid<float> levels = values;
    for (const float sigma : {8.0F, 4.0F, 2.0F, 1.0F, 0.7F})
        values = mapCells(nearLevel, blur(values, sigma), levels);
    source.scale.notes.push_back(halves ? phrase("half floats have only 11 bits: the steps were smoothed, but fine "
                                                 "detail is lost; use 32 bits if you can")
                                        : phrase("8-bit heights have only 256 levels: the steps were smoothed, but "
                                                 "fine detail is lost; use 16 bits if you can"));
}

HeightScale heightScaleOf(const Grid<float>& values, double cellSize, const ImportOptions& options, Source& source)
{
    const auto stretching = [&](Range from) {
        const double gain = from.span() > 0 ? (double{options.range.max} - options.range.min) / from.span() : 0;
        return HeightScale{gain, options.range.min - gain * from.min};
    };
    if (options.hasRange())
        return stretching(options.meaning == HeightMeaning::BlackToWhite ? Range{0, source.white} : rangeOf(values));
    if (const auto* unit = std::ranges::find(heightUnits, options.meaning, &HeightUnit::meaning);
        unit != heightUnits.end())
        return {unit->metres};
    return source.scale.heights ? *source.scale.heights : assumeHeightScale(values, cellSize, source);
}

} // namespace ridgeline::elevation
