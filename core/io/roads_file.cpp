#include "core/io/roads_file.h"

#include "core/earthworks/works.h"
#include "core/io/files/paths.h"
#include "core/io/geojson_lines.h"

namespace ridgeline {
namespace {

/// A line's places, which must be on the map. Those that miss it by a rounding error are moved onto it.
std::vector<Vec2> placesOnMap(const GeoLine& line)
{
    std::vector<Vec2> places;
    for (const Vec2 place : line.places) {
        const Vec2 onMap{std::clamp(place.x, 0.0F, 1.0F), std::clamp(place.y, 0.0F, 1.0F)};
        if (length(onMap - place) > 1e-3F)
            throw Error(phrase("%1 has its point %2 off the map", line.name, places.size() + 1));
        places.push_back(onMap);
    }
    return places;
}

} // namespace

RoutesRead readRoutes(const std::filesystem::path& file, Vec2 extent)
{
    return aboutFile(file, [&] {
        GeoLines read = readGeoLines(file, {extent, mostRoutes, mostRoutePoints, {-100, 100}});
        RoutesRead result{{}, std::move(read.notes)};
        for (const GeoLine& line : read.lines)
            result.routes.push_back({placesOnMap(line), line.number("width", roadWidthLimits).value_or(Route().width),
                                     line.number("max_grade", roadGradeLimits).value_or(Route().maxGrade)});
        return result;
    });
}

PadsRead readPads(const std::filesystem::path& file, Vec2 extent)
{
    return aboutFile(file, [&] {
        GeoLines read = readGeoLines(file, {extent, mostPads, mostPadCorners, {-100, 100}, true});
        PadsRead result{{}, std::move(read.notes)};
        for (const GeoLine& line : read.lines)
            result.pads.push_back({placesOnMap(line), line.number("level", groundLevelLimits)});
        validate(EarthworkSettings{.pads = result.pads});
        return result;
    });
}

std::string describeRoads(const Works& works, Vec2 extent)
{
    using Json = nlohmann::ordered_json;
    const auto rounded = [](double number) { return std::round(number * 1000) / 1000; };
    std::string features;
    for (std::size_t index = 0; index < works.roads.size(); ++index) {
        const Road& road = works.roads[index];
        Json points = Json::array();
        for (const RoadPoint& point : road.points)
            points.push_back({rounded(double{point.place.x} * extent.x), rounded((1.0 - point.place.y) * extent.y),
                              rounded(point.height)});
        const Json feature{{"type", "Feature"},
                           {"properties",
                            {{"id", index},
                             {"width", rounded(road.width)},
                             {"max_grade", rounded(road.maxGrade)},
                             {"length", rounded(lengthOf(road, extent))},
                             {"bridges", bridgesOf(road)}}},
                           {"geometry", {{"type", "LineString"}, {"coordinates", std::move(points)}}}};
        if (!road.points.empty())
            features.append(features.empty() ? "\n" : ",\n").append(feature.dump());
    }
    return R"({"type":"FeatureCollection","features":[)" + features + "\n]}\n";
}

} // namespace ridgeline
