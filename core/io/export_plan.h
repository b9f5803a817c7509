#pragma once

#include "core/grid/statistics.h"
#include "core/io/export_options.h"
#include "core/io/raster/raster_scale.h"

namespace ridgeline {

/// All that planning needs to know of a terrain.
struct TerrainFacts {
    Size size;
    double cellSize = 1; ///< metres
    Range heights;       ///< metres
    bool wraps = false;
};

/// The numbers of an export. They cost nothing to work out, so a dialog can show them as it is used.
struct ExportPlan {
    Preset preset = Preset::None;
    HeightmapFormat format = HeightmapFormat::GeoTiff;
    Size tile;       ///< cells
    Size tiles;      ///< across and down
    int overlap = 0; ///< rows that neighbouring tiles share
    /// The cells that the terrain covers, in the south-west corner of the whole. Any others are padding.
    Size land;
    CellLayout cells;
    Range heights;            ///< metres, at level 0 and at level 65535 of every tile
    float meshError = 0;      ///< metres
    double unitsPerMetre = 1; ///< below 1 for a terrain that is larger than its engine allows
    std::vector<EngineSetting> settings;
    std::vector<std::string> notes;

    [[nodiscard]] Size whole() const
    {
        return {tiles.width * (tile.width - overlap) + overlap, tiles.height * (tile.height - overlap) + overlap};
    }
    [[nodiscard]] bool tiled() const { return tiles != Size{1, 1}; }
    [[nodiscard]] bool padded() const { return land != whole(); }
    /// Of the tile in this column and row from the north-west, counted from the north-west corner of the land.
    [[nodiscard]] Rect cellsOf(int column, int row) const
    {
        return allOf(tile).movedBy(column * (tile.width - overlap),
                                   row * (tile.height - overlap) + land.height - whole().height);
    }
    /// Unity counts its rows of tiles from the south.
    [[nodiscard]] TileNumber numberOf(int column, int row) const
    {
        return {column, preset == Preset::Unity ? tiles.height - 1 - row : row};
    }
    /// From 16-bit levels to metres.
    [[nodiscard]] HeightScale levels() const { return {(double{heights.max} - heights.min) / 65535, heights.min}; }
};

/// @throws Error if the options do not suit the preset, or are out of range
void validate(const ExportOptions& options);

/// @throws Error if the options do not suit the preset or the terrain
[[nodiscard]] ExportPlan planExport(const TerrainFacts& terrain, ExportOptions options, HeightmapFormat format);

} // namespace ridgeline
