#pragma once

#include "core/grid/height_field.h"

#include <memory>
#include <optional>
#include <span>
#include <string>

namespace ridgeline {

constexpr int mostStamps = 64;
constexpr int smallestPiece = 8; ///< cells along each side of a stamp's piece of ground
constexpr int mostPins = 256;

constexpr Limits reliefLimits{0.05F, 4};
constexpr Limits stampSizeLimits{0.02F, 1.5F};
constexpr Limits turnLimits{-360, 360};
constexpr Limits pinLimits{-100'000, 100'000};

/// A piece of real ground to set into the terrain. The oval that fills its rectangle is used.
struct Stamp {
    std::string title;
    std::shared_ptr<const HeightField> piece;
    Vec2 place{0.5F, 0.5F}; ///< where its centre is, as shares of the map's width and height
    float size = 0.25F;     ///< its longer side, as a share of the map's. Heights grow with it, so slopes stay
    float turn = 0;         ///< degrees clockwise
    float relief = 1;       ///< multiplies its heights

    friend bool operator==(const Stamp&, const Stamp&) = default;
};

/// The height that one cell must have. In water, it sets the level of that lake or of the sea.
struct Pin {
    Vec2 place;
    float height = 0;           ///< metres
    std::optional<float> found; ///< the ground's height before pinning, to restore if the pin is removed

    friend bool operator==(const Pin&, const Pin&) = default;
};

/// @throws Error if there are too many, or one is off the map or has a setting past its limits
void validate(std::span<const Stamp> stamps);
void validate(std::span<const Pin> pins);

} // namespace ridgeline
