#include "core/io/files/paths.h"
#include "core/io/files/platform.h"
#include "core/io/files/replace_file.h"
#include "core/io/raster/picture_file.h"
#include "core/io/raster/png.h"
#include "core/io/raster/raster_bytes.h"
#include "core/io/raster/raster_scale.h"
#include "core/io/sea_floor.h"
#include "core/project/edits.h"
#include "core/project/style_library.h"

#include <nlohmann/json.hpp>

#include <fstream>
#include <set>

namespace ridgeline {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::ordered_json;

constexpr auto listName = "styles.json";
constexpr int thumbnailSide = 160; ///< pixels

fs::path thumbnailFile(const fs::path& file)
{
    return file.parent_path() / "thumbnails" / (file.stem() += ".png");
}

/// The styles that a folder's styles.json lists. Entries whose files are missing are skipped.
std::vector<Style> listedIn(const fs::path& folder)
{
    const fs::path list = folder / listName;
    std::vector<Style> styles;
    std::error_code ignored;
    if (!fs::is_regular_file(list, ignored))
        return styles;
    try {
        for (const Json& entry : Json::parse(std::ifstream(list))) {
            const fs::path file = folder / pathFromUtf8(entry.at("file").get<std::string>()).filename();
            const std::string name = entry.value("name", toUtf8(file.stem()));
            if (fs::exists(file, ignored))
                styles.push_back({styleNameFor(name), entry.value("title", name), entry.value("credit", ""), file});
        }
    } catch (const Json::exception& error) {
        throw fileError(list, phrase("is damaged: %1", error.what()));
    }
    return styles;
}

std::vector<std::uint8_t> encodeList(const std::vector<Style>& styles)
{
    Json entries = Json::array();
    for (const Style& style : styles)
        entries.push_back({{"name", style.name},
                           {"title", style.title},
                           {"credit", style.credit},
                           {"file", toUtf8(style.file.filename())}});
    const std::string text = entries.dump(4, ' ', false, Json::error_handler_t::replace) + '\n';
    return {text.begin(), text.end()};
}

/// A folder's styles: those in its styles.json, and then every other elevation file, named after the file.
std::vector<Style> stylesIn(const fs::path& folder)
{
    std::vector<Style> styles = listedIn(folder);
    std::set<fs::path> files;
    std::error_code ignored;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored))
        if (entry.is_regular_file(ignored) && std::ranges::count(elevationExtensions, extensionOf(entry.path())) > 0 &&
            std::ranges::count(styles, entry.path(), &Style::file) == 0)
            files.insert(entry.path());
    std::ranges::transform(files, std::back_inserter(styles), [](const fs::path& file) {
        return Style{.name = styleNameFor(toUtf8(file.stem())), .title = toUtf8(file.stem()), .file = file};
    });
    return styles;
}

std::vector<fs::path> userFolders()
{
    std::vector<fs::path> folders = pathsIn(environmentVariable("RIDGELINE_STYLES"));
    if (const fs::path data = userFolder(UserFolder::Data); !data.empty())
        folders.push_back(data / "styles");
    return folders;
}

/// `name` if it is not taken, or else the first of "name-2", "name-3" and so on that is free.
std::string freeName(const std::string& name, const std::function<bool(const std::string&)>& taken)
{
    std::string free = name;
    for (int number = 2; taken(free); ++number)
        free = name + '-' + std::to_string(number);
    return free;
}

/// Shaded relief of a square from the middle of a style's crop, small enough that individual landforms still show.
Grid<Rgb> drawThumbnail(const Style& style)
{
    const HeightField terrain = levelSea(*style.survey);
    const Rect crop = cropWithin(style.settings.crop, terrain.heights.size(), 1);
    const int side = std::min({crop.width(), crop.height(), 400});
    const Rect middle =
        allOf({side, side}).movedBy(crop.left + (crop.width() - side) / 2, crop.top + (crop.height() - side) / 2);
    return resample(shadeRelief({terrain.heights.cropped(middle), terrain.cellSize}), {thumbnailSide, thumbnailSide});
}

} // namespace

std::vector<Style> builtInStyles()
{
    const fs::path folder = resourceFolder() / "styles";
    std::vector<Style> styles = listedIn(folder);
    if (styles.empty())
        throw fileError(folder / listName, phrase("the list of built-in styles is missing"));
    for (Style& style : styles) {
        style.title = phrase(style.title);
        style.credit = phrase(style.credit);
    }
    return styles;
}

fs::path ownStyleFolder()
{
    const std::vector<fs::path> folders = userFolders();
    return folders.empty() ? fs::path() : folders.front();
}

std::vector<Style> libraryStyles()
{
    std::vector<Style> styles = builtInStyles();
    for (const fs::path& folder : userFolders())
        for (Style& style : stylesIn(folder))
            if (std::ranges::count(styles, style.file, &Style::file) == 0) {
                style.name = freeName(style.name, [&](const std::string& name) {
                    return std::ranges::count(styles, name, &Style::name) > 0;
                });
                styles.push_back(std::move(style));
            }
    return styles;
}

Style addToLibrary(Style style, const Progress& progress)
{
    const fs::path folder = ownStyleFolder();
    if (folder.empty())
        throw Error(phrase("there is no folder for styles: name one in RIDGELINE_STYLES"));
    aboutFile(pathFromUtf8(style.title), [&] { (void)exemplarOf(style, progress.part(0, 0.7F)); });
    std::error_code failure;
    if (fs::create_directories(folder / "thumbnails", failure); failure)
        throw fileError(folder, phrase("cannot be made: %1", failure.message()));
    const std::vector<Style> known = libraryStyles();
    style.name = freeName(styleNameFor(style.name), [&](const std::string& name) {
        return std::ranges::count(known, name, &Style::name) > 0 ||
               fs::exists(folder / pathFromUtf8(name + ".tif"), failure);
    });
    style.file = folder / pathFromUtf8(style.name + ".tif");

    const Elevation& survey = *style.survey;
    Grid<float> heights = levelSea(survey).heights;
    // The copy is read with no corrections, so ground that is said to be dry is raised until it cannot pass for a sea.
    const float lift = !survey.seaLevel && hasSeaFloor(survey) ? -rangeOf(heights).min : 0;
    for (int cell = 0; cell < heights.count(); ++cell)
        heights[cell] = !survey.voids.empty() && survey.voids[cell] ? NAN : heights[cell] + lift;
    const Georeference place =
        survey.place.value_or(localPlace(heights.size(), survey.terrain.cellSize, survey.terrain.cellSize));
    std::vector<Style> listed = listedIn(folder);
    listed.push_back(style);
    FileBatch batch;
    batch.add(style.file, encodeGeoTiff(heights, place, style.credit, progress.part(0.7F, 1)).bytes);
    batch.add(thumbnailFile(style.file), encodePng(drawThumbnail(style), {}));
    batch.add(folder / listName, encodeList(listed));
    batch.commit();
    style.survey.reset();
    return style;
}

bool isOwnStyle(const Style& style)
{
    std::error_code ignored;
    return fs::equivalent(style.file.parent_path(), ownStyleFolder(), ignored) &&
           !fs::equivalent(style.file.parent_path(), resourceFolder() / "styles", ignored);
}

void removeFromLibrary(const Style& style)
{
    if (!isOwnStyle(style))
        throw fileError(style.file, phrase("is not in your own folder of styles, so it stays"));
    std::error_code failure;
    if (fs::remove(style.file, failure); failure)
        throw fileError(style.file, phrase("cannot be removed: %1", failure.message()));
    fs::remove(thumbnailFile(style.file), failure);
}

Grid<Rgb> thumbnailOf(const Style& style, const Progress& progress)
{
    if (std::error_code ignored;
        !style.survey && style.settings.crop.empty() && fs::exists(thumbnailFile(style.file), ignored))
        return resample(readPicture(thumbnailFile(style.file)).colours, {thumbnailSide, thumbnailSide});
    return drawThumbnail(withSurvey(style, progress));
}

} // namespace ridgeline
