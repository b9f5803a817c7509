#pragma once

#include "core/types/earthworks.h"

#include <filesystem>

// Routes, pads and roads as GeoJSON, in world metres: x east and y north from the map's south-west corner. `extent` is
// the map's width and height in metres.
namespace ridgeline {

struct RoutesRead {
    std::vector<Route> routes;
    std::vector<std::string> notes; ///< a line for each thing that was passed over, or that looks wrong
};

/// Reads the lines of a file as routes. A feature's properties "width" and "max_grade" are metres and rise over run.
/// @throws Error that names the file, the feature and the cause
[[nodiscard]] RoutesRead readRoutes(const std::filesystem::path& file, Vec2 extent);

struct PadsRead {
    std::vector<Pad> pads;
    std::vector<std::string> notes; ///< a line for each thing that was passed over, or that looks wrong
};

/// Reads the polygons of a file as pads. A feature's property "level" is in metres.
/// @throws Error that names the file, the feature and the cause
[[nodiscard]] PadsRead readPads(const std::filesystem::path& file, Vec2 extent);

/// A FeatureCollection with a LineString for each road that has a way.
[[nodiscard]] std::string describeRoads(const Works& works, Vec2 extent);

} // namespace ridgeline
