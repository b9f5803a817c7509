#pragma once

#include "core/io/export/encoders.h"
#include "core/io/export/ground.h"

namespace ridgeline::exporting {

/// The maps of one kind.
struct Maps {
    MapKind kind = MapKind::Colour;
    std::vector<std::string> names; ///< such as "normal" or "class2". None if the terrain has nothing of the kind
    /// One tile of each, as a PNG file.
    std::function<std::vector<Bytes>(const Tile&, const Progress&)> encode;
};

/// What needs the whole terrain is done here, once. The ground must outlive the result.
[[nodiscard]] Maps mapsOf(MapKind kind, const Ground& ground, const Progress& progress);

} // namespace ridgeline::exporting
