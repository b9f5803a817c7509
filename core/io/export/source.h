#pragma once

#include "core/grid/resample.h"
#include "core/io/export_plan.h"
#include "core/io/export_terrain.h"

#include "core/surface/surface.h"
#include <memory>

namespace ridgeline::exporting {

/// The cells around a tile of a world that its maps are worked out from.
constexpr int worldTileMargin = 36;

/// One tile of an export.
struct Tile {
    int column = 0;                             ///< from the west
    int row = 0;                                ///< from the north
    Rect withPadding;                           ///< all the cells of its files, which may reach beyond the land
    Rect cells;                                 ///< those of the land, or the nearest of them
    Rect around;                                ///< the cells with the margin that maps need
    std::shared_ptr<const Grid<float>> heights; ///< on the cells of `around`

    /// A picture of `cells`, with its edge repeated over any padding.
    template <class T>
    [[nodiscard]] Grid<T> padded(Grid<T> picture) const
    {
        if (withPadding == cells)
            return picture;
        return picture.cropped(withPadding.within(cells));
    }
};

/// All that an export is made from. The terrain and the extras must outlive it.
struct ExportSource {
    const HeightField& terrain;
    const ExportExtras& extras;
    ExportPlan plan;
    World world;                                     ///< with no heights, unless there is one
    Range heights;                                   ///< metres, that resampling must not overshoot
    std::shared_ptr<const RiverNetwork> rivers;      ///< null if the terrain has none and no map needs them
    std::unique_ptr<const surface::Surface> surface; ///< null if no map needs it

    [[nodiscard]] bool hasWorks() const { return extras.works && !extras.works->empty(); }
    /// Some of the exported cells.
    [[nodiscard]] std::shared_ptr<const Grid<float>> heightsOf(Rect cells) const;

    /// Where the land's cells lie: on the Earth for a GIS, and otherwise in world metres.
    [[nodiscard]] Georeference place() const;
    /// The sea and the level lakes, on the terrain's cells. Empty if there are none.
    [[nodiscard]] Mask stillWater() const;

    /// A hash of all that the export's files depend on.
    [[nodiscard]] std::uint64_t fingerprint() const;
};

/// @throws Error that names no file; Cancelled
[[nodiscard]] ExportSource exportSourceOf(const HeightField& terrain, const ExportExtras& extras,
                                          const ExportOptions& options, HeightmapFormat format,
                                          const Progress& progress);

} // namespace ridgeline::exporting
