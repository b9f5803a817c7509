#include "core/project/style_library.h"

#include "core/analysis/unshade.h"
#include "core/grid/resample.h"
#include "core/io/files/paths.h"
#include "core/io/files/platform.h"
#include "core/io/files/text.h"
#include "core/io/raster/picture_file.h"
#include "core/io/raster/raster_limit.h"
#include "core/io/sea_floor.h"
#include "core/project/edits.h"
#include "core/project/library/large_examples.h"

namespace ridgeline {

namespace fs = std::filesystem;

fs::path resourceFolder()
{
    // The programs are in bin/ and the tests in tests/bin/. Another program that links the library may be anywhere.
    const fs::path prefix = programFile().parent_path().parent_path();
    std::vector<fs::path> shares = pathsIn(environmentVariable("XDG_DATA_DIRS"));
    shares.insert(shares.begin(), {prefix / "share", prefix.parent_path() / "share"});
    shares.insert(shares.end(), {"/usr/local/share", "/usr/share"});
    std::error_code ignored;
    const auto found = std::ranges::find_if(
        shares, [&](const fs::path& share) { return fs::exists(share / "ridgeline" / "places.json", ignored); });
    return (found != shares.end() ? *found : shares.front()) / "ridgeline";
}

std::string styleNameFor(const std::string& title)
{
    constexpr std::size_t longest = 80; // bytes, to the end of a letter
    std::string name;
    for (const char letter : lowerCase(title)) {
        if (name.size() >= longest && (letter & 0xc0) != 0x80)
            break;
        if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9') || letter == '_' ||
            (letter & 0x80) != 0)
            name += letter;
        else if (!name.empty() && name.back() != '-')
            name += '-';
    }
    name.erase(name.find_last_not_of('-') + 1);
    return name.empty() ? "style" : name;
}

Style styleFromFile(const fs::path& file)
{
    return {.name = toUtf8(file), .title = toUtf8(file.stem()), .file = file};
}

Style styleFromFile(const fs::path& file, Elevation survey)
{
    Style style = styleFromFile(file);
    style.survey = std::make_shared<const Elevation>(std::move(survey));
    return withSurvey(std::move(style));
}

Style withSurvey(Style style, const Progress& progress)
{
    // A crop counts the cells of the whole file.
    if (!style.survey)
        style.survey = std::make_shared<const Elevation>(
            style.settings.crop.empty() ? readExample(style.file, {}, progress) : readElevation(style.file, progress));
    if (style.credit.empty())
        style.credit = style.survey->credit;
    return style;
}

std::vector<Style> withSurveys(std::vector<Style> styles, const Progress& progress)
{
    const auto count = static_cast<float>(styles.size());
    for (float done = 0; const Style& style : styles) {
        if (!style.survey) {
            const auto survey = withSurvey(style, progress.part(done / count, (done + 1) / count)).survey;
            for (Style& other : styles)
                if (!other.survey && other.file == style.file &&
                    other.settings.crop.empty() == style.settings.crop.empty()) {
                    other.survey = survey;
                    other = withSurvey(std::move(other));
                }
        }
        ++done;
    }
    return styles;
}

Style withPhotograph(Style style, const fs::path& file, const Progress& progress)
{
    if (!style.survey) // all of it, as the photograph is
        style.survey = std::make_shared<const Elevation>(readElevation(style.file, progress));
    style = withSurvey(std::move(style));
    const Size size = style.survey->terrain.heights.size();
    const Grid<Rgb> picture = readPicture(file).colours;
    aboutFile(file, [&] { checkSameShape(picture.size(), size, phrase("the heights of %1", style.title)); });
    style.photograph = std::make_shared<const Grid<Rgb>>(resample(picture, size));
    return style;
}

Exemplar exemplarOf(const Style& style, const Progress& progress)
{
    Elevation example = exampleOf(style);
    Exemplar exemplar = analyseExemplar(std::move(example.terrain), example.voids, progress);
    if (style.photograph) {
        const Grid<Rgb> part = style.photograph->cropped(cropWithin(style.settings.crop, style.photograph->size(), 1));
        exemplar.colours = unshade(resample(part, exemplar.usable.size()), exemplar.terrain, exemplar.usable);
    }
    return exemplar;
}

Elevation exampleOf(const Style& style)
{
    const Elevation& survey = *style.survey;
    const float scale = style.settings.scale;
    const Rect crop = cropWithin(style.settings.crop, survey.terrain.heights.size(), smallestExample);
    if (!scaleLimits.hold(scale))
        throw Error(
            phrase("a style's scale must be from %1 to %2", toText(scaleLimits.least), toText(scaleLimits.most)));
    const auto scaled = [&](int side) {
        return std::max(1, static_cast<int>(std::lround(static_cast<float>(side) * scale)));
    };
    const Size size{scaled(crop.width()), scaled(crop.height())};
    if (static_cast<double>(size.width) * size.height > static_cast<double>(largestRasterSide) * largestRasterSide)
        throw Error(phrase("would be %1 at that scale, which is too large; crop it", toText(size)));

    const Grid<float> part =
        survey.seaLevel ? levelSea(survey).heights.cropped(crop) : survey.terrain.heights.cropped(crop);
    Elevation example{{resample(part, size), survey.terrain.cellSize}};
    for (float& height : example.terrain.heights)
        height *= scale;
    if (!survey.voids.empty())
        example.voids = gatherStretched<std::uint8_t>(survey.voids.cropped(crop), size, 1, std::logical_or<>());
    return example;
}

Style findStyle(const std::string& nameOrFile)
{
    const fs::path file = pathFromUtf8(nameOrFile);
    if (file.has_parent_path() || file.has_extension()) {
        // No style's name looks like this, so a file works even where the library is missing.
        if (std::error_code ignored; fs::exists(file, ignored))
            return styleFromFile(file);
        throw fileError(file, phrase("no such file"));
    }
    for (const Style& style : builtInStyles()) // whatever the state of the user's folders
        if (style.name == nameOrFile)
            return style;
    std::string names;
    for (const Style& style : libraryStyles()) {
        if (style.name == styleNameFor(nameOrFile))
            return style;
        names += (names.empty() ? "" : ", ") + style.name;
    }
    if (std::error_code ignored; fs::exists(file, ignored))
        return styleFromFile(file);
    throw fileError(file, phrase("no such file or style (%1)", names));
}

} // namespace ridgeline
