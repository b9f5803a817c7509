#include "core/io/files/paths.h"
#include "core/io/views_json.h"
#include "core/project/project_file.h"
#include "core/project/project_manifest.h"

namespace ridgeline::project_format {
namespace {

Json describeStyles(const std::vector<Style>& styles, RasterWriter& rasters)
{
    Json entries = Json::array();
    for (const Style& style : styles) {
        const Elevation& survey = *style.survey;
        const std::string stem = "styles/" + std::to_string(entries.size());
        const Rect crop = style.settings.crop;
        // Only the last part of a file's name, so that a project tells nothing about its maker's folders.
        entries.push_back(
            {{"name", toUtf8(pathFromUtf8(style.name).filename())},
             {"title", style.title},
             {"credit", style.credit},
             {"heights", rasters.heights(stem + ".tif", &survey.terrain)},
             {"voids", rasters.levels(stem + "-voids.png", survey.voidsFilled > 0 ? &survey.voids : nullptr)},
             {"photograph", rasters.picture(stem + "-photograph.png", style.photograph.get())},
             {"crop", {{"left", crop.left}, {"top", crop.top}, {"right", crop.right}, {"bottom", crop.bottom}}},
             {"relief", style.settings.relief},
             {"scale", style.settings.scale}});
    }
    return entries;
}

Json describeStamps(const std::vector<Stamp>& stamps, RasterWriter& rasters)
{
    Json entries = Json::array();
    for (const Stamp& stamp : stamps)
        entries.push_back(
            {{"title", stamp.title},
             {"heights", rasters.heights("stamps/" + std::to_string(entries.size()) + ".tif", stamp.piece.get())},
             {"x", stamp.place.x},
             {"y", stamp.place.y},
             {"size", stamp.size},
             {"turn", stamp.turn},
             {"relief", stamp.relief}});
    return entries;
}

Json describePins(const std::vector<Pin>& pins)
{
    Json entries = Json::array();
    for (const Pin& pin : pins)
        entries.push_back({{"x", pin.place.x},
                           {"y", pin.place.y},
                           {"height", pin.height},
                           {"found", pin.found ? Json(*pin.found) : Json()}});
    return entries;
}

Json describePlace(const std::optional<Georeference>& place)
{
    if (!place)
        return nullptr;
    return {{"system", place->system},
            {"transform", place->transform},
            {"width", place->size.width},
            {"height", place->size.height}};
}

Json describeReference(const Reference& reference, const std::string& name, RasterWriter& rasters)
{
    return {{"picture", rasters.picture(name, reference.picture.get())}, {"opacity", reference.opacity}};
}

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

Json describeDetail(const Project& project, RasterWriter& rasters)
{
    Json patches = Json::array();
    for (const DetailPatch& patch : project.detail.patches)
        patches.push_back(
            {{"title", patch.title},
             {"heights", rasters.heights("patches/" + std::to_string(patches.size()) + ".tif", patch.piece.get())},
             {"x", patch.place.x},
             {"y", patch.place.y},
             {"levels", patch.levels},
             {"strength", patch.strength}});
    const DetailOptions& options = project.detail.options;
    return {{"enabled", project.detail.enabled},
            {"levels", options.levels},
            {"replaced", options.replaced},
            {"method", detailMethodNames[static_cast<int>(options.method)]},
            {"strength", options.strength},
            {"patches", std::move(patches)},
            {"regions", rasters.levels("detail-regions.png", project.detailRegions.get())},
            {"terrain", rasters.heights("detailed.tif", project.detailed.get())}};
}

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

} // namespace

Json describe(const Project& project, RasterWriter& rasters)
{
    const LayoutOptions& layout = project.layout;
    return {{"format", formatName},
            {"version", projectFormatVersion},
            {"layout",
             {{"width", layout.size.width},
              {"height", layout.size.height},
              {"seed", layout.seed},
              {"keep_hollows", layout.hollows == Hollows::Keep},
              {"patch_size", layout.patchSize},
              {"wrap", layout.wrap},
              {"shore_play", layout.shorePlay},
              {"engine", engineNames[static_cast<int>(layout.engine)]},
              {"variety", layout.multiscale.variety},
              {"jitter", layout.multiscale.jitter},
              {"guide", guideKindNames[static_cast<int>(layout.multiscale.guide)]},
              {"magnification", layout.multiscale.magnification}}},
            {"guide",
             {{"title", project.guide.title},
              {"heights", rasters.heights("guide.tif", project.guide.ground.get())},
              {"relief", project.guide.relief}}},
            {"colours", rasters.picture("colours.png", project.colours.get())},
            {"imported", project.imported},
            {"place", describePlace(project.place)},
            {"credit", project.credit},
            {"sketch", rasters.levels("sketch.png", project.sketch.get(), noPaint)},
            {"locks", rasters.levels("locks.png", project.locks.get(), noPaint)},
            {"regions", rasters.levels("regions.png", project.regions.get())},
            {"water", rasters.levels("water.png", project.water.get(), noPaint)},
            {"pins", describePins(project.pins)},
            {"pending",
             {{"everything", project.pending.everything},
              {"places", rasters.levels("pending.png", project.pending.places.get())},
              {"pins", project.pending.pins},
              {"skylines", project.pending.skylines},
              {"detail", project.pending.detail},
              {"colour", project.pending.colour},
              {"repainted", rasters.levels("repainted.png", project.pending.repainted.get())},
              {"released", describePins(project.pending.released)}}},
            {"reference", describeReference(project.reference, "reference.png", rasters)},
            {"skylines", describeSkylines(project, rasters)},
            {"detail", describeDetail(project, rasters)},
            {"colour", describeColour(project, rasters)},
            {"styles", describeStyles(project.styles, rasters)},
            {"stamps", describeStamps(project.stamps, rasters)},
            {"terrain", rasters.heights("terrain.tif", project.terrain.get())}};
}

} // namespace ridgeline::project_format
