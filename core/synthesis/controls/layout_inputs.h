#pragma once

#include "core/grid/resample.h"
#include "core/synthesis/controls/pins.h"
#include "core/synthesis/controls/regions.h"
#include "core/synthesis/controls/stamps.h"
#include "core/synthesis/controls/water.h"
#include "core/synthesis/controls/wrapping.h"
#include "core/synthesis/layout_options.h"

namespace ridgeline {

/// A design as the engines read it: laid over the cells of a terrain, with their margin if it wraps.
struct LayoutInputs {
    double cellSize = 1; ///< metres
    Hollows hollows = Hollows::Drain;
    float shorePlay = 0; ///< cells
    Wrapping wrapping;
    Strokes strokes; ///< none lies under water
    std::vector<StyleShare> styles;
    Water water;      ///< with the levels that pins set. Stamps stand out of the sea
    Grid<float> bays; ///< from `shoreNoise`, by the seed alone, so that an edit near a coast leaves its shape; or empty
    std::vector<PlacedStamp> stamps;
    std::vector<CellPin> pins; ///< those on land
    std::vector<CellPin> waterPins;
    Engine engine = Engine::Patch;
    MultiscaleOptions multiscale;
    Grid<float> guide; ///< metres on the strokes' coarse grid, if the design has one

    [[nodiscard]] Size size() const { return strokes.terrainSize; }
    [[nodiscard]] std::vector<CellPin> allPins() const;
    /// What is asked of the ground under a part of the coarse grid.
    [[nodiscard]] LayoutInputs cropped(Rect window) const;
};

/// A pin that contradicts an earlier one is passed over. The inputs refers to the design's stamps. `cellSize` is the
/// terrain's, in metres.
/// @throws Error if an option, a stamp or a pin is out of range
[[nodiscard]] LayoutInputs interpretDesign(const Design& design, const LayoutOptions& options, double cellSize,
                                           int styleCount, const Progress& progress = {});

/// Where pins are on the cells of a map of this size, with their repeats if it wraps.
[[nodiscard]] std::vector<CellPin> cellPinsOf(std::span<const Pin> pins, Size map, const Wrapping& wrapping);

/// A picture on the cells of a map of this size, where each takes the strongest paint that falls on it.
template <class T>
[[nodiscard]] Grid<T> onCells(const Grid<T>& picture, Size map)
{
    const auto stronger = [](T a, T b) {
        return std::abs(static_cast<int>(b)) > std::abs(static_cast<int>(a)) ? b : a;
    };
    return gatherStretched<T>(picture, map, 1, stronger);
}

} // namespace ridgeline
