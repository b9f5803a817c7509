#pragma once

#include "core/grid/height_field.h"
#include "core/grid/statistics.h"

namespace ridgeline {

/// The kinds of country that a terrain's shape alone tells apart.
enum class Landform { Hills, Mountains, Canyons };

constexpr float greatestExaggeration = 8;

/// The settings that show a terrain well in the viewport, chosen from its own heights and slopes.
struct DisplaySettings {
    float exaggeration = 1; ///< vertical scale, from 1 to greatestExaggeration in steps of 0.25
    Range heights;          ///< metres, without the odd pit or spike: the ends of the colour scale
    float steepSlope = 1;   ///< rise over run, not exaggerated, that a tenth of the ground exceeds
    Landform landform = Landform::Hills;
};

/// Gentle country is exaggerated until its relief shows from afar or its slopes are those of mountains, whichever
/// comes first. Water, which may be empty, is
/// left out.
[[nodiscard]] DisplaySettings chooseDisplaySettings(const HeightField& terrain, const Mask& water = {});

/// The settings for a reshaped terrain. They keep the colours and exaggeration of the original, unless that was far
/// flatter. Otherwise one new peak would take the snow off all the others.
[[nodiscard]] DisplaySettings keepOriginalDisplay(const DisplaySettings& original, const DisplaySettings& reshaped);

} // namespace ridgeline
