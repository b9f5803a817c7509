#pragma once

#include "core/types/rivers.h"

#include <filesystem>
#include <string>

// Rivers as GeoJSON, in world metres: x east and y north from the map's south-west corner. `extent` is the map's width
// and height in metres.
namespace ridgeline {

struct RiversRead {
    std::vector<DrawnRiver> rivers;
    std::vector<std::string> notes; ///< a line for each thing that was passed over, or that looks wrong
};

/// Reads the LineStrings and MultiLineStrings of a file. A feature's property "width" is in metres.
/// @throws Error that names the file, the feature and the cause
[[nodiscard]] RiversRead readRivers(const std::filesystem::path& file, Vec2 extent);

/// A FeatureCollection with a LineString for each reach. The lakes are listed beside its features.
[[nodiscard]] std::string describeRivers(const RiverNetwork& network, Vec2 extent);

} // namespace ridgeline
