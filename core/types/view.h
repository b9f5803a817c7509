#pragma once

#include "core/grid/geometry.h"

#include <optional>
#include <span>
#include <vector>

namespace ridgeline {

constexpr int mostViews = 32;
constexpr int mostStrokesInView = 64;
constexpr int mostPointsInStroke = 10'000;
constexpr Limits fieldOfViewLimits{5, 120};
constexpr Limits pitchLimits{-89, 89};
constexpr Limits imageSideLimits{16, 32'768};

/// A direction from an eye.
struct Bearing {
    float azimuth = 0; ///< radians clockwise from the lens's heading
    float slope = 0;   ///< rise over run
};

/// Which way a camera looks, and how its picture is laid out. Pixels count from the picture's top left corner.
struct Lens {
    float heading = 0;      ///< degrees clockwise from north
    float pitch = 0;        ///< degrees above level
    float fieldOfView = 50; ///< degrees, from bottom to top
    Size image{1920, 1080};

    /// In pixels.
    [[nodiscard]] float focalLength() const;
    [[nodiscard]] Bearing bearingOf(Vec2 pixel) const;
    /// Nothing for a direction that is behind the lens.
    [[nodiscard]] std::optional<Vec2> pixelOf(Bearing bearing) const;
    /// Where this lens shows what another at the same eye shows at that pixel.
    [[nodiscard]] std::optional<Vec2> pixelOf(Vec2 pixel, const Lens& other) const;

    friend bool operator==(const Lens&, const Lens&) = default;
};

/// What shows above a stroke where no other stroke does.
enum class Backdrop {
    Automatic, ///< sky if it was drawn from or above the skyline, and only peaks must go for that; otherwise land
    Sky,       ///< whatever stands behind is lowered out of sight
    Land,      ///< whatever stands behind stays
};

/// A silhouette that the artist wants to see.
struct SkylineStroke {
    std::vector<Vec2> points;      ///< pixels, in either direction
    std::optional<float> distance; ///< metres: how far away it should be on average. Unset leaves that to the match
    bool onRidge = false;          ///< takes the ridge that is nearest to that distance, and not the very distance
    Backdrop backdrop = Backdrop::Automatic;

    friend bool operator==(const SkylineStroke&, const SkylineStroke&) = default;
};

/// A camera in a terrain's world, and what was drawn through it.
struct View {
    Vec2 position;      ///< metres east and north of the map's south-west corner
    float altitude = 0; ///< metres
    Lens lens;
    std::vector<SkylineStroke> strokes;

    friend bool operator==(const View&, const View&) = default;
};

/// @throws Error that names the view and the cause, if a number is past its limit or is not a number
void validate(std::span<const View> views);

} // namespace ridgeline
