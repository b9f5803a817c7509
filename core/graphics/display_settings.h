#pragma once

#include "core/grid/height_field.h"
#include "core/grid/statistics.h"

namespace ridgeline {

/// The kinds of country that the viewport can dress a terrain as.
enum class Scenery { Wooded, Alpine, Desert };

constexpr float greatestExaggeration = 8;

/// How to show a terrain to advantage, judged from its own heights and slopes.
struct DisplaySettings {
    float exaggeration = 1; ///< from 1 to greatestExaggeration, in quarters
    Range heights;          ///< metres, without the odd pit or spike: the ends of the colour scale
    float steepSlope = 1;   ///< rise over run, not exaggerated, that a tenth of the ground exceeds
    Scenery scenery = Scenery::Wooded;
};

/// Gentle country is exaggerated until its relief shows from afar or its slopes are those of mountains, whichever
/// comes first. Plateaus cut by canyons are taken for desert, and great relief for alps. Water, which may be empty, is
/// left out.
[[nodiscard]] DisplaySettings chooseDisplaySettings(const HeightField& terrain, const Mask& water = {});

/// The display of a reshaped terrain, with the colours and exaggeration of its original unless that was far flatter.
/// Otherwise one new peak would take the snow off all the others.
[[nodiscard]] DisplaySettings inKeepingWith(const DisplaySettings& original, const DisplaySettings& reshaped);

} // namespace ridgeline
