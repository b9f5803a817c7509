#include "app/cli/arguments.h"
#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/grid/longer_side.h"
#include "core/io/files/paths.h"
#include "core/io/files/replace_file.h"
#include "core/io/files/text.h"
#include "core/io/raster/picture_file.h"
#include "core/io/raster/png.h"
#include "core/io/raster/write_picture.h"
#include "core/project/painting/sketch_fit.h"
#include "core/project/pipeline.h"

namespace ridgeline::cli {
namespace {

/// The photograph with its classes. `keys` are the colours of the terrain's labels, or empty. A class that is found in
/// the photograph takes the key that it looks most like.
Segmented loadExample(const TextureArguments& arguments, std::span<const Rgb> keys, Console& console,
                      const Progress& progress)
{
    PhotographFile read = loadPhotograph(arguments.image, arguments.bands, progress.part(0, 0.3F));
    console.note(arguments.image, read.notes);
    if (!arguments.imageHeight.empty()) {
        const Elevation survey = load({arguments.imageHeight}, console);
        if (const std::optional<std::string> note = noteOnOtherGround(read.place, survey.place))
            console.note(arguments.imageHeight, {*note});
        const HeightField ground = levelSea(survey);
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

void applyRules(const TextureArguments& arguments, std::vector<Rule>& rules)
{
    for (const auto& [number, rule] : arguments.rules) {
        if (number > std::ssize(rules))
            throw Error("--rule: the photograph has no class " + toText(number) + "; its last is " +
                        std::to_string(rules.size()));
        rules[number - 1] = rule;
    }
}

/// The editor passes over a class that the photograph has too little of. A script is told, if it asked for that class.
void checkClassesAskedFor(const TextureArguments& arguments, const Project& project)
{
    const ColourSettings& colour = project.colour;
    const std::vector<int> scarce =
        scarceClasses(*colour.photograph, *project.photographClasses, static_cast<int>(colour.keys.size()));
    for (const int number : scarce) {
        const auto placesIt = [&](const std::pair<int, Rule>& given) {
            return given.first == number && given.second.habitat != Habitat::Nowhere;
        };
        if (std::ranges::count(*project.paintedClasses, number) > 0 || std::ranges::any_of(arguments.rules, placesIt))
            throw fileError(arguments.image,
                            "has too little of the class in " + nameOf(colour.keys[number - 1]) + " to copy from");
    }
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

void printClasses(const Project& project, Console& console)
{
    const ColourSettings& colour = project.colour;
    const auto count = static_cast<int>(colour.keys.size());
    const std::vector<Appearance> looks = appearancesOf(*colour.photograph, *project.photographClasses, count);
    for (int index = 0; index < count; ++index) {
        std::string line = "class " + toText(index + 1) + ": label " + nameOf(colour.keys[index]) + ", looks " +
                           nameOf(looks[index].colour);
        if (project.terrain && !colour.learns())
            line.append(", rule ")
                .append(habitatNames[static_cast<int>(colour.rules[index].habitat)])
                .append(",")
                .append(toText(colour.rules[index].share, 3));
        console.print(line);
    }
}

Project colourProjectOf(const TextureArguments& arguments, Console& console, const Progress& progress)
{
    const Labels labels = arguments.labels.empty() ? Labels() : readLabels(arguments.labels);
    Project project;
    if (!arguments.terrain.file.empty())
        project = projectOver(std::make_shared<const Elevation>(load(arguments.terrain, console)));
    takePhotograph(project, loadExample(arguments, labels.keys, console, progress));
    project.paintedClasses = std::make_shared<const Classes>(aboutFile(arguments.labels, [&] {
        if (project.terrain && !labels.classes.empty())
            checkSameShape(labels.classes.size(), project.layout.size, "the terrain");
        return renumbered(labels, project.colour.keys);
    }));
    project.layout.wrap = arguments.wrap;
    project.colour.seed = arguments.seed;
    project.colour.size = sizeOf(arguments, labels.classes.empty() ? project.layout.size : labels.classes.size());
    project.colour.learned = arguments.rules.empty();
    applyRules(arguments, project.colour.rules);
    return project;
}

/// A picture that goes beside the texture, and how to make it from the finished project.
struct Companion {
    std::filesystem::path file;
    std::function<std::vector<std::uint8_t>(const Project&)> encode;
};

std::vector<Companion> companionsOf(const TextureArguments& arguments, int classCount)
{
    const auto beside = [&](const std::string& ending) {
        return arguments.output.parent_path() / (arguments.output.stem() += ending + ".png");
    };
    std::vector<Companion> companions;
    for (int own = 1; arguments.weights && own <= classCount; ++own)
        companions.push_back({beside(std::string("_class").append(std::to_string(own))), [own](const Project& project) {
                                  return encodePng(weightsOf(classesOf(project), own, project.textured->size()), {});
                              }});
    if (arguments.saveLabels) {
        companions.push_back({beside("_labels"), [](const Project& project) {
                                  return encodeLabels(classesOf(project), project.colour.keys);
                              }});
        companions.push_back({beside("_image_labels"), [](const Project& project) {
                                  return encodeLabels(*project.photographClasses, project.colour.keys);
                              }});
    }
    return companions;
}

void protectInputs(const TextureArguments& arguments, std::span<const Companion> companions)
{
    InputFiles inputs;
    inputs.add(photographFile(arguments.image));
    for (const auto& file : {arguments.imageLabels, arguments.imageHeight, arguments.labels, arguments.terrain.file})
        inputs.add(file);
    inputs.check(arguments.output);
    for (const Companion& companion : companions)
        inputs.check(companion.file);
}

} // namespace

void colourTexture(const TextureArguments& arguments, Console& console)
{
    if (arguments.labels.empty() && arguments.terrain.file.empty())
        throw UsageError("give --labels or --terrain, to say what to colour (see --help)");
    const Progress& progress = console.progress();
    checkPictureDestination(arguments.output);
    Project project = colourProjectOf(arguments, console, progress.part(0, 0.15F));
    const std::vector<Companion> companions = companionsOf(arguments, static_cast<int>(project.colour.keys.size()));
    protectInputs(arguments, companions);
    checkClassesAskedFor(arguments, project);
    project = aboutFile(arguments.image,
                        [&] { return Pipeline().runStage("colour", project, progress.part(0.15F, 0.85F)).project; });

    FileBatch batch;
    batch.add(arguments.output, encodePng(*project.textured, progress.part(0.85F, 1)));
    console.print(toUtf8(arguments.output) + ": " + toText(project.textured->size()) + " pixels");
    for (const Companion& companion : companions) {
        batch.add(companion.file, companion.encode(project));
        console.print(toUtf8(companion.file));
    }
    batch.commit();
    printClasses(project, console);
}

} // namespace ridgeline::cli
