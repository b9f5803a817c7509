#pragma once

#include "core/graphics/surface_map.h"
#include "core/graphics/terrain_maps.h"
#include "core/io/export/source.h"

// The maps of a world, at its full resolution. What needs the whole map is worked out once on the terrain's cells, and
// the finer part on each tile with its margin, so that the tiles agree. The source must outlive each drawer.
namespace ridgeline::exporting {

using TileDrawer = std::function<Greys(const Tile&)>;

[[nodiscard]] TileDrawer worldSurfaceOf(const ExportSource& source, std::uint8_t SurfaceTexel::*part,
                                        const Progress& progress);
[[nodiscard]] TileDrawer worldFlowOf(const ExportSource& source, const Progress& progress);
[[nodiscard]] TileDrawer worldWaterOf(const ExportSource& source);
[[nodiscard]] TileDrawer worldErosionOf(const ExportSource& source, Greys ErosionMaps::*map);

} // namespace ridgeline::exporting
