#pragma once

#include "core/grid/height_field.h"

#include <optional>
#include <vector>

// Measuring a terrain along a ray or a line.
namespace ridgeline {

struct GroundRay {
    Vec2 cell;        ///< where it starts
    float height = 0; ///< metres, where it starts
    Vec2 run;         ///< cells that it moves in one unit of its length
    float rise = 0;   ///< metres that it climbs in one unit of its length
};

/// The cell at which a ray first meets the ground, if it does.
[[nodiscard]] std::optional<Vec2> castRay(const Grid<float>& heights, const GroundRay& ray);

/// The ground along a straight line. All lengths are metres.
struct Transect {
    std::vector<float> heights; ///< at equal steps from its start to its end
    float distance = 0;         ///< across the map
    float climb = 0;            ///< all that it rises on the way
    float descent = 0;          ///< all that it falls on the way
    float steepest = 0;         ///< rise over run
};

/// `from` and `to` are shares of the map's width and height.
[[nodiscard]] Transect transectOf(const HeightField& terrain, Vec2 from, Vec2 to);

} // namespace ridgeline
