#pragma once

#include "core/earthworks/site.h"
#include "core/grid/progress.h"

// Finds where a road can run, after Galin, Peytavie, Maréchal and Guérin, "Procedural generation of roads", 2010: a
// shortest path over a wide mask of neighbours, whose cost depends on its direction.
namespace ridgeline::earthworks {

/// Metres. No way is taken that is cut deeper or built up higher than this.
constexpr float deepestCut = 14;

struct Leg {
    Vec2 from;                   ///< metres from the map's north-west corner
    Vec2 to;                     ///< metres from the map's north-west corner
    std::optional<Vec2> heading; ///< the unit direction in which the road arrives at `from`
    float width = 6;             ///< metres
    float maxGrade = 0.1F;
};

enum class Obstacle { None, Water, Steepness };

struct Way {
    std::vector<Vec2> points; ///< metres from the map's north-west corner; empty if there is an obstacle
    Obstacle obstacle = Obstacle::None;
};

/// The cheapest way for one leg of a road. It pays for its length, its bends, the earth that it moves and its bridges.
/// @throws Cancelled
[[nodiscard]] Way findWay(const BuildingSite& site, const Leg& leg, const Progress& progress);

} // namespace ridgeline::earthworks
