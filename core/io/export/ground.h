#pragma once

#include "core/grid/resample.h"
#include "core/io/export_plan.h"
#include "core/io/export_terrain.h"

#include <memory>

namespace ridgeline::exporting {

/// One tile of an export.
struct Tile {
    int column = 0; ///< from the west
    int row = 0;    ///< from the north
    Rect cells;
    Rect around;                                ///< those and the next, for their slopes
    std::shared_ptr<const Grid<float>> heights; ///< of `around`
};

/// All that an export is made from. The terrain and the extras must outlive it.
struct Ground {
    const HeightField& terrain;
    const ExportExtras& extras;
    ExportPlan plan;
    World world;   ///< with no heights, unless there is one
    Range heights; ///< metres, that resampling must not overshoot

    /// Some of the exported cells.
    [[nodiscard]] std::shared_ptr<const Grid<float>> heightsOf(Rect cells) const;

    /// Differs if any file would.
    [[nodiscard]] std::uint64_t fingerprint() const;
};

/// @throws Error that names no file; Cancelled
[[nodiscard]] Ground groundOf(const HeightField& terrain, const ExportExtras& extras, const ExportOptions& options,
                              HeightmapFormat format, const Progress& progress);

} // namespace ridgeline::exporting
