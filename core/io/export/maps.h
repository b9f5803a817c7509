#pragma once

#include "core/io/export/encoders.h"
#include "core/io/export/source.h"

namespace ridgeline::exporting {

/// Gives one tile of each map of a kind, as the bytes of a file.
using MapEncoder = std::function<std::vector<Bytes>(const Tile&, const Progress&)>;

/// What needs the whole terrain is done here, once. The source must have that kind of map, and outlive the result.
[[nodiscard]] MapEncoder mapEncoderOf(MapKind kind, const ExportSource& source, const Progress& progress);

} // namespace ridgeline::exporting
