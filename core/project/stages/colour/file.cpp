#include "core/project/stages/colour/stage.h"

#include "core/project/file/manifest.h"

namespace ridgeline {
namespace {

using namespace project_format;

Json describeColour(const Project& project, RasterWriter& rasters)
{
    const ColourSettings& colour = project.colour;
    Json photograph;
    if (const Photograph* own = colour.photograph.get())
        photograph = {
            {"title", own->title},
            {"credit", own->credit},
            {"picture", rasters.picture("photograph.png", &own->colours)},
            {"blank", rasters.levels("photograph-blank.png", &own->blank)},
            {"heights", rasters.heights("photograph.tif", own->ground.heights.empty() ? nullptr : &own->ground)}};
    Json classes = Json::array();
    for (std::size_t index = 0; index < colour.keys.size(); ++index)
        classes.push_back({{"red", colour.keys[index].red},
                           {"green", colour.keys[index].green},
                           {"blue", colour.keys[index].blue},
                           {"habitat", habitatNames[static_cast<int>(colour.rules.at(index).habitat)]},
                           {"share", colour.rules[index].share}});
    return {{"enabled", colour.enabled},
            {"learned", colour.learned},
            {"resolution", colour.resolution},
            {"seed", colour.seed},
            {"photograph", std::move(photograph)},
            {"classes", std::move(classes)},
            {"photograph_classes", rasters.levels("photograph-classes.png", project.photographClasses.get())},
            {"painted_classes", rasters.levels("painted-classes.png", project.paintedClasses.get())},
            {"found_classes", rasters.levels("found-classes.png", project.foundClasses.get())},
            {"texture", rasters.picture("texture.png", project.textured.get())}};
}

std::shared_ptr<const Photograph> readSavedPhotograph(const Json& entry, const RasterReader& rasters)
{
    if (entry.is_null())
        return nullptr;
    const auto colours = rasters.picture(entry.at("picture"), largestPhotograph);
    const auto blank = rasters.levels<std::uint8_t>(entry.at("blank"), 0, 1);
    const HeightField ground =
        entry.at("heights").is_null() ? HeightField() : rasters.heights(entry.at("heights"), largestPhotograph);
    if (!colours || (blank && blank->size() != colours->size()) ||
        (!ground.heights.empty() && ground.heights.size() != colours->size()))
        throw Error(phrase("is damaged: the parts of its photograph differ in size"));
    return std::make_shared<const Photograph>(
        Photograph{*colours, blank ? *blank : Mask(), ground, entry.at("title"), entry.at("credit")});
}

void readColour(const Json& object, const RasterReader& rasters, Project& project)
{
    ColourSettings& colour = project.colour;
    colour = {readSavedPhotograph(object.at("photograph"), rasters),
              {},
              {},
              wholeNumber(object, "resolution", smallestTexture, largestTexture),
              object.at("learned"),
              object.at("enabled"),
              seedOf(object)};
    for (const Json& entry : listOf(object, "classes", colour.photograph ? 1 : 0, mostClasses)) {
        const auto level = [&](const char* key) { return static_cast<std::uint8_t>(wholeNumber(entry, key, 0, 255)); };
        colour.keys.push_back({level("red"), level("green"), level("blue")});
        colour.rules.push_back({choice<Habitat>(entry, "habitat", habitatNames), number(entry, "share", shareLimits)});
    }
    const auto count = static_cast<int>(colour.keys.size());
    project.photographClasses = rasters.levels<std::int8_t>(object.at("photograph_classes"), 0, count);
    project.paintedClasses = rasters.levels<std::int8_t>(object.at("painted_classes"), 0, count);
    project.foundClasses = rasters.levels<std::int8_t>(object.at("found_classes"), 0, mostClasses);
    project.textured = rasters.picture(object.at("texture"), largestTexture);
    if (project.textured && !project.foundClasses)
        throw Error(phrase("is damaged: its texture has no classes"));
}

} // namespace

void ColourStage::write(const Project& project, Writer& file) const
{
    file.manifest["pending"]["colour"] = project.pending.colour;
    file.manifest["pending"]["repainted"] = file.rasters.levels("repainted.png", project.pending.repainted.get());
    Json& section = file.manifest["colour"] = describeColour(project, file.rasters);
    if (const auto& size = project.colour.size) {
        file.needsFormat(2);
        section["size"] = {{"width", size->width}, {"height", size->height}};
    }
}

void ColourStage::read(const Reader& file, Project& project) const
{
    const Json& pending = file.manifest.at("pending");
    project.pending.colour = pending.at("colour");
    project.pending.repainted = file.rasters.levels<Redo>(pending.at("repainted"), 0, static_cast<int>(Redo::Restroke));
    const Json& section = file.manifest.at("colour");
    readColour(section, file.rasters, project);
    const auto side = [&](const char* key) {
        return wholeNumber(section.at("size"), key, smallestTexture, largestTexture);
    };
    if (section.contains("size"))
        project.colour.size = {side("width"), side("height")};
}

} // namespace ridgeline
