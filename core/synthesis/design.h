#pragma once

#include "core/grid/colour.h"
#include "core/grid/height_field.h"
#include "core/synthesis/sketch.h"

#include <memory>
#include <optional>
#include <span>
#include <string>

// What an artist asks of a layout. Pictures may have any size, and are stretched over the terrain.
// Places are shares of the map's width and height, from its north-west corner, so they move with the pictures.
namespace ridgeline {

constexpr int mostStyles = 8;
constexpr int mostStamps = 64;
constexpr int smallestPiece = 8; ///< cells along each side of a stamp's piece of ground
constexpr int mostPins = 256;

constexpr Limits reliefLimits{0.05F, 4};
constexpr Limits stampSizeLimits{0.02F, 1.5F};
constexpr Limits turnLimits{-360, 360};
constexpr Limits pinLimits{-100'000, 100'000};

/// Which style each place has, counted from 0. A number that no style has stands for the first.
using Regions = Grid<std::int8_t>;

[[nodiscard]] constexpr int styleOf(std::int8_t region, std::size_t styleCount)
{
    return region > 0 && static_cast<std::size_t>(region) < styleCount ? region : 0;
}

/// A piece of real ground to set into the terrain. The oval that fills its rectangle is used.
struct Stamp {
    std::string title;
    std::shared_ptr<const HeightField> piece;
    Vec2 place{0.5F, 0.5F}; ///< of its centre
    float size = 0.25F;     ///< its longer side, as a share of the map's. Heights grow with it, so slopes stay
    float turn = 0;         ///< degrees clockwise
    float relief = 1;       ///< multiplies its heights

    friend bool operator==(const Stamp&, const Stamp&) = default;
};

/// The height that one cell must have. In water, it sets the level of that lake or of the sea.
struct Pin {
    Vec2 place;
    float height = 0;           ///< metres
    std::optional<float> found; ///< the height that was there, to go back to if the pin is taken out

    friend bool operator==(const Pin&, const Pin&) = default;
};

/// A view of all that is asked for. It owns nothing.
struct Design {
    const Sketch& sketch;
    const Regions* regions = nullptr; ///< null gives everything the first style
    const Sketch* water = nullptr;    ///< where `isWet`
    std::span<const Stamp> stamps;    ///< later ones lie on top
    std::span<const Pin> pins;
    const HeightField* guide = nullptr; ///< large forms to take as they are, with the strokes on top
};

/// What a layout makes.
struct Landscape {
    HeightField terrain;
    Grid<Rgb> colours; ///< cell for cell; empty unless the multiscale engine has a style with a photograph

    friend bool operator==(const Landscape&, const Landscape&) = default;
};

[[nodiscard]] constexpr bool isWet(std::int8_t paint)
{
    return paint > fullStroke / 2;
}

/// The index of the cell at a place.
[[nodiscard]] constexpr int cellAt(Vec2 place, Size terrain)
{
    const auto along = [](float share, int cells) {
        return std::clamp(static_cast<int>(share * static_cast<float>(cells)), 0, cells - 1);
    };
    return along(place.y, terrain.height) * terrain.width + along(place.x, terrain.width);
}

/// A place in the terrain's cells, and back.
[[nodiscard]] Vec2 toCells(Vec2 place, Size terrain);
[[nodiscard]] Vec2 toPlace(Vec2 cell, Size terrain);

/// @throws Error if there are too many, or one is off the map or has a setting past its limits
void validate(std::span<const Stamp> stamps);
void validate(std::span<const Pin> pins);

} // namespace ridgeline
