#pragma once

#include "core/rivers/river_index.h"
#include "core/types/earthworks.h"

#include <span>

namespace ridgeline::earthworks {

/// The distance from a point to a closed outline, in their own units. It is negative inside.
[[nodiscard]] float signedDistanceTo(std::span<const Vec2> outline, Vec2 point);

enum class Bridges { Kept, LeftOut };

/// The roads in the form of rivers, which are also lines with a level and a width, and so are drawn and searched alike.
/// `ground` is the map's size in metres.
[[nodiscard]] RiverNetwork linesOf(const Works& works, Vec2 ground, Bridges bridges);

/// The road or the pad whose edge is nearest to a point.
struct NearbyWork {
    float distance = std::numeric_limits<float>::max(); ///< metres from its edge; negative on it
    float height = 0;                                   ///< metres
    float width = 0;                                    ///< metres; 0 unless it is a road
};

/// Finds the roads and pads near a point. Bridges are left out, since they are not on the ground.
class WorksIndex {
public:
    WorksIndex() = default;
    /// It finds them from at least `margin` metres beyond their edges. `ground` is the map's size in metres.
    WorksIndex(const Works& works, Vec2 ground, float margin);

    [[nodiscard]] NearbyWork nearest(Vec2 place) const;

    /// Makes the roads and pads level again in some heights to which detail was added. `whole` is the size of the map
    /// in those cells, and `area` the cells that the heights have.
    void restoreLevels(Grid<float>& heights, Rect area, Size whole) const;

private:
    struct Outline {
        std::vector<Vec2> corners; ///< metres from the north-west corner
        Vec2 centre;
        float reach = 0; ///< metres from the centre
        float level = 0;
    };

    Vec2 ground_;
    float margin_ = 0;
    std::vector<Outline> pads_;
    rivers::RiverIndex roads_;
};

} // namespace ridgeline::earthworks
