#include "core/project/project_file.h"

#include "core/analysis/exemplar.h"
#include "core/io/paths.h"
#include "core/io/replace_file.h"
#include "core/io/views_json.h"
#include "core/project/edits.h"
#include "core/project/project_rasters.h"

namespace ridgeline {
namespace {

using namespace project_format;

constexpr auto manifestName = "project.json";
constexpr auto formatName = "ridgeline project";
constexpr std::size_t manifestBytes = 32U << 20U;
constexpr int noPaint = 128; ///< the grey that stands for it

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
              {"shore_play", layout.shorePlay}}},
            {"imported", project.imported},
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
              {"released", describePins(project.pending.released)}}},
            {"reference", describeReference(project.reference, "reference.png", rasters)},
            {"skylines", describeSkylines(project, rasters)},
            {"styles", describeStyles(project.styles, rasters)},
            {"stamps", describeStamps(project.stamps, rasters)},
            {"terrain", rasters.heights("terrain.tif", project.terrain.get())}};
}

float number(const Json& object, const std::string& key, Limits limits)
{
    const double value = object.at(key);
    if (value < limits.least || value > limits.most)
        throw Error("is damaged: its " + key + " is out of range");
    return static_cast<float>(value);
}

Vec2 placeOf(const Json& entry)
{
    return {number(entry, "x", {0, 1}), number(entry, "y", {0, 1})};
}

const Json& listOf(const Json& object, const std::string& key, int least, int most)
{
    const Json& list = object.at(key);
    if (!list.is_array() || std::ssize(list) < least || std::ssize(list) > most)
        throw Error("is damaged: its " + key + " are not a list of " + std::to_string(least) + " to " +
                    std::to_string(most));
    return list;
}

Elevation readSurvey(const Json& entry, const RasterReader& rasters)
{
    Elevation survey{rasters.heights(entry.at("heights"))};
    const auto voids = rasters.levels<std::uint8_t>(entry.at("voids"), 0, 1);
    survey.voids = voids ? *voids : Mask(survey.terrain.heights.size());
    survey.voidsFilled = static_cast<int>(std::count(survey.voids.begin(), survey.voids.end(), 1));
    if (survey.voids.size() != survey.terrain.heights.size())
        throw Error("is damaged: its style's voids and heights differ in size");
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
        styles.push_back({name, entry.at("title"), entry.at("credit"), pathFromUtf8(name), survey, settings});
    }
    return styles;
}

std::vector<Stamp> readStamps(const Json& manifest, const RasterReader& rasters)
{
    std::map<std::string, std::shared_ptr<const HeightField>> pieces;
    std::vector<Stamp> stamps;
    for (const Json& entry : listOf(manifest, "stamps", 0, mostStamps)) {
        std::shared_ptr<const HeightField>& piece = pieces[entry.at("heights").at("file")];
        if (!piece)
            piece = std::make_shared<const HeightField>(rasters.heights(entry.at("heights"), largestPiece));
        stamps.push_back({entry.at("title"), piece, placeOf(entry), number(entry, "size", stampSizeLimits),
                          number(entry, "turn", turnLimits), number(entry, "relief", reliefLimits)});
    }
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

LayoutOptions readLayout(const Json& entry)
{
    if (!entry.at("seed").is_number_unsigned())
        throw Error("is damaged: its seed is not a whole number");
    const LayoutOptions layout{{wholeNumber(entry, "width", smallestSide, largestSide),
                                wholeNumber(entry, "height", smallestSide, largestSide)},
                               entry.at("seed"),
                               entry.at("keep_hollows") ? Hollows::Keep : Hollows::Drain,
                               wholeNumber(entry, "patch_size", 0, largestPatch),
                               entry.at("wrap"),
                               wholeNumber(entry, "shore_play", 0, mostShorePlay)};
    validate(layout);
    return layout;
}

Json readManifest(const Archive& archive)
{
    std::vector<std::uint8_t> text;
    try {
        text = archive.read(manifestName, manifestBytes);
    } catch (const Error& error) {
        throw Error(std::string("is not a whole Ridgeline project: ") + manifestName + " " + error.what());
    }
    const auto shallow = [](int depth, Json::parse_event_t, Json&) { return depth < 16; };
    Json manifest = Json::parse(text, shallow);
    if (manifest.value("format", "") != formatName)
        throw Error("is not a Ridgeline project");
    if (const int version = wholeNumber(manifest, "version", 1, 1'000'000); version > projectFormatVersion)
        throw Error("was saved by a newer Ridgeline, in format " + std::to_string(version) +
                    "; this one reads up to format " + std::to_string(projectFormatVersion));
    return manifest;
}

Project readContents(const Archive& archive, const Progress& progress)
{
    const Json manifest = readManifest(archive);
    const RasterReader rasters(archive, progress);
    Project project{.layout = readLayout(manifest.at("layout")), .imported = manifest.at("imported")};
    project.sketch = rasters.levels<std::int8_t>(manifest.at("sketch"), noPaint, 255);
    project.locks = rasters.levels<std::int8_t>(manifest.at("locks"), noPaint, 255);
    project.regions = rasters.levels<std::int8_t>(manifest.at("regions"), 0, mostStyles - 1);
    project.water = rasters.levels<std::int8_t>(manifest.at("water"), noPaint, 255);
    project.pins = readPins(manifest, "pins");
    const Json& pending = manifest.at("pending");
    project.pending = {pending.at("everything"),
                       rasters.levels<Redo>(pending.at("places"), 0, static_cast<int>(Redo::Restroke)),
                       pending.at("pins"), readPins(pending, "released"), pending.at("skylines")};
    project.reference = readReference(manifest, rasters);
    project.skylines = readSkylines(manifest.at("skylines"), rasters);
    progress.report(0.2F);
    project.styles = readStyles(manifest, rasters);
    project.stamps = readStamps(manifest, rasters);
    progress.report(0.6F);
    const auto terrainIn = [&](const Json& object) {
        const Json& entry = object.at("terrain");
        return entry.is_null() ? nullptr : std::make_shared<const HeightField>(rasters.heights(entry));
    };
    project.terrain = terrainIn(manifest);
    project.skylined = terrainIn(manifest.at("skylines"));
    if (project.terrain && !project.pending.inLayout() &&
        (project.terrain->heights.size() != project.layout.size ||
         (project.upToDate() && project.result()->heights.size() != project.layout.size)))
        throw Error("is damaged: its terrain and its layout differ in size");
    return project;
}

} // namespace

void writeProject(const Project& project, const std::filesystem::path& file, const Progress& progress)
{
    Project whole = project;
    whole.styles = withSurveys(project.styles, progress.part(0, 0.2F));
    RasterWriter rasters;
    const Json manifest = aboutFile(file, [&] {
        validate(whole.stamps); // or it would not open again
        validate(whole.pins);
        return describe(whole, rasters);
    });
    progress.report(0.4F);
    const std::string text = manifest.dump(2, ' ', false, Json::error_handler_t::replace);
    if (text.size() > manifestBytes)
        throw fileError(file, "cannot be written: its skyline strokes have too many points");
    rasters.entries.insert(rasters.entries.begin(), {manifestName, {text.begin(), text.end()}});
    const std::vector<std::uint8_t> bytes = encodeArchive(rasters.entries, progress);
    progress.report(0.9F);
    replaceFile(file, bytes);
}

Project readProject(const std::filesystem::path& file, const Progress& progress)
{
    try {
        return aboutFile(file, [&] { return readContents(Archive(file), progress); });
    } catch (const Json::exception& error) {
        const std::string_view cause = error.what(); // after a code in brackets
        throw fileError(file, std::string("is damaged: in ") + manifestName + "," +
                                  std::string(cause.substr(cause.find(']') + 1)));
    }
}

Project projectOn(const std::shared_ptr<const Elevation>& base, const std::filesystem::path& file)
{
    Project project{.layout = {base->terrain.heights.size()}, .terrain = {base, &base->terrain}, .imported = true};
    aboutFile(file, [&] { validate(project.layout); });
    return project;
}

Project projectFromHeightmap(const std::filesystem::path& file, const Style& fallback, const Progress& progress)
{
    const Style own = withSurvey(styleFromFile(file), progress.part(0, 0.5F));
    Project project = projectOn(own.survey, file);
    try {
        (void)analyseExemplar(own.survey->terrain, own.survey->voids, progress.part(0.5F, 1));
        project.styles = {own};
    } catch (const Error&) {
        project.styles = {fallback}; // flat ground is a fine start, but no style
    }
    return project;
}

} // namespace ridgeline
