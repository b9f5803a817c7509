#pragma once

#include "core/earthworks/works_index.h"
#include "core/grid/height_field.h"

namespace ridgeline::earthworks {

/// The land on which a road or a pad is to be built.
struct BuildingSite {
    HeightField& terrain;
    const Mask& water;                ///< the sea and the lakes; may be empty
    const rivers::RiverIndex& rivers; ///< whose beds stay open
    const WorksIndex& earlier;        ///< the works that are there already

    [[nodiscard]] float cellSize() const { return static_cast<float>(terrain.cellSize); }
    /// Metres from a river's bed, if one is near that is wide enough for the cells to hold. Narrower ones go under a
    /// road in a pipe.
    [[nodiscard]] float distanceToBed(const rivers::NearbyRiver& river) const
    {
        return river.width > 0.8F * cellSize() ? river.distance : std::numeric_limits<float>::max();
    }
    /// Metres from a road's centre line to the edge of its level bed, which must be wide enough to hold a cell.
    [[nodiscard]] float bedRadiusFor(float width) const { return std::max(width / 2 + 0.5F, 0.85F * cellSize()); }
};

} // namespace ridgeline::earthworks
