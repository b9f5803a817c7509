#pragma once

#include "core/synthesis/catchments/source.h"
#include "core/synthesis/patch/canvas.h"

namespace ridgeline::catchments {

/// One coarse cell of the terrain, while catchments are laid on it.
struct Plot {
    float guide = 0;     ///< metres: the height that is wanted
    float rise = 0;      ///< metres added to it, so that the plot can drain over what is laid downstream
    float steepness = 0; ///< what is wanted, as in `Source`
    float weight = 1;    ///< how much it matters that the height is met
    float crest = 0;     ///< from 0 to 1: how near a sketched ridge is, which no stream should cross
    int trunk = -1;      ///< the reach of a trunk valley that runs close by, which no earlier reach should dam
    float height = 0;    ///< metres: that of the lowest piece here, or of the guide if the plot is bare
    int area = 0;        ///< the catchment of that piece's cell in the example; 0 if the plot is bare
    bool fixed = false;  ///< whether the ground is not to be covered, because it is finished or lies under water

    [[nodiscard]] bool bare() const { return area == 0; }
};

/// The plots of a canvas. They are bare where it is empty and `wanted`. The rest count as laid, so that new streams
/// join theirs. `streams` are those of the canvas, reduced to plots.
[[nodiscard]] Grid<Plot> plotsOf(const patch::Canvas& canvas, const Mask& wanted, const FlowTree& streams,
                                 const Strokes& strokes, const Source& source);

/// How many plots each one is from the nearest of some sketched lines.
[[nodiscard]] Grid<float> distanceToLines(const FeatureGraph& lines, const Strokes& strokes);

} // namespace ridgeline::catchments
