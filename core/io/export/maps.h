#pragma once

#include "core/analysis/terrain_maps.h"
#include "core/io/export_plan.h"
#include "core/io/export_terrain.h"

#include <variant>

namespace ridgeline::exporting {

struct Map {
    std::string name; ///< such as "normal" or "class2"
    std::variant<Greys, Grid<Rgb>> picture;
};

/// The maps of one kind, over all tiles. None if the terrain has nothing of the kind. `heights` are the exported ones.
[[nodiscard]] std::vector<Map> mapsOf(MapKind kind, const HeightField& terrain, const Grid<float>& heights,
                                      const ExportExtras& extras, const ExportPlan& plan, const Progress& progress);

/// A PNG file of one tile of it.
[[nodiscard]] std::vector<std::uint8_t> encodeTile(const Map& map, int column, int row, const ExportPlan& plan,
                                                   const Progress& progress);

} // namespace ridgeline::exporting
