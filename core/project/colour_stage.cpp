#include "core/project/colour_stage.h"

#include "core/analysis/level_sheets.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/io/files/paths.h"
#include "core/io/raster/picture_file.h"
#include "core/project/painting/sketch_fit.h"
#include "core/project/water_on.h"

namespace ridgeline {
namespace {

constexpr float reliefReach = 6; ///< cells over which a change of the ground alters its class

const Classes& orNone(const std::shared_ptr<const Classes>& classes)
{
    static const Classes none;
    return classes ? *classes : none;
}

/// Without the classes that cannot be copied.
Classes within(const Classes& classes, const TextureSynthesiser& synthesiser)
{
    return mapCells([&](std::int8_t own) { return synthesiser.has(own) ? own : std::int8_t{0}; }, classes);
}

/// The class of each cell, painted or found, less any paint that cannot be copied.
Classes classesToCopy(const Project& project, const TextureSynthesiser& synthesiser)
{
    return paintedOver(*project.foundClasses, within(orNone(project.paintedClasses), synthesiser));
}

Classes findClasses(const Project& project, const TextureSynthesiser& synthesiser, const Progress& progress)
{
    const HeightField& terrain = *project.shaped();
    const ColourSettings& settings = project.colour;
    Mask water = waterOn(terrain, project);
    if (water.empty() && project.imported)
        water = guessWater(terrain.heights);
    if (settings.learns())
        return classify(terrain, water, *settings.photograph, within(*project.photographClasses, synthesiser),
                        progress);
    std::vector<Rule> rules = settings.rules;
    for (int index = 0; index < std::ssize(rules); ++index)
        rules[index].habitat = synthesiser.has(index + 1) ? rules[index].habitat : Habitat::Nowhere;
    return classify(terrain, water, rules, progress);
}

Mask around(const Mask& marked, float cells)
{
    return maskOf([&](float distance) { return distance <= cells; }, distanceTransform(marked).distance);
}

} // namespace

std::vector<BuiltInPhotograph> builtInPhotographs()
{
    return {{"olinda", phrase("Olinda, Brazil"),
             "Landsat 7 (USGS and NASA), from the R package stars by Edzer Pebesma and others, Apache License 2.0",
             resourceFolder() / "photographs" / "olinda.png"}};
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
    std::vector<Rule> rules = guessRules(appearancesOf(*photograph, *classes, static_cast<int>(labels.keys.size())));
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

Size textureSizeOf(const Project& project)
{
    return withLongerSide(project.layout.size, project.colour.resolution, smallestTexture);
}

Classes classesOf(const Project& project)
{
    return paintedOver(*project.foundClasses, orNone(project.paintedClasses));
}

WindowReader<Rgb> textureWindowsOf(const Project& project, Size size, const Progress& progress)
{
    const auto synthesiser = std::make_shared<const TextureSynthesiser>(
        *project.colour.photograph, orNone(project.photographClasses), progress.part(0, 0.2F));
    const Classes classes = classesToCopy(project, *synthesiser);
    const TextureDesign design{classes, project.shaped().get(), project.layout.wrap, project.colour.seed};
    return [synthesiser, windows = synthesiser->windowsOf(design, size, progress.part(0.2F, 1))](Rect window) {
        return windows(window);
    };
}

std::vector<std::string> TextureUpdater::colour(Project& project, const HeightField* coloured, const Pending& pending,
                                                const Progress& progress)
{
    if (!synthesiser_ || photograph_ != project.colour.photograph || classes_ != project.photographClasses) {
        synthesiser_.reset();
        synthesiser_.emplace(*project.colour.photograph, orNone(project.photographClasses), progress.part(0, 0.2F));
        photograph_ = project.colour.photograph;
        classes_ = project.photographClasses;
    }
    const HeightField& terrain = *project.shaped();
    const Size cells = terrain.heights.size();
    bool whole = pending.colour || coloured == nullptr || coloured->heights.size() != cells || !project.textured ||
                 project.textured->size() != textureSizeOf(project) || orNone(project.foundClasses).size() != cells;
    Mask changed = whole || coloured == &terrain
                       ? Mask(cells)
                       : around(maskOf(std::not_equal_to<>(), terrain.heights, coloured->heights), reliefReach);
    whole |= countMarked(changed) > changed.count() * 3 / 4;
    if (whole || countMarked(changed) > 0) {
        Classes found = findClasses(project, *synthesiser_, progress.part(0.2F, 0.35F));
        // Classes go by ranks, which an edit shifts a little all over the map.
        if (!whole)
            found = mapCells([](std::int8_t now, std::int8_t before, std::uint8_t near) { return near ? now : before; },
                             found, *project.foundClasses, changed);
        project.foundClasses = std::make_shared<const Classes>(std::move(found));
    }
    if (pending.repainted)
        changed = maskOf(std::logical_or<>(), changed,
                         gatherStretched<std::uint8_t>(*pending.repainted, cells, 1, [](std::uint8_t any, Redo redo) {
                             return any || redo != Redo::No;
                         }));

    const Classes& painted = orNone(project.paintedClasses);
    std::vector<std::string> notes;
    for (int own = 1; own <= std::ssize(project.colour.keys); ++own)
        if (!synthesiser_->has(own) && std::ranges::find(painted, own) != painted.end())
            notes.push_back(
                phrase("the photograph has none of the class in %1, so its paint on the terrain is passed over",
                       nameOf(project.colour.keys[own - 1])));
    const Classes classes = classesToCopy(project, *synthesiser_);
    const TextureDesign design{classes, &terrain, project.layout.wrap, project.colour.seed};
    const Progress rest = progress.part(0.35F, 1);
    project.textured =
        std::make_shared<const Grid<Rgb>>(whole ? synthesiser_->synthesise(design, textureSizeOf(project), rest)
                                                : synthesiser_->revise(*project.textured, design, changed, rest));
    return notes;
}

} // namespace ridgeline
