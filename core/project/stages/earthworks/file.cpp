#include "core/project/file/manifest.h"
#include "core/project/stages/earthworks/stage.h"

#include <cstring>

namespace ridgeline {
namespace {

using namespace project_format;

constexpr auto numbersName = "earthworks.bin";
constexpr std::size_t mostNumberBytes = 512U << 20U;
constexpr int mostSavedRoadPoints = 1 << 20;

static_assert(std::endian::native == std::endian::little, "the points are saved as they lie in memory");

/// The floats of every list of points, one list after another in the order of the manifest.
class PointList {
public:
    PointList() = default;
    explicit PointList(std::vector<std::uint8_t> bytes) : bytes_(std::move(bytes)) {}

    void put(std::initializer_list<float> numbers)
    {
        const auto* first = reinterpret_cast<const std::uint8_t*>(std::data(numbers));
        bytes_.insert(bytes_.end(), first, first + numbers.size() * sizeof(float));
    }
    [[nodiscard]] std::size_t putPlaces(const std::vector<Vec2>& places)
    {
        for (const Vec2 place : places)
            put({place.x, place.y});
        return places.size();
    }
    [[nodiscard]] std::vector<std::uint8_t> bytes() && { return std::move(bytes_); }

    [[nodiscard]] float take(Limits limits)
    {
        float number = NAN;
        if (taken_ + sizeof number <= bytes_.size())
            std::memcpy(&number, &bytes_[taken_], sizeof number);
        taken_ += sizeof number;
        if (!limits.hold(number))
            throw Error(phrase("is damaged: a point of its earthworks is missing or off the map"));
        return number;
    }
    [[nodiscard]] Vec2 takePlace() { return {take({0, 1}), take({0, 1})}; }
    [[nodiscard]] std::vector<Vec2> takePlaces(const Json& entry, int most)
    {
        std::vector<Vec2> places(wholeNumber(entry, "points", 0, most));
        std::ranges::generate(places, [this] { return takePlace(); });
        return places;
    }

private:
    std::vector<std::uint8_t> bytes_;
    std::size_t taken_ = 0;
};

Json describePads(const std::vector<Pad>& pads, PointList& points)
{
    Json entries = Json::array();
    for (const Pad& pad : pads)
        entries.push_back(
            {{"points", points.putPlaces(pad.outline)}, {"level", pad.level ? Json(*pad.level) : Json()}});
    return entries;
}

std::vector<Pad> padsFrom(const Json& object, PointList& points)
{
    std::vector<Pad> pads;
    for (const Json& entry : listOf(object, "pads", 0, mostPads))
        pads.push_back(
            {points.takePlaces(entry, mostPadCorners),
             entry.at("level").is_null() ? std::nullopt : std::optional(number(entry, "level", groundLevelLimits))});
    validate(EarthworkSettings{.pads = pads});
    return pads;
}

Json describeSettings(const EarthworkSettings& settings, PointList& points)
{
    Json section{{"enabled", settings.enabled}, {"strokes", Json::array()}, {"routes", Json::array()}};
    for (const auto& stroke : settings.strokes) {
        section["strokes"].push_back({{"mode", sculptModeNames[static_cast<int>(stroke->mode)]},
                                      {"radius", stroke->radius},
                                      {"strength", stroke->strength},
                                      {"falloff", stroke->falloff},
                                      {"height", stroke->height},
                                      {"end_height", stroke->endHeight},
                                      {"points", stroke->dabs.size()}});
        for (const Dab& dab : stroke->dabs)
            points.put({dab.place.x, dab.place.y, dab.pressure});
    }
    for (const Route& route : settings.routes)
        section["routes"].push_back(
            {{"points", points.putPlaces(route.places)}, {"width", route.width}, {"max_grade", route.maxGrade}});
    section["pads"] = describePads(settings.pads, points);
    return section;
}

EarthworkSettings settingsFrom(const Json& section, PointList& points)
{
    EarthworkSettings settings{.enabled = section.at("enabled")};
    for (const Json& entry : listOf(section, "strokes", 0, mostSculptStrokes)) {
        SculptStroke stroke{choice<SculptMode>(entry, "mode", sculptModeNames),
                            number(entry, "radius", sculptRadiusLimits),
                            number(entry, "strength", {0, 1}),
                            number(entry, "falloff", {0, 1}),
                            number(entry, "height", groundLevelLimits),
                            number(entry, "end_height", groundLevelLimits),
                            std::vector<Dab>(wholeNumber(entry, "points", 1, mostDabs))};
        std::ranges::generate(stroke.dabs, [&] { return Dab{points.takePlace(), points.take({0, 1})}; });
        settings.strokes.push_back(std::make_shared<const SculptStroke>(std::move(stroke)));
    }
    for (const Json& entry : listOf(section, "routes", 0, mostRoutes))
        settings.routes.push_back({points.takePlaces(entry, mostRoutePoints), number(entry, "width", roadWidthLimits),
                                   number(entry, "max_grade", roadGradeLimits)});
    settings.pads = padsFrom(section, points);
    validate(settings);
    return settings;
}

Json describeWorks(const Works& works, PointList& points)
{
    Json object{{"roads", Json::array()}};
    for (const Road& road : works.roads) {
        object["roads"].push_back({{"points", road.points.size()},
                                   {"width", road.width},
                                   {"max_grade", road.maxGrade},
                                   {"obstacle", road.obstacle}});
        for (const RoadPoint& point : road.points)
            points.put({point.place.x, point.place.y, point.height, point.bridge ? 1.0F : 0.0F});
    }
    object["pads"] = describePads(works.pads, points);
    return object;
}

Works worksFrom(const Json& object, PointList& points)
{
    Works works;
    for (const Json& entry : listOf(object, "roads", 0, mostRoutes)) {
        Road& road = works.roads.emplace_back(Road{number(entry, "width", roadWidthLimits),
                                                   number(entry, "max_grade", roadGradeLimits),
                                                   {},
                                                   entry.at("obstacle")});
        for (int left = wholeNumber(entry, "points", 0, mostSavedRoadPoints); left > 0; --left)
            road.points.push_back({points.takePlace(), points.take({-1e9F, 1e9F}), points.take({0, 1}) > 0});
    }
    works.pads = padsFrom(object, points);
    return works;
}

} // namespace

void EarthworksStage::write(const Project& project, Writer& file) const
{
    if (project.earthworks == EarthworkSettings())
        return;
    validate(project.earthworks); // a file with a road out of range would not open again
    file.needsFormat(2);
    PointList points;
    Json section = describeSettings(project.earthworks, points);
    section["stale"] = project.pending.earthworks;
    section["works"] = project.works ? describeWorks(*project.works, points) : Json();
    section["terrain"] = file.rasters.heights("worked.tif", project.worked.get());
    file.rasters.entries.push_back({numbersName, std::move(points).bytes()});
    file.manifest["earthworks"] = std::move(section);
}

void EarthworksStage::read(const Reader& file, Project& project) const
{
    const Json& section = file.manifest.at("earthworks");
    PointList points(file.rasters.bytes(numbersName, mostNumberBytes));
    project.earthworks = settingsFrom(section, points);
    project.pending.earthworks = section.at("stale");
    if (const Json& works = section.at("works"); !works.is_null())
        project.works = std::make_shared<const Works>(worksFrom(works, points));
    project.worked = file.rasters.terrain(section.at("terrain"));
    if (isActive(project) && !isStale(project) &&
        (!project.works || project.worked->heights.size() != project.beforeEarthworks()->heights.size()))
        throw Error(phrase("is damaged: its terrain and its layout differ in size"));
}

} // namespace ridgeline
