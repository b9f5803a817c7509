#pragma once

#include "core/grid/colour.h"
#include "core/grid/height_field.h"
#include "core/synthesis/sketch.h"
#include "core/types/place.h"
#include "core/types/regions.h"
#include "core/types/ridge_heights.h"
#include "core/types/stamps_and_pins.h"

// What an artist asks of a layout. Pictures may have any size, and are stretched over the terrain.
namespace ridgeline {

/// How a layout is fitted to a map whose size in metres is not that of its styles.
struct LayoutScale {
    float heightGain = 1; ///< multiplies the styles' heights, to match a terrain whose own were multiplied
    /// From 0, where the style covers the whole map, to 1, where the strokes stand out from lowlands.
    float emphasis = 0;
    bool seaAtZero = false;   ///< a sea that is painted later is at 0 too, and not at the height of its shore
    bool continental = false; ///< the map is far wider than its styles, so that a stroke is a belt of mountains

    /// How closely the flanks of strokes keep to their paint, from 0 to 1.
    [[nodiscard]] float tightness() const { return continental ? 0 : emphasis; }
};

/// A view of all the inputs that the artist has drawn or placed. It owns nothing.
struct Design {
    const Sketch& sketch;
    const Regions* regions = nullptr; ///< null gives everything the first style
    const Sketch* water = nullptr;    ///< water lies where `isWet` holds for the paint
    std::span<const Stamp> stamps;    ///< later ones lie on top
    std::span<const Pin> pins;
    const HeightField* guide = nullptr;         ///< large forms to take as they are, with the strokes on top
    const RidgeHeights* ridgeHeights = nullptr; ///< null leaves every height to the style
    LayoutScale scale;
};

/// What a layout makes.
struct Landscape {
    HeightField terrain;
    Grid<Rgb> colours; ///< one per height; empty unless the multiscale engine has a style with a photograph

    friend bool operator==(const Landscape&, const Landscape&) = default;
};

} // namespace ridgeline
