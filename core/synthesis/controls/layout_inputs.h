#pragma once

#include "core/grid/resample.h"
#include "core/synthesis/controls/pins.h"
#include "core/synthesis/controls/regions.h"
#include "core/synthesis/controls/stamps.h"
#include "core/synthesis/controls/water.h"
#include "core/synthesis/controls/wrapping.h"
#include "core/synthesis/layout_options.h"

namespace ridgeline {

/// A design in the form that the engines read: rasterised on the terrain's cells, with a margin if the terrain wraps.
struct LayoutInputs {
    double cellSize = 1; ///< metres
    Hollows hollows = Hollows::Drain;
    float shorePlay = 0; ///< cells by which a shore may move from where it was painted
    Wrapping wrapping;
    Strokes strokes; ///< without the paint that lies under water
    std::vector<StyleShare> styles;
    Water water; ///< with the levels that pins set. Sea under a stamp has become land
    /// From `shoreNoise`, or empty. It depends only on the seed, so that an edit near a coast keeps the coast's shape.
    Grid<float> coastNoise;
    std::vector<PlacedStamp> stamps;
    std::vector<CellPin> pins; ///< the pins on land
    std::vector<CellPin> waterPins;
    Engine engine = Engine::Patch;
    MultiscaleOptions multiscale;
    Grid<float> guide; ///< metres on the strokes' coarse grid, if the design has one
    /// On the strokes' coarse grid: shares of the style's greatest relief, or 0 where none is asked for. May be empty.
    Grid<float> ridgeHeights;
    LayoutScale scale;

    [[nodiscard]] Size size() const { return strokes.terrainSize; }
    [[nodiscard]] std::vector<CellPin> allPins() const;
    /// The inputs for a window of the strokes' coarse grid.
    [[nodiscard]] LayoutInputs cropped(Rect window) const;
};

/// Rasterises a design. A pin that contradicts an earlier one is ignored. The result points to the design's stamps,
/// which must outlive it. `cellSize` is the terrain's, in metres.
/// @throws Error if an option, a stamp or a pin is out of range
[[nodiscard]] LayoutInputs interpretDesign(const Design& design, const LayoutOptions& options, double cellSize,
                                           int styleCount, const Progress& progress = {});

/// The cells of the pins on a map of this size, including their periodic copies if the map wraps.
[[nodiscard]] std::vector<CellPin> cellPinsOf(std::span<const Pin> pins, Size map, const Wrapping& wrapping);

/// Stretches a picture over a map of this size. Each cell takes the strongest paint that falls on it.
template <class T>
[[nodiscard]] Grid<T> onCells(const Grid<T>& picture, Size map)
{
    const auto stronger = [](T a, T b) {
        return std::abs(static_cast<int>(b)) > std::abs(static_cast<int>(a)) ? b : a;
    };
    return gatherStretched<T>(picture, map, 1, stronger);
}

} // namespace ridgeline
