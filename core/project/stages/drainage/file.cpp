#include "core/project/stages/drainage/stage.h"

#include "core/project/file/manifest.h"
#include "core/rivers/lakes.h"

#include <bit>
#include <cstring>

namespace ridgeline {
namespace {

using namespace project_format;

constexpr auto drawnPointsName = "drawn-rivers.bin";
constexpr auto pointsName = "rivers.bin";
constexpr int mostSavedPoints = 1 << 23;

static_assert(std::endian::native == std::endian::little && sizeof(RiverPoint) == 4 * sizeof(float),
              "the points of the rivers are saved as they lie in memory");

template <class Point>
void appendPoints(std::vector<std::uint8_t>& bytes, const std::vector<Point>& points)
{
    const auto* first = reinterpret_cast<const std::uint8_t*>(points.data());
    bytes.insert(bytes.end(), first, first + points.size() * sizeof(Point));
}

/// Takes as many points from the front of some bytes as an entry's key "points" says.
template <class Point>
std::vector<Point> takePoints(std::span<const std::uint8_t>& bytes, const Json& entry)
{
    std::vector<Point> points(wholeNumber(entry, "points", 2, static_cast<int>(bytes.size() / sizeof(Point))));
    std::memcpy(points.data(), bytes.data(), points.size() * sizeof(Point));
    bytes = bytes.subspan(points.size() * sizeof(Point));
    return points;
}

Json describeDrawings(const DrainageSettings& settings, RasterWriter& rasters)
{
    Json rivers = Json::array();
    std::vector<std::uint8_t> bytes;
    for (const DrawnRiver& river : settings.rivers) {
        rivers.push_back({{"width", river.width}, {"points", river.places.size()}});
        appendPoints(bytes, river.places);
    }
    rasters.entries.push_back({drawnPointsName, std::move(bytes)});
    Json lakes = Json::array();
    for (const DrawnLake& lake : settings.lakes)
        lakes.push_back({{"x", lake.place.x}, {"y", lake.place.y}, {"depth", lake.depth}});
    return {{"wetness", settings.wetness}, {"rivers", std::move(rivers)}, {"lakes", std::move(lakes)}};
}

DrainageSettings readDrawings(const Json& section, const RasterReader& rasters)
{
    DrainageSettings settings{number(section, "wetness", wetnessLimits)};
    const std::vector<std::uint8_t> bytes =
        rasters.bytes(drawnPointsName, sizeof(Vec2) * mostDrawnRivers * mostRiverPoints);
    for (std::span<const std::uint8_t> left = bytes; const Json& entry : listOf(section, "rivers", 0, mostDrawnRivers))
        settings.rivers.push_back({takePoints<Vec2>(left, entry), number(entry, "width", {0, riverWidthLimits.most})});
    for (const Json& entry : listOf(section, "lakes", 0, mostDrawnLakes))
        settings.lakes.push_back({placeOf(entry), number(entry, "depth", lakeDepthLimits)});
    validate(settings);
    return settings;
}

Json describeNetwork(const RiverNetwork& network, RasterWriter& rasters)
{
    Json reaches = Json::array();
    std::vector<std::uint8_t> bytes;
    for (const Reach& reach : network.reaches) {
        reaches.push_back({{"points", reach.points.size()}, {"next", reach.next}});
        appendPoints(bytes, reach.points);
    }
    rasters.entries.push_back({pointsName, std::move(bytes)});
    Json lakes = Json::array();
    for (const Lake& lake : network.lakes)
        lakes.push_back({{"level", lake.level},
                         {"left", lake.area.left},
                         {"top", lake.area.top},
                         {"cells", rasters.levels("lakes/" + std::to_string(lakes.size()) + ".png", &lake.cells)}});
    return {{"width", network.map.width}, {"height", network.map.height},  {"cell_size", network.cellSize},
            {"notes", network.notes},     {"reaches", std::move(reaches)}, {"lakes", std::move(lakes)}};
}

void readReaches(const Json& object, const RasterReader& rasters, RiverNetwork& network)
{
    const Json& entries = listOf(object, "reaches", 0, mostSavedPoints);
    const std::vector<std::uint8_t> bytes = rasters.bytes(pointsName, mostSavedPoints * sizeof(RiverPoint));
    const auto longest = static_cast<float>(network.map.longer());
    const auto isSound = [&](const RiverPoint& point) {
        return Limits{-longest, 2 * longest}.hold(point.cell.x) && Limits{-longest, 2 * longest}.hold(point.cell.y) &&
               std::abs(point.level) < 1e9F && Limits{0, 1e7F}.hold(point.width);
    };
    std::span<const std::uint8_t> left = bytes;
    for (const Json& entry : entries) {
        const Reach& reach = network.reaches.emplace_back(Reach{
            takePoints<RiverPoint>(left, entry), wholeNumber(entry, "next", -1, static_cast<int>(entries.size()) - 1)});
        if (!std::ranges::all_of(reach.points, isSound))
            throw Error(phrase("is damaged: one of its rivers is off the map"));
    }
}

RiverNetwork readNetwork(const Json& object, const RasterReader& rasters)
{
    RiverNetwork network{{wholeNumber(object, "width", 1, largestSide), wholeNumber(object, "height", 1, largestSide)},
                         object.at("cell_size")};
    (void)number(object, "cell_size", {1e-6F, 1e7F});
    network.notes = listOf(object, "notes", 0, 1000).get<std::vector<std::string>>();
    readReaches(object, rasters, network);
    for (const Json& entry : listOf(object, "lakes", 0, rivers::mostLakes)) {
        const Json& picture = entry.at("cells");
        const Size size{wholeNumber(picture, "width", 1, network.map.width),
                        wholeNumber(picture, "height", 1, network.map.height)};
        const Rect area = allOf(size).movedBy(wholeNumber(entry, "left", 0, network.map.width - size.width),
                                              wholeNumber(entry, "top", 0, network.map.height - size.height));
        network.lakes.push_back(
            {number(entry, "level", {-1e9F, 1e9F}), area, *rasters.levels<std::uint8_t>(picture, 0, 1)});
    }
    return network;
}

} // namespace

void DrainageStage::write(const Project& project, Writer& file) const
{
    if (project.drainage == DrainageSettings() && !project.rivers && !project.pending.drainage)
        return;
    validate(project.drainage); // a file with a river out of range would not open again
    file.needsFormat(2);
    Json section = describeDrawings(project.drainage, file.rasters);
    section["stale"] = project.pending.drainage;
    section["network"] = project.rivers ? describeNetwork(*project.rivers, file.rasters) : Json();
    section["terrain"] = file.rasters.heights("drained.tif", project.drained.get());
    file.manifest["drainage"] = std::move(section);
}

void DrainageStage::read(const Reader& file, Project& project) const
{
    const Json& section = file.manifest.at("drainage");
    project.drainage = readDrawings(section, file.rasters);
    project.pending.drainage = section.at("stale");
    if (const Json& network = section.at("network"); !network.is_null())
        project.rivers = std::make_shared<const RiverNetwork>(readNetwork(network, file.rasters));
    project.drained = file.rasters.terrain(section.at("terrain"));
    if (makesHeights(project) && !isStale(project) &&
        (!project.drained || project.drained->heights.size() != project.layout.size))
        throw Error(phrase("is damaged: its terrain and its layout differ in size"));
}

} // namespace ridgeline
