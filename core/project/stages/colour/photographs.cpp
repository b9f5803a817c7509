#include "core/project/colour_stage.h"

#include "core/grid/error.h"
#include "core/grid/parallel.h"
#include "core/grid/phrase.h"
#include "core/io/files/paths.h"
#include "core/io/raster/picture_file.h"

namespace ridgeline {
namespace {

bool isBuiltIn(const Photograph& photograph)
{
    return std::ranges::count(builtInPhotographs(), photograph.credit, &BuiltInPhotograph::credit) > 0;
}

/// The rules for a photograph whose only bare ground is a town, as the built-in one's is. Its greenest class covers the
/// hills, ground that is partly built on keeps to the lowlands, and the town itself is left to be painted by hand.
std::vector<Rule> keepingTownOffHills(std::vector<Rule> rules, std::span<const Appearance> appearances)
{
    for (std::size_t index = 0; index < rules.size(); ++index) {
        const Rgb colour = appearances[index].colour;
        if (const Habitat habitat = rules[index].habitat; habitat == Habitat::Valleys)
            rules[index] = {Habitat::Elsewhere, 0.8F};
        else if (habitat != Habitat::Water && habitat != Habitat::Nowhere)
            rules[index] = {colour.green >= colour.red ? Habitat::Lowlands : Habitat::Nowhere, 0.2F};
    }
    return rules;
}

} // namespace

std::vector<BuiltInPhotograph> builtInPhotographs()
{
    return {{"olinda", phrase("Olinda, Brazil"),
             "Landsat 7 (USGS and NASA), from the R package stars by Edzer Pebesma and others, Apache License 2.0",
             resourceFolder() / "photographs" / "olinda.png"}};
}

std::filesystem::path photographFile(const std::filesystem::path& nameOrFile)
{
    for (const BuiltInPhotograph& builtIn : builtInPhotographs())
        if (nameOrFile == builtIn.name)
            return builtIn.file;
    return nameOrFile;
}

PhotographFile loadPhotograph(const std::filesystem::path& nameOrFile, std::optional<Bands> bands,
                              const Progress& progress)
{
    for (const BuiltInPhotograph& builtIn : builtInPhotographs())
        if (nameOrFile == builtIn.name) {
            PhotographFile read = readPhotograph(builtIn.file, bands, progress);
            read.photograph.title = builtIn.title;
            read.photograph.credit = builtIn.credit;
            return read;
        }
    return readPhotograph(nameOrFile, bands, progress);
}

Segmented segmented(std::shared_ptr<const Photograph> photograph, int count, const Progress& progress)
{
    Labels labels{segment(*photograph, count, progress)};
    while (std::ssize(labels.keys) < count)
        labels.keys.push_back(nextKey(labels.keys));
    labels.keys = keysByLikeness(appearancesOf(*photograph, labels.classes, count), labels.keys);
    return segmented(std::move(photograph), labels);
}

Segmented segmented(std::shared_ptr<const Photograph> photograph, const Labels& labels)
{
    checkSameShape(labels.classes.size(), photograph->colours.size(), phrase("the photograph"));
    const auto classes = std::make_shared<const Classes>(classesOn(*photograph, labels.classes));
    const std::vector<Appearance> appearances =
        appearancesOf(*photograph, *classes, static_cast<int>(labels.keys.size()));
    std::vector<Rule> rules = guessRules(appearances);
    if (isBuiltIn(*photograph))
        rules = keepingTownOffHills(std::move(rules), appearances);
    return {std::move(photograph), classes, labels.keys, std::move(rules)};
}

Segmented withHeights(const Project& project, const HeightField& ground, const Progress& progress)
{
    const ColourSettings& colour = project.colour;
    const auto photograph = std::make_shared<const Photograph>(withGround(*colour.photograph, ground));
    const auto count = static_cast<int>(colour.keys.size());
    const bool painted = project.paintedClasses && std::ranges::any_of(*project.paintedClasses, std::identity());
    if (painted || *segmented(colour.photograph, count, progress.part(0, 0.5F)).classes != *project.photographClasses)
        return {photograph, project.photographClasses, colour.keys, colour.rules};
    return segmented(photograph, count, progress.part(0.5F, 1));
}

void takePhotograph(Project& project, const Segmented& source)
{
    ColourSettings& colour = project.colour;
    if (project.paintedClasses && colour.photograph &&
        (!source.photograph || source.photograph->colours != colour.photograph->colours)) {
        // In another photograph, the same numbers would mean other things.
        project.paintedClasses = std::make_shared<const Classes>(project.paintedClasses->size());
    } else if (project.paintedClasses && colour.keys != source.keys) {
        std::array<std::int8_t, mostClasses + 1> numbers{};
        for (std::size_t index = 0; index < colour.keys.size(); ++index)
            if (const auto same = std::ranges::find(source.keys, colour.keys[index]); same != source.keys.end())
                numbers[index + 1] = static_cast<std::int8_t>(1 + (same - source.keys.begin()));
        project.paintedClasses = std::make_shared<const Classes>(
            mapCells([&](std::int8_t own) { return numbers.at(own); }, *project.paintedClasses));
    }
    colour.photograph = source.photograph;
    colour.keys = source.keys;
    colour.rules = source.rules;
    colour.enabled = true;
    project.photographClasses = source.classes;
}

void removeClass(Project& project, int index)
{
    Segmented source{project.colour.photograph, {}, project.colour.keys, project.colour.rules};
    if (!source.photograph || index < 0 || index >= std::ssize(source.keys))
        throw Error(phrase("there is no such class"));
    const auto renumber = [gone = index + 1](std::int8_t own) {
        return static_cast<std::int8_t>(own == gone ? 0 : own > gone ? own - 1 : own);
    };
    source.classes = std::make_shared<const Classes>(mapCells(renumber, *project.photographClasses));
    if (std::ranges::none_of(*source.classes, std::identity()))
        throw Error(phrase("the photograph needs one class at least"));
    source.keys.erase(source.keys.begin() + index);
    source.rules.erase(source.rules.begin() + index);
    // The land must still have a class to take.
    if (std::ranges::all_of(
            source.rules, [](Rule rule) { return rule.habitat == Habitat::Water || rule.habitat == Habitat::Nowhere; }))
        source.rules =
            guessRules(appearancesOf(*source.photograph, *source.classes, static_cast<int>(source.keys.size())));
    const bool enabled = project.colour.enabled;
    takePhotograph(project, source);
    project.colour.enabled = enabled;
}

} // namespace ridgeline
