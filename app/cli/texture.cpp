#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/analysis/level_sheets.h"
#include "core/io/files/paths.h"
#include "core/io/files/replace_file.h"
#include "core/io/files/text.h"
#include "core/io/raster/picture_file.h"
#include "core/io/raster/png.h"
#include "core/io/raster/write_picture.h"
#include "core/project/colour_stage.h"
#include "core/project/painting/sketch_fit.h"

namespace ridgeline::cli {
namespace {

/// `keys` are those of the terrain's labels, or empty. Classes that are found take the most like them.
Segmented loadExample(const TextureArguments& arguments, std::span<const Rgb> keys, Console& console,
                      const Progress& progress)
{
    PhotographFile read = loadPhotograph(arguments.image, arguments.bands, progress.part(0, 0.3F));
    console.note(arguments.image, read.notes);
    if (!arguments.imageHeight.empty()) {
        const HeightField ground = load({arguments.imageHeight}, console).terrain;
        read.photograph =
            aboutFile(arguments.imageHeight, [&] { return withGround(std::move(read.photograph), ground); });
    }
    const auto photograph = std::make_shared<const Photograph>(std::move(read.photograph));
    if (!arguments.imageLabels.empty()) {
        const Labels labels = readLabels(arguments.imageLabels);
        return aboutFile(arguments.imageLabels, [&] { return segmented(photograph, labels); });
    }
    const bool namedByLabels = arguments.classCount == 0 && arguments.terrain.file.empty();
    const int count = namedByLabels              ? static_cast<int>(keys.size())
                      : arguments.classCount > 0 ? arguments.classCount
                                                 : usualClassCount;
    Segmented example = segmented(photograph, count, progress.part(0.3F, 1));
    if (namedByLabels)
        example.keys = keysByLikeness(appearancesOf(*photograph, *example.classes, count), keys);
    return example;
}

/// Fills in the rules that were asked for. The photograph's heights take their place if there are none.
Classes findClasses(const TextureArguments& arguments, const HeightField& terrain, Segmented& example,
                    const Progress& progress)
{
    const Mask water = guessWater(terrain.heights);
    if (!arguments.imageHeight.empty() && arguments.rules.empty()) {
        example.rules.clear();
        return classify(terrain, water, *example.photograph, *example.classes, progress);
    }
    for (const auto& [number, rule] : arguments.rules) {
        if (number > std::ssize(example.rules))
            throw Error("--rule: the photograph has no class " + toText(number) + "; its last is " +
                        std::to_string(example.rules.size()));
        example.rules[number - 1] = rule;
    }
    return classify(terrain, water, example.rules, progress);
}

Size sizeOf(const TextureArguments& arguments, Size map)
{
    if (arguments.size)
        return *arguments.size;
    return withLongerSide(map,
                          arguments.longerSide > 0 ? arguments.longerSide
                                                   : std::clamp(map.longer(), smallestTexture, largestTexture),
                          smallestTexture);
}

void printClasses(const Segmented& example, bool byRules, Console& console)
{
    const auto count = static_cast<int>(example.keys.size());
    const std::vector<Appearance> looks = appearancesOf(*example.photograph, *example.classes, count);
    for (int index = 0; index < count; ++index) {
        std::string line = "class " + toText(index + 1) + ": label " + nameOf(example.keys[index]) + ", looks " +
                           nameOf(looks[index].colour);
        if (byRules && !example.rules.empty())
            line.append(", rule ")
                .append(habitatNames[static_cast<int>(example.rules[index].habitat)])
                .append(",")
                .append(toText(example.rules[index].share, 3));
        console.print(line);
    }
}

} // namespace

void colourTexture(const TextureArguments& arguments, Console& console)
{
    if (arguments.labels.empty() && arguments.terrain.file.empty())
        throw UsageError("give --labels or --terrain, to say what to colour (see --help)");
    const Progress& progress = console.progress();
    checkPictureDestination(arguments.output);
    const Labels labels = arguments.labels.empty() ? Labels() : readLabels(arguments.labels);
    const HeightField terrain =
        arguments.terrain.file.empty() ? HeightField() : load(arguments.terrain, console).terrain;
    const bool hasTerrain = !terrain.heights.empty();
    Segmented example = loadExample(arguments, labels.keys, console, progress.part(0, 0.15F));

    Classes classes = aboutFile(arguments.labels, [&] {
        if (hasTerrain && !labels.classes.empty())
            checkSameShape(labels.classes.size(), terrain.heights.size(), "the terrain");
        return renumbered(labels, example.keys);
    });
    const Size size = sizeOf(arguments, classes.empty() ? terrain.heights.size() : classes.size());
    classes = hasTerrain ? paintedOver(findClasses(arguments, terrain, example, progress.part(0.15F, 0.25F)), classes)
                         : filledIn(classes);
    const TextureSynthesiser synthesiser = aboutFile(arguments.image, [&] {
        return TextureSynthesiser(*example.photograph, *example.classes, progress.part(0.25F, 0.35F));
    });
    for (int own = 1; own <= std::ssize(example.keys); ++own)
        if (!synthesiser.has(own) && std::ranges::find(classes, own) != classes.end())
            throw fileError(arguments.image,
                            "has too little of the class in " + nameOf(example.keys[own - 1]) + " to copy from");
    const Grid<Rgb> texture = synthesiser.synthesise(
        {classes, hasTerrain ? &terrain : nullptr, arguments.wrap, arguments.seed}, size, progress.part(0.35F, 0.85F));

    FileBatch batch;
    batch.add(arguments.output, encodePng(texture, progress.part(0.85F, 1)));
    console.print(toUtf8(arguments.output) + ": " + toText(size) + " pixels");
    const auto addBeside = [&](const std::string& ending, const std::vector<std::uint8_t>& bytes) {
        const std::filesystem::path file =
            arguments.output.parent_path() / (arguments.output.stem() += ending + ".png");
        batch.add(file, bytes);
        console.print(toUtf8(file));
    };
    for (int own = 1; arguments.weights && own <= std::ssize(example.keys); ++own)
        addBeside(std::string("_class").append(std::to_string(own)), encodePng(weightsOf(classes, own, size), {}));
    if (arguments.saveLabels) {
        addBeside("_labels", encodeLabels(classes, example.keys));
        addBeside("_image_labels", encodeLabels(*example.classes, example.keys));
    }
    batch.commit();
    printClasses(example, hasTerrain, console);
}

} // namespace ridgeline::cli
