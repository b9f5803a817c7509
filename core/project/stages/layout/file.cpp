#include "core/project/stages/layout/stage.h"

#include "core/io/files/paths.h"
#include "core/project/dimensions.h"
#include "core/project/edits.h"
#include "core/project/file/manifest.h"

namespace ridgeline {
namespace {

using namespace project_format;

Json describeLayout(const LayoutOptions& layout)
{
    return {{"width", layout.size.width},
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
            {"magnification", layout.multiscale.magnification}};
}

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
        if (survey.seaLevel)
            entries.back()["sea_level"] = *survey.seaLevel;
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

Json describeDimensions(const Project& project)
{
    const auto& [extent, summit, resolution] = project.dimensions;
    const auto& mapping = project.heightMapping;
    return {{"extent", extent},
            {"summit", summit},
            {"width", resolution.width},
            {"height", resolution.height},
            {"pending", project.pending.dimensions},
            {"mapping", mapping ? Json{{"datum", mapping->datum}, {"gain", mapping->gain}, {"cell", mapping->styleCell}}
                                : Json()}};
}

void readDimensions(const Json& entry, Project& project)
{
    project.dimensions = {
        number(entry, "extent", {0, extentLimits.most}),
        number(entry, "summit", {0, summitLimits.most}),
        {wholeNumber(entry, "width", 0, largestDetailedSide), wholeNumber(entry, "height", 0, largestDetailedSide)}};
    validate(project.dimensions);
    project.pending.dimensions = entry.at("pending");
    if (const Json& mapping = entry.at("mapping"); !mapping.is_null()) {
        constexpr Limits positive{1e-9F, 1e9F};
        (void)number(mapping, "cell", positive); // which checks it; it is kept in double precision
        project.heightMapping = std::make_shared<const HeightMapping>(HeightMapping{
            number(mapping, "datum", {-1e9F, 1e9F}), number(mapping, "gain", positive), mapping.at("cell")});
    }
}

LayoutOptions readLayout(const Json& entry)
{
    const LayoutOptions layout{{wholeNumber(entry, "width", smallestSide, largestSide),
                                wholeNumber(entry, "height", smallestSide, largestSide)},
                               seedOf(entry),
                               entry.at("keep_hollows") ? Hollows::Keep : Hollows::Drain,
                               wholeNumber(entry, "patch_size", 0, largestPatch),
                               entry.at("wrap"),
                               wholeNumber(entry, "shore_play", 0, mostShorePlay),
                               choice<Engine>(entry, "engine", engineNames),
                               {number(entry, "variety", shareLimits), entry.at("jitter"),
                                choice<GuideKind>(entry, "guide", guideKindNames),
                                wholeNumber(entry, "magnification", 1, mostMagnification)}};
    validate(layout);
    return layout;
}

Elevation readSurvey(const Json& entry, const RasterReader& rasters)
{
    Elevation survey{rasters.heights(entry.at("heights"))};
    const auto voids = rasters.levels<std::uint8_t>(entry.at("voids"), 0, 1);
    survey.voids = voids ? *voids : Mask(survey.terrain.heights.size());
    survey.voidsFilled = static_cast<int>(std::count(survey.voids.begin(), survey.voids.end(), 1));
    if (entry.contains("sea_level"))
        survey.seaLevel = number(entry, "sea_level", heightLimits);
    if (survey.voids.size() != survey.terrain.heights.size())
        throw Error(phrase("is damaged: its style's voids and heights differ in size"));
    return survey;
}

std::vector<Style> readStyles(const Json& manifest, const RasterReader& rasters)
{
    std::map<std::string, std::shared_ptr<const Elevation>> surveys;
    std::vector<Style> styles;
    for (const Json& entry : listOf(manifest, "styles", 1, mostStyles)) {
        std::shared_ptr<const Elevation>& survey = surveys[entry.at("heights").at("file")];
        if (!survey)
            survey = std::make_shared<const Elevation>(readSurvey(entry, rasters));
        const auto side = [&](const char* key) { return wholeNumber(entry.at("crop"), key, -(1 << 20), 1 << 20); };
        const StyleSettings settings{{side("left"), side("top"), side("right"), side("bottom")},
                                     number(entry, "relief", reliefLimits),
                                     number(entry, "scale", scaleLimits)};
        const std::string name = entry.at("name");
        styles.push_back({name, entry.at("title"), entry.at("credit"), pathFromUtf8(name), survey, settings,
                          rasters.picture(entry.at("photograph"), largestRasterSide)});
        if (styles.back().photograph && styles.back().photograph->size() != survey->terrain.heights.size())
            throw Error(phrase("is damaged: its style's photograph and heights differ in size"));
    }
    return styles;
}

std::vector<Stamp> readStamps(const Json& manifest, const RasterReader& rasters)
{
    Pieces pieces;
    std::vector<Stamp> stamps;
    for (const Json& entry : listOf(manifest, "stamps", 0, mostStamps))
        stamps.push_back({entry.at("title"), readPiece(entry, pieces, rasters), placeOf(entry),
                          number(entry, "size", stampSizeLimits), number(entry, "turn", turnLimits),
                          number(entry, "relief", reliefLimits)});
    validate(stamps);
    return stamps;
}

std::vector<Pin> readPins(const Json& object, const std::string& key)
{
    std::vector<Pin> pins;
    for (const Json& entry : listOf(object, key, 0, mostPins))
        pins.push_back({placeOf(entry), number(entry, "height", pinLimits),
                        entry.at("found").is_null() ? std::nullopt : std::optional(number(entry, "found", pinLimits))});
    return pins;
}

std::optional<Georeference> readPlace(const Json& entry)
{
    if (entry.is_null())
        return std::nullopt;
    return Georeference{entry.at("system"),
                        entry.at("transform"),
                        {wholeNumber(entry, "width", 1, 1 << 20), wholeNumber(entry, "height", 1, 1 << 20)}};
}

} // namespace

void LayoutStage::write(const Project& project, Writer& file) const
{
    // A file with a stamp or a pin out of range would not open again.
    validate(project.stamps);
    validate(project.pins);
    RasterWriter& rasters = file.rasters;
    const Pending& pending = project.pending;
    file.manifest.update({{"layout", describeLayout(project.layout)},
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
                           {{"everything", pending.everything},
                            {"places", rasters.levels("pending.png", pending.places.get())},
                            {"pins", pending.pins},
                            {"released", describePins(pending.released)}}},
                          {"reference", describeReference(project.reference, "reference.png", rasters)},
                          {"styles", describeStyles(project.styles, rasters)},
                          {"stamps", describeStamps(project.stamps, rasters)},
                          {"terrain", rasters.heights("terrain.tif", project.terrain.get())}});
    const auto isSet = [](std::int8_t height) { return height > 0; };
    if (const auto& heights = project.ridgeHeights; heights && std::any_of(heights->begin(), heights->end(), isSet)) {
        file.needsFormat(2);
        file.manifest["ridge_heights"] = rasters.levels("ridge-heights.png", heights.get());
    }
    if (project.seaDepths)
        file.manifest["sea_depths"] = rasters.heights("sea-depths.tif", project.seaDepths.get());
    if (project.seaDepths ||
        std::ranges::any_of(project.styles, [](const Style& own) { return own.survey->seaLevel.has_value(); }))
        file.needsFormat(2);
    if (project.dimensions != Dimensions() || project.heightMapping) {
        validate(project.dimensions);
        file.needsFormat(2);
        file.manifest["dimensions"] = describeDimensions(project);
    }
}

void LayoutStage::read(const Reader& file, Project& project) const
{
    const Json& manifest = file.manifest;
    const RasterReader& rasters = file.rasters;
    project.layout = readLayout(manifest.at("layout"));
    project.imported = manifest.at("imported");
    project.place = readPlace(manifest.at("place"));
    project.credit = manifest.at("credit");
    project.sketch = rasters.levels<std::int8_t>(manifest.at("sketch"), noPaint, 255);
    if (manifest.contains("ridge_heights"))
        project.ridgeHeights =
            rasters.levels<std::int8_t>(manifest.at("ridge_heights"), 0, ridgeHeightPaint(ridgeHeightLimits.most));
    project.locks = rasters.levels<std::int8_t>(manifest.at("locks"), noPaint, 255);
    project.regions = rasters.levels<std::int8_t>(manifest.at("regions"), 0, mostStyles - 1);
    project.water = rasters.levels<std::int8_t>(manifest.at("water"), noPaint, 255);
    project.pins = readPins(manifest, "pins");
    const Json& pending = manifest.at("pending");
    project.pending.everything = pending.at("everything");
    project.pending.places = rasters.levels<Redo>(pending.at("places"), 0, static_cast<int>(Redo::Restroke));
    project.pending.pins = pending.at("pins");
    project.pending.released = readPins(pending, "released");
    project.reference = readReference(manifest, rasters);
    project.styles = readStyles(manifest, rasters);
    project.stamps = readStamps(manifest, rasters);
    const Json& guide = manifest.at("guide");
    project.guide = {guide.at("title"), rasters.terrain(guide.at("heights"), largestPiece),
                     number(guide, "relief", reliefLimits)};
    project.terrain = rasters.terrain(manifest.at("terrain"));
    if (manifest.contains("sea_depths"))
        project.seaDepths = rasters.terrain(manifest.at("sea_depths"));
    if (manifest.contains("dimensions"))
        readDimensions(manifest.at("dimensions"), project);
    project.colours = rasters.picture(manifest.at("colours"), largestSide);
    if (project.colours && (!project.terrain || project.colours->size() != project.terrain->heights.size()))
        throw Error(phrase("is damaged: its terrain and its colours differ in size"));
    if (project.terrain && !project.pending.inLayout() && project.terrain->heights.size() != project.layout.size)
        throw Error(phrase("is damaged: its terrain and its layout differ in size"));
}

} // namespace ridgeline
