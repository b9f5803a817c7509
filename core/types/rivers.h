#pragma once

#include "core/grid/grid.h"

#include <span>
#include <string>

namespace ridgeline {

constexpr int mostDrawnRivers = 64;
constexpr int mostRiverPoints = 10'000; ///< of one drawn river
constexpr int mostDrawnLakes = 64;
constexpr Limits wetnessLimits{0, 1};
constexpr Limits riverWidthLimits{0.5F, 5000}; ///< metres
constexpr Limits lakeDepthLimits{0.5F, 5000};  ///< metres
/// A river's points may lie this far off the map, in shares of its width and height.
constexpr Limits riverPlaceLimits{-100, 100};

/// A line along which a river must run. The land decides which way.
struct DrawnRiver {
    std::vector<Vec2> places; ///< at least two, as shares of the map's width and height
    float width = 0;          ///< metres, where it starts; 0 for a width that suits the map

    friend bool operator==(const DrawnRiver&, const DrawnRiver&) = default;
};

/// A dam across a valley.
struct DrawnLake {
    Vec2 place;
    float depth = 10; ///< metres from the valley's floor up to the water, so that it suits any ground under it

    friend bool operator==(const DrawnLake&, const DrawnLake&) = default;
};

/// The inputs of the drainage stage.
struct DrainageSettings {
    float wetness = 0.5F; ///< how many streams there are, and how wide. With 0 there are only those that were drawn
    std::vector<DrawnRiver> rivers;
    std::vector<DrawnLake> lakes;

    [[nodiscard]] bool hasDrawing() const { return !rivers.empty() || !lakes.empty(); }

    friend bool operator==(const DrainageSettings&, const DrainageSettings&) = default;
};

/// @throws Error if there are too many rivers, points or lakes, or a setting is past its limits
void validate(const DrainageSettings& settings);

/// Whether rivers will get beds on finer cells. If so their water lies below the ground, and otherwise it lies on it.
enum class Beds { None, Cut };

/// A point on the centre line of a river.
struct RiverPoint {
    Vec2 cell;       ///< in the cells of its network
    float level = 0; ///< metres, of the water's surface
    float width = 0; ///< metres

    friend bool operator==(const RiverPoint&, const RiverPoint&) = default;
};

/// A river from one source, lake or junction to the next. Its level never rises.
struct Reach {
    std::vector<RiverPoint> points; ///< at least two, running downstream
    int next = -1; ///< the reach that starts at its last point; -1 if it ends in water or at the edge of the map

    friend bool operator==(const Reach&, const Reach&) = default;
};

/// Water in a hollow. The terrain has its bed, so its shore is the contour of its level.
struct Lake {
    float level = 0; ///< metres
    Rect area;       ///< in the cells of its network
    Mask cells;      ///< over the area: those that are under water

    friend bool operator==(const Lake&, const Lake&) = default;
};

/// The rivers and lakes of a terrain. They are stretched over the map, and so fit the same land at any resolution.
struct RiverNetwork {
    Size map;            ///< the cells on which they were found
    double cellSize = 1; ///< metres
    std::vector<Reach> reaches;
    std::vector<Lake> lakes;
    std::vector<std::string>
        notes; ///< in a project: what its drainage stage had to say, so that undo brings that back too

    friend bool operator==(const RiverNetwork&, const RiverNetwork&) = default;
};

/// A hash of all that a network holds.
[[nodiscard]] std::uint64_t fingerprintOf(const RiverNetwork& network);

} // namespace ridgeline
