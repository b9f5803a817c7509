#include "core/io/geojson_lines.h"

#include "core/grid/error.h"
#include "core/io/files/json_file.h"
#include "core/io/files/text.h"

namespace ridgeline {
namespace {

using Json = nlohmann::ordered_json;

std::string geoTypeOf(const Json& object)
{
    const Json* type = findKey(object, "type");
    return type != nullptr && type->is_string() ? type->get<std::string>() : std::string();
}

/// Text from the file, made short and safe to show on one line.
std::string quotable(const std::string& text)
{
    std::size_t end = std::min<std::size_t>(text.size(), 40);
    while (end < text.size() && (static_cast<unsigned char>(text[end]) & 0xC0U) == 0x80U) // inside a UTF-8 sequence
        ++end;
    return oneLine(text.substr(0, end));
}

/// Gathers lines, with their points in metres.
class LineReader {
public:
    explicit LineReader(const GeoLineLimits& limits) : limits_(limits) {}

    void addFeature(const Json& feature, std::size_t number)
    {
        const Json* properties = findKey(feature, "properties");
        const Json* title = properties != nullptr ? findKey(*properties, "name") : nullptr;
        const GeoLine blank{title != nullptr && title->is_string()
                                ? phrase("feature %1 (\"%2\")", number, quotable(*title))
                                : phrase("feature %1", number),
                            {},
                            std::make_shared<const Json>(properties != nullptr ? *properties : Json())};
        try {
            const bool isBare = findKey(feature, "geometry") == nullptr && findKey(feature, "coordinates") != nullptr;
            addGeometry(isBare ? feature : requireKey(feature, "geometry"), blank);
        } catch (const Error& error) {
            throw Error(blank.name + ' ' + error.what());
        }
    }

    GeoLines result;
    int passedOver = 0;
    std::string firstPassedOver; ///< why the first feature that is no line was passed over

private:
    void addGeometry(const Json& geometry, const GeoLine& blank)
    {
        const std::string type = lowerCase(geoTypeOf(geometry));
        if (const Json* rings = findKey(geometry, "coordinates");
            limits_.polygons && type == "polygon" && rings != nullptr && rings->is_array() && !rings->empty())
            return addLine(rings->front(), blank);
        if (type != "linestring" && type != "multilinestring") {
            if (passedOver++ == 0)
                firstPassedOver = type.empty() ? phrase("%1 has no type of geometry", blank.name)
                                               : phrase("%1 is a %2, and not a LineString", blank.name,
                                                        quotable(geoTypeOf(geometry)));
            return;
        }
        const Json& coordinates = requireKey(geometry, "coordinates");
        if (type == "linestring" || !coordinates.is_array())
            return addLine(coordinates, blank);
        for (const Json& part : coordinates)
            addLine(part, blank);
    }

    void addLine(const Json& points, GeoLine line)
    {
        if (std::ssize(result.lines) == limits_.mostLines)
            throw Error(phrase("is one line too many: the limit is %1", limits_.mostLines));
        if (!points.is_array() || points.size() < 2 || std::ssize(points) > limits_.mostPoints)
            throw Error(phrase("needs a list of from 2 to %1 points", limits_.mostPoints));
        for (const Json& point : points) {
            if (!point.is_array() || point.size() < 2 || !point[0].is_number() || !point[1].is_number())
                throw Error(phrase("needs two numbers for point %1", line.places.size() + 1));
            line.places.push_back({toFloat(point[0]), toFloat(point[1])});
        }
        result.lines.push_back(std::move(line));
    }

    const GeoLineLimits& limits_;
};

/// Whether a line's points could be longitudes and latitudes, and would be a speck on the map if they were metres.
bool looksLikeDegrees(const GeoLine& line, Vec2 extent)
{
    const float speck = std::max(0.01F * std::max(extent.x, extent.y), 3.0F);
    return std::ranges::all_of(line.places,
                               [&](Vec2 point) {
                                   return std::abs(point.x) <= 180 && std::abs(point.y) <= 90 &&
                                          length(point - line.places.front()) < speck;
                               }) &&
           std::ranges::count(line.places, line.places.front()) < std::ssize(line.places);
}

} // namespace

std::optional<float> GeoLine::number(const std::string& key, Limits limits) const
{
    const Json* value = findKey(*properties, key);
    if (value == nullptr || value->is_null())
        return std::nullopt;
    if (!value->is_number() || !limits.hold(toFloat(*value)))
        throw Error(
            phrase("%1 needs a number from %2 to %3 for \"%4\"", name, toText(limits.least), toText(limits.most), key));
    return toFloat(*value);
}

GeoLines readGeoLines(const std::filesystem::path& file, const GeoLineLimits& limits)
{
    const Json document = readJsonFile(file);
    LineReader reader(limits);
    if (const Json* features = findKey(document, "features"); features != nullptr && features->is_array()) {
        for (std::size_t number = 0; const Json& feature : *features)
            reader.addFeature(feature, ++number);
    } else if (geoTypeOf(document).empty() || lowerCase(geoTypeOf(document)) == "featurecollection") {
        throw Error(phrase("is not GeoJSON: it needs a \"type\" and a list of \"features\""));
    } else {
        reader.addFeature(document, 1);
    }
    GeoLines& result = reader.result;
    if (result.lines.empty())
        throw Error(reader.passedOver > 0 ? phrase("has no lines: %1", reader.firstPassedOver)
                                          : phrase("has no lines"));
    if (reader.passedOver > 0)
        result.notes.push_back(phrase("features that are not lines, and that were passed over: %1; %2",
                                      reader.passedOver, reader.firstPassedOver));

    const Vec2 extent = limits.extent;
    const std::string expected =
        phrase("give metres east and north of the south-west corner of the map, which is %1 m by %2 m",
               std::llround(extent.x), std::llround(extent.y));
    if (std::ranges::all_of(result.lines, [&](const GeoLine& line) { return looksLikeDegrees(line, extent); }))
        throw Error(phrase("%1 has coordinates that look like degrees: %2", result.lines.front().name, expected));
    for (GeoLine& line : result.lines)
        for (Vec2& place : line.places) {
            place = {place.x / extent.x, 1 - place.y / extent.y};
            if (!limits.places.hold(place.x) || !limits.places.hold(place.y))
                throw Error(phrase("%1 has a point that is far off the map: %2", line.name, expected));
        }
    return std::move(result);
}

} // namespace ridgeline
