#pragma once

#include "core/analysis/feature_graph.h"
#include "core/grid/progress.h"
#include "core/project/painting/stroke_overlay.h"
#include "core/types/rivers.h"

namespace ridgeline {

/// The largest of 1, 2 or 5 times a power of ten that is not above `value`, which must be positive.
[[nodiscard]] double roundNumberBelow(double value);

/// Metres between contour lines, so that a terrain with this range has ten to twenty-five of them.
[[nodiscard]] float contourInterval(float relief);

/// Contour lines as wide as the window's outline, every fifth one darker. They fade where they would crowd together.
[[nodiscard]] Grid<OverlayPixel> drawContours(const Grid<float>& heights, float interval, const OverlayWindow& window);

/// The rivers in blue, with their white water. The window is in the network's cells.
[[nodiscard]] Grid<OverlayPixel> drawRiverOverlay(const RiverNetwork& network, const OverlayWindow& window);

/// The ridges or the valleys that the engine would find in this terrain if it were an example, in its cells.
/// None lies on water, which may be empty.
[[nodiscard]] FeatureGraph featuresToShow(const Grid<float>& heights, const Mask& water, FeatureKind kind,
                                          const Progress& progress = {});

/// A red wash over the ground that is steeper than this rise over run.
[[nodiscard]] Grid<OverlayPixel> drawSteepGround(const HeightField& terrain, float steepest,
                                                 const OverlayWindow& window);

} // namespace ridgeline
