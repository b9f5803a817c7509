#pragma once

#include "core/grid/height_field.h"

namespace ridgeline::detail {

/// The ground under the sea, which shelves away from the shore. A project's terrain has the sea's level surface, by
/// which every stage knows its water, so the bed is put in as the terrain is exported.
class SeaBed {
public:
    /// Makes up a bed. `water` is on the terrain's cells, or empty.
    SeaBed(const HeightField& terrain, const Mask& water, bool wraps);
    /// A bed that was surveyed: `depths` in metres below `level`, stretched over the map.
    SeaBed(float level, Grid<float> depths);

    /// Whether the terrain has a sea.
    [[nodiscard]] bool exists() const { return !depths_.empty(); }
    /// Metres, of the sea's surface.
    [[nodiscard]] float level() const { return level_; }
    /// Metres: no part of the bed lies lower.
    [[nodiscard]] float lowest() const;

    /// Lowers the sea to its bed in a window of the same land at any resolution. `size` is that of all of it.
    void carve(Grid<float>& heights, Rect window, Size size) const;

private:
    float level_ = 0;    ///< metres
    Grid<float> depths_; ///< metres, on blocks of the terrain's cells
    Vec2 span_;          ///< the map's width and height in those blocks
};

} // namespace ridgeline::detail
