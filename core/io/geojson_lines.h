#pragma once

#include "core/grid/geometry.h"

#include <nlohmann/json.hpp>

#include <filesystem>
#include <optional>

// The lines of a GeoJSON file whose coordinates are world metres. Errors name the feature and the cause, but no file.
namespace ridgeline {

struct GeoLine {
    std::string name;         ///< of its feature, for messages
    std::vector<Vec2> places; ///< shares of the map's width and height, from its north-west corner
    std::shared_ptr<const nlohmann::ordered_json> properties;

    /// A property, if the feature has it.
    /// @throws Error unless it is a number within the limits
    [[nodiscard]] std::optional<float> number(const std::string& key, Limits limits) const;
};

struct GeoLines {
    std::vector<GeoLine> lines;
    std::vector<std::string> notes;
};

struct GeoLineLimits {
    Vec2 extent; ///< the map's width and height in metres
    int mostLines = 0;
    int mostPoints = 0; ///< of each
    Limits places;
    bool polygons = false; ///< whether the outer ring of a Polygon counts as a line
};

/// Reads a FeatureCollection, a Feature or a bare geometry. Features that are not lines are passed over with a note.
/// @throws Error, also if there is no line, or if the coordinates look like degrees or lie far off the map
[[nodiscard]] GeoLines readGeoLines(const std::filesystem::path& file, const GeoLineLimits& limits);

} // namespace ridgeline
