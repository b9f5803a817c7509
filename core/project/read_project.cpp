#include "core/io/files/paths.h"
#include "core/io/views_json.h"
#include "core/project/edits.h"
#include "core/project/project_file.h"
#include "core/project/project_manifest.h"

namespace ridgeline::project_format {
namespace {

float number(const Json& object, const std::string& key, Limits limits)
{
    const double value = object.at(key);
    if (value < limits.least || value > limits.most)
        throw Error(phrase("is damaged: its %1 is out of range", key));
    return static_cast<float>(value);
}

template <class Enum>
Enum choice(const Json& object, const std::string& key, std::span<const std::string_view> names)
{
    const auto found = std::ranges::find(names, object.at(key).get<std::string>());
    if (found == names.end())
        throw Error(phrase("is damaged: its %1 is unknown", key));
    return static_cast<Enum>(found - names.begin());
}

Vec2 placeOf(const Json& entry)
{
    return {number(entry, "x", {0, 1}), number(entry, "y", {0, 1})};
}

const Json& listOf(const Json& object, const std::string& key, int least, int most)
{
    const Json& list = object.at(key);
    if (!list.is_array() || std::ssize(list) < least || std::ssize(list) > most)
        throw Error(phrase("is damaged: its %1 are not a list of %2 to %3", key, least, most));
    return list;
}

Elevation readSurvey(const Json& entry, const RasterReader& rasters)
{
    Elevation survey{rasters.heights(entry.at("heights"))};
    const auto voids = rasters.levels<std::uint8_t>(entry.at("voids"), 0, 1);
    survey.voids = voids ? *voids : Mask(survey.terrain.heights.size());
    survey.voidsFilled = static_cast<int>(std::count(survey.voids.begin(), survey.voids.end(), 1));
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

/// By their entries' names, so that each is read once.
using Pieces = std::map<std::string, std::shared_ptr<const HeightField>>;

std::shared_ptr<const HeightField> readPiece(const Json& entry, Pieces& pieces, const RasterReader& rasters)
{
    std::shared_ptr<const HeightField>& piece = pieces[entry.at("heights").at("file")];
    if (!piece)
        piece = std::make_shared<const HeightField>(rasters.heights(entry.at("heights"), largestPiece));
    return piece;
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

Reference readReference(const Json& object, const RasterReader& rasters)
{
    const Json& entry = object.at("reference");
    return {rasters.picture(entry.at("picture"), largestReference), number(entry, "opacity", {0, 1})};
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

DetailSettings readDetail(const Json& object, const RasterReader& rasters)
{
    DetailSettings detail{
        {wholeNumber(object, "levels", 0, mostDetailLevels), wholeNumber(object, "replaced", 0, mostDetailLevels),
         choice<DetailMethod>(object, "method", detailMethodNames), number(object, "strength", strengthLimits)},
        {},
        object.at("enabled")};
    Pieces pieces;
    for (const Json& entry : listOf(object, "patches", 0, mostDetailPatches))
        detail.patches.push_back({entry.at("title"), readPiece(entry, pieces, rasters), placeOf(entry),
                                  wholeNumber(entry, "levels", 1, mostDetailLevels),
                                  number(entry, "strength", strengthLimits)});
    validate(detail.patches);
    return detail;
}

std::uint64_t seedOf(const Json& entry)
{
    if (!entry.at("seed").is_number_unsigned())
        throw Error(phrase("is damaged: its seed is not a whole number"));
    return entry.at("seed");
}

std::shared_ptr<const Photograph> readPhotograph(const Json& entry, const RasterReader& rasters)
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
    colour = {readPhotograph(object.at("photograph"), rasters),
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

Json readManifest(const Archive& archive)
{
    std::vector<std::uint8_t> text;
    try {
        text = archive.read(manifestName, manifestBytes);
    } catch (const Error& error) {
        throw Error(phrase("is not a whole Ridgeline project: %1 %2", manifestName, error.what()));
    }
    const auto shallow = [](int depth, Json::parse_event_t, Json&) { return depth < 16; };
    Json manifest = Json::parse(text, shallow);
    if (manifest.value("format", "") != formatName)
        throw Error(phrase("is not a Ridgeline project"));
    if (const int version = wholeNumber(manifest, "version", 1, 1'000'000); version > projectFormatVersion)
        throw Error(phrase("was saved by a newer Ridgeline, in format %1; this one reads up to format %2", version,
                           projectFormatVersion));
    return manifest;
}

} // namespace

Project readContents(const Archive& archive, const Progress& progress)
{
    const Json manifest = readManifest(archive);
    const RasterReader rasters(archive, progress);
    Project project{.layout = readLayout(manifest.at("layout")), .imported = manifest.at("imported")};
    project.place = readPlace(manifest.at("place"));
    project.credit = manifest.at("credit");
    project.sketch = rasters.levels<std::int8_t>(manifest.at("sketch"), noPaint, 255);
    project.locks = rasters.levels<std::int8_t>(manifest.at("locks"), noPaint, 255);
    project.regions = rasters.levels<std::int8_t>(manifest.at("regions"), 0, mostStyles - 1);
    project.water = rasters.levels<std::int8_t>(manifest.at("water"), noPaint, 255);
    project.pins = readPins(manifest, "pins");
    const Json& pending = manifest.at("pending");
    project.pending = {
        pending.at("everything"), rasters.levels<Redo>(pending.at("places"), 0, static_cast<int>(Redo::Restroke)),
        pending.at("pins"),       readPins(pending, "released"),
        pending.at("skylines"),   pending.at("detail"),
        pending.at("colour"),     rasters.levels<Redo>(pending.at("repainted"), 0, static_cast<int>(Redo::Restroke))};
    project.reference = readReference(manifest, rasters);
    project.skylines = readSkylines(manifest.at("skylines"), rasters);
    project.detail = readDetail(manifest.at("detail"), rasters);
    project.detailRegions = rasters.levels<std::int8_t>(manifest.at("detail").at("regions"), 0, mostStyles);
    readColour(manifest.at("colour"), rasters, project);
    progress.report(0.2F);
    project.styles = readStyles(manifest, rasters);
    project.stamps = readStamps(manifest, rasters);
    progress.report(0.6F);
    const auto terrainIn = [&](const Json& entry, int side = largestRasterSide) {
        return entry.is_null() ? nullptr : std::make_shared<const HeightField>(rasters.heights(entry, side));
    };
    const Json& guide = manifest.at("guide");
    project.guide = {guide.at("title"), terrainIn(guide.at("heights"), largestPiece),
                     number(guide, "relief", reliefLimits)};
    project.terrain = terrainIn(manifest.at("terrain"));
    project.skylined = terrainIn(manifest.at("skylines").at("terrain"));
    project.detailed = terrainIn(manifest.at("detail").at("terrain"));
    project.colours = rasters.picture(manifest.at("colours"), largestSide);
    if (project.colours && (!project.terrain || project.colours->size() != project.terrain->heights.size()))
        throw Error(phrase("is damaged: its terrain and its colours differ in size"));
    if (project.terrain && !project.pending.inLayout() &&
        (project.terrain->heights.size() != project.layout.size ||
         (!project.pending.skylines && project.shaped() && project.shaped()->heights.size() != project.layout.size)))
        throw Error(phrase("is damaged: its terrain and its layout differ in size"));
    return project;
}

} // namespace ridgeline::project_format
