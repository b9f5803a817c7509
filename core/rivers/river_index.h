#pragma once

#include "core/types/rivers.h"

#include <limits>

namespace ridgeline::rivers {

/// The river whose edge is nearest to a point.
struct NearbyRiver {
    float distance = std::numeric_limits<float>::max(); ///< metres from its edge; negative in the water
    float level = 0;                                    ///< metres
    float width = 0;                                    ///< metres; 0 if no river is near
    float fall = 0;                                     ///< the slope of its surface
};

/// Finds the river near a point in constant time, from a uniform grid of the network's segments.
class RiverIndex {
public:
    RiverIndex() = default;
    /// It finds a river from as far beyond its edge as it is wide, and `margin` metres more.
    RiverIndex(const RiverNetwork& network, float margin);

    /// `place` is in shares of the map's width and height.
    [[nodiscard]] NearbyRiver nearest(Vec2 place) const;

private:
    struct Piece {
        RiverPoint from;
        RiverPoint to;
    };

    Size map_;
    float cellSize_ = 1;
    std::vector<Piece> pieces_;
    Grid<int> ends_;           ///< for each bucket, where its part of `members_` ends
    std::vector<int> members_; ///< indices of `pieces_`, bucket by bucket
};

} // namespace ridgeline::rivers
