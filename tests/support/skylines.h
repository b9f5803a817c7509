#pragma once

#include "core/grid/height_field.h"
#include "core/types/view.h"

// Figures for how well a terrain shows the strokes of some views. They cast their own rays, and use none of the engine.
namespace ridgeline::testing {

struct SkylineFigures {
    double medianPixels = 0;    ///< from points along the strokes to the nearest silhouette above or below, up to 10
    double withinTwoPixels = 0; ///< the share of those points
    double movedUnderEye = 0;   ///< metres
    double detailKept = 1;      ///< the correlation of the finest detail before and after; 1 if there was none
    double steepestAdded = 0;   ///< rise over run
};

[[nodiscard]] SkylineFigures skylineFigures(const HeightField& after, const HeightField& before,
                                            std::span<const View> views);

/// Pixels from the top of the picture down to the highest ground in a column of it.
[[nodiscard]] float skylineRow(const HeightField& terrain, const View& view, float column);

/// A hump from one point to another, which rises this many pixels above the line between them.
[[nodiscard]] SkylineStroke hump(Vec2 from, Vec2 to, float rise);

} // namespace ridgeline::testing
