#pragma once

#include "core/grid/geometry.h"

#include <array>
#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

// What the artist does to the finished ground by hand. Places are shares of the map's width and height, and lengths are
// metres, so that all of it suits any resolution.
namespace ridgeline {

constexpr int mostSculptStrokes = 10'000;
constexpr int mostDabs = 4000; ///< of one stroke
constexpr int mostPads = 256;
constexpr int mostPadCorners = 500;
constexpr int mostRoutes = 64;
constexpr int mostRoutePoints = 200;
constexpr Limits sculptRadiusLimits{0.25F, 1e6F}; ///< metres
constexpr Limits terraceStepLimits{0.1F, 2000};   ///< metres
constexpr Limits groundLevelLimits{-1e6F, 1e6F};  ///< metres
constexpr Limits roadWidthLimits{1, 100};         ///< metres
constexpr Limits roadGradeLimits{0.01F, 1};       ///< rise over run

enum class SculptMode : std::uint8_t { Raise, Lower, Smooth, Flatten, Ramp, Terrace, Erase };
inline constexpr std::array<std::string_view, 7> sculptModeNames{"raise", "lower",   "smooth", "flatten",
                                                                 "ramp",  "terrace", "erase"};

/// One touch of a sculpting brush.
struct Dab {
    Vec2 place;
    float pressure = 1; ///< from 0 to 1

    friend bool operator==(const Dab&, const Dab&) = default;
};

struct SculptStroke {
    SculptMode mode = SculptMode::Raise;
    float radius = 20;     ///< metres
    float strength = 0.5F; ///< from 0 to 1
    float falloff = 0.7F;  ///< the share of the radius over which it fades out, from 0 to 1
    float height = 0;      ///< metres: what it flattens to, where a ramp starts, or the step of a terrace
    float endHeight = 0;   ///< metres: where a ramp ends
    std::vector<Dab> dabs; ///< one at least. A ramp runs from the first to the last

    friend bool operator==(const SculptStroke&, const SculptStroke&) = default;
};

/// A place that is made level.
struct Pad {
    std::vector<Vec2> outline;  ///< three corners at least
    std::optional<float> level; ///< metres; unset for the mean of its ground, which balances cut and fill

    friend bool operator==(const Pad&, const Pad&) = default;
};

/// The places that a road must pass. It finds its own way between them.
struct Route {
    std::vector<Vec2> places; ///< two at least
    float width = 6;          ///< metres
    float maxGrade = 0.1F;    ///< rise over run

    friend bool operator==(const Route&, const Route&) = default;
};

/// The inputs of the earthworks stage, in the order in which they are carried out.
struct EarthworkSettings {
    /// They never change, so the steps of the undo history share them.
    std::vector<std::shared_ptr<const SculptStroke>> strokes;
    std::vector<Pad> pads;
    std::vector<Route> routes;
    bool enabled = true;

    /// Whether the stage has anything to do.
    [[nodiscard]] bool active() const { return enabled && (!strokes.empty() || !pads.empty() || !routes.empty()); }

    friend bool operator==(const EarthworkSettings&, const EarthworkSettings&) = default;
};

/// @throws Error if there is too much of anything, or a number is past its limits
void validate(const EarthworkSettings& settings);

/// A point on the centre line of a road.
struct RoadPoint {
    Vec2 place;
    float height = 0;    ///< metres
    bool bridge = false; ///< whether it is over a river, whose bed was left open

    friend bool operator==(const RoadPoint&, const RoadPoint&) = default;
};

/// What became of a route.
struct Road {
    float width = 6;               ///< metres
    float maxGrade = 0.1F;         ///< rise over run
    std::vector<RoadPoint> points; ///< empty if there is no way
    std::string obstacle;          ///< why there is no way

    friend bool operator==(const Road&, const Road&) = default;
};

/// The pads and the roads as they were built.
struct Works {
    std::vector<Pad> pads;   ///< each with its level
    std::vector<Road> roads; ///< one for each route

    [[nodiscard]] bool empty() const { return pads.empty() && roads.empty(); }

    friend bool operator==(const Works&, const Works&) = default;
};

/// A hash of where the works lie.
[[nodiscard]] std::uint64_t fingerprintOf(const Works& works);

} // namespace ridgeline
