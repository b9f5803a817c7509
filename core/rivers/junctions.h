#pragma once

#include "core/types/rivers.h"

#include <optional>

namespace ridgeline::rivers {

/// Joins whole rivers into a network. Larger rivers are to be added first, and each later one ends where it first comes
/// to one of them.
class NetworkBuilder {
public:
    explicit NetworkBuilder(Size map) : laid_(map) {}

    /// Adds a course up to its junction. From the point `mustJoinFrom` on, it joins a river even if that lies higher.
    /// @returns false, having added nothing, if it comes to no river
    bool addTributary(std::vector<RiverPoint> course, std::size_t mustJoinFrom);
    /// Adds all of a course.
    void add(std::vector<RiverPoint> course);

    /// The rivers, cut at every junction.
    [[nodiscard]] std::vector<Reach> reaches() const;

private:
    struct Spot {
        int river = -1;
        int point = 0;
    };

    struct River {
        std::vector<RiverPoint> points;
        Spot mouth;              ///< where it joins another, if it does
        std::vector<int> starts; ///< the points at which its reaches start, in order
    };

    /// The nearest point of any river within about a cell.
    [[nodiscard]] std::optional<Spot> spotNear(Vec2 cell) const;

    std::vector<River> rivers_;
    Grid<Spot> laid_; ///< a point of a river in each cell that has one
};

} // namespace ridgeline::rivers
