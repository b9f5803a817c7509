#pragma once

#include "core/io/export_options.h"
#include "core/io/files/entry.h"
#include "core/io/import_options.h"
#include "core/io/raster/raster_scale.h"

// The small JSON files that say what a heightmap's levels mean.
namespace ridgeline {

/// A heightmap's scale. It is stored beside "isle.r16" as "isle.r16.json", and serves tiles such as "isle_x0_y1.r16"
/// too.
struct Sidecar {
    Size size; ///< of one tile
    CellLayout cells;
    HeightScale heights;
    std::string credit;
};

[[nodiscard]] std::vector<std::uint8_t> encodeSidecar(const Sidecar& sidecar, std::span<const EngineSetting> settings);
/// Reads the sidecar of a heightmap. None if there is no such file, or it is another program's.
/// @throws Error if it is ours and damaged
[[nodiscard]] std::optional<Sidecar> readSidecar(const Entry& heightmap);

/// Encodes the JSON file from which Unreal takes a RAW file's size: "isle.json" for "isle.r16".
[[nodiscard]] std::vector<std::uint8_t> encodeUnrealLayout(Size size);
/// Reads a RAW file's size from Unreal's JSON file beside it. Unset if there is no such file.
[[nodiscard]] RawLayout readUnrealLayout(const Entry& heightmap);

} // namespace ridgeline
