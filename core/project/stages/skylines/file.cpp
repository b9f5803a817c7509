#include "core/project/stages/skylines/stage.h"

#include "core/io/views_json.h"
#include "core/project/file/manifest.h"

namespace ridgeline {
namespace {

using namespace project_format;

Json describeSkylines(const Project& project, RasterWriter& rasters)
{
    Json views = Json::array();
    for (const auto& [stance, strokes, reference] : project.skylines.views) {
        Json entry{
            {"x", stance.place.x},
            {"y", stance.place.y},
            {"eye_height", stance.eyeHeight},
            {"reference", describeReference(reference, "views/" + std::to_string(views.size()) + ".png", rasters)}};
        entry.update(describeDrawing(stance.lens, strokes));
        views.push_back(std::move(entry));
    }
    return {{"enabled", project.skylines.enabled},
            {"complete", project.skylines.complete},
            {"views", std::move(views)},
            {"terrain", rasters.heights("skylined.tif", project.skylined.get())}};
}

SkylineSettings readSkylines(const Json& object, const RasterReader& rasters)
{
    SkylineSettings skylines{{}, object.at("enabled"), object.at("complete")};
    for (const Json& entry : listOf(object, "views", 0, mostViews)) {
        View view = readDrawing(entry);
        validate(std::span<const View>(&view, 1));
        skylines.views.push_back({{placeOf(entry), number(entry, "eye_height", eyeHeightLimits), view.lens},
                                  std::move(view.strokes),
                                  readReference(entry, rasters)});
    }
    return skylines;
}

std::vector<View> readFixedViews(const Json& object)
{
    constexpr Limits metres{-1e7F, 1e7F};
    std::vector<View> views;
    for (const Json& entry : listOf(object, "fixed_views", 0, mostViews)) {
        View& view = views.emplace_back(readDrawing(entry));
        view.position = {number(entry, "east", metres), number(entry, "north", metres)};
        view.altitude = number(entry, "altitude", metres);
    }
    validate(views);
    return views;
}

} // namespace

void SkylineStage::write(const Project& project, Writer& file) const
{
    file.manifest["pending"]["skylines"] = project.pending.skylines;
    Json& section = file.manifest["skylines"] = describeSkylines(project, file.rasters);
    validate(project.skylines.fixedViews); // a file with a view out of range would not open again
    for (const View& view : project.skylines.fixedViews) {
        file.needsFormat(2);
        Json entry{{"east", view.position.x}, {"north", view.position.y}, {"altitude", view.altitude}};
        entry.update(describeDrawing(view.lens, view.strokes));
        section["fixed_views"].push_back(std::move(entry));
    }
}

void SkylineStage::read(const Reader& file, Project& project) const
{
    const Json& section = file.manifest.at("skylines");
    project.pending.skylines = file.manifest.at("pending").at("skylines");
    project.skylines = readSkylines(section, file.rasters);
    if (section.contains("fixed_views"))
        project.skylines.fixedViews = readFixedViews(section);
    project.skylined = file.rasters.terrain(section.at("terrain"));
    if (isActive(project) && !isStale(project) && project.skylined->heights.size() != project.layout.size)
        throw Error(phrase("is damaged: its terrain and its layout differ in size"));
}

} // namespace ridgeline
