#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/io/files/paths.h"
#include "core/io/files/text.h"
#include "core/project/library/large_examples.h"
#include "core/project/places.h"
#include "core/project/style_library.h"

namespace ridgeline::cli {
namespace {

void add(const Style& style, Console& console, const Progress& progress)
{
    const Style added = addToLibrary(style, progress);
    console.print(added.name + ": added as " + toUtf8(added.file));
}

} // namespace

void styles(const StylesArguments& arguments, Console& console)
{
    const Progress& progress = console.progress();
    if (!arguments.remove.empty()) {
        const Style style = findStyle(arguments.remove);
        removeFromLibrary(style);
        console.print(style.name + ": removed");
    } else if (!arguments.add.file.empty()) {
        Style style = styleFromFile(arguments.add.file,
                                    readExample(arguments.add.file, arguments.add.options, progress.part(0, 0.5F)));
        console.note(style.file, style.survey->notes);
        style.name = style.title = arguments.title.empty() ? style.title : arguments.title;
        style.credit = arguments.credit.empty() ? style.credit : arguments.credit;
        add(style, console, progress.part(0.5F, 1));
    } else {
        for (const Style& style : libraryStyles())
            console.print(style.name + '\t' + oneLine(style.title) + '\t' + oneLine(style.credit));
    }
}

void fetch(const FetchArguments& arguments, Console& console)
{
    if (arguments.list) {
        for (const Place& place : famousPlaces())
            console.print(place.name + '\t' + place.title + '\t' + place.landform);
        return;
    }
    if (arguments.place.empty())
        throw UsageError("give a place, or a latitude and a longitude (see fetch --list)");
    Place place = findPlace(arguments.place);
    place.site.width = arguments.width > 0 ? arguments.width : place.site.width;
    if (!arguments.output.empty())
        checkExport(arguments.output, {});

    const Progress& progress = console.progress();
    const auto survey =
        std::make_shared<const Elevation>(fetchSite(place.site, arguments.options, progress.part(0, 0.9F)));
    console.note(survey->notes);
    const std::string& title = arguments.title.empty() ? place.title : arguments.title;
    if (arguments.output.empty()) {
        add({arguments.title.empty() ? place.name : title, title, survey->credit, {}, survey}, console,
            progress.part(0.9F, 1));
    } else {
        // Of the formats, only a GeoTIFF can say where on Earth it lies.
        const Preset preset = formatOf(arguments.output) == HeightmapFormat::GeoTiff ? Preset::Gis : Preset::None;
        write(levelSea(*survey), *survey, {arguments.output, {preset}}, console, progress.part(0.9F, 1));
    }
    console.print("Credit: " + survey->credit);
}

} // namespace ridgeline::cli
