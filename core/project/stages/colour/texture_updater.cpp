#include "core/project/colour_stage.h"

#include "core/analysis/level_sheets.h"
#include "core/grid/distance.h"
#include "core/grid/error.h"
#include "core/grid/longer_side.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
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

/// A map of classes without those that the photograph has too little of.
Classes onlyCopyable(const Classes& classes, const TextureSynthesiser& synthesiser)
{
    return mapCells([&](std::int8_t own) { return synthesiser.has(own) ? own : std::int8_t{0}; }, classes);
}

/// The class of each cell, painted or found, less any paint that cannot be copied.
Classes classesToCopy(const Project& project, const TextureSynthesiser& synthesiser)
{
    return paintedOver(*project.foundClasses, onlyCopyable(orNone(project.paintedClasses), synthesiser));
}

Classes findClasses(const Project& project, const TextureSynthesiser& synthesiser, const Progress& progress)
{
    const HeightField& terrain = *project.shaped();
    const ColourSettings& settings = project.colour;
    Mask water = waterOn(terrain, project);
    if (water.empty() && project.imported)
        water = guessWater(terrain.heights);
    if (settings.learns())
        return classify(terrain, water, *settings.photograph, onlyCopyable(*project.photographClasses, synthesiser),
                        progress);
    std::vector<Rule> rules = settings.rules;
    for (int index = 0; index < std::ssize(rules); ++index)
        rules[index].habitat = synthesiser.has(index + 1) ? rules[index].habitat : Habitat::Nowhere;
    return classify(terrain, water, rules, progress);
}

/// The cells within a distance of a marked one.
Mask dilated(const Mask& marked, float cells)
{
    return maskOf([&](float distance) { return distance <= cells; }, distanceTransform(marked).distance);
}

/// Finds the classes again where the ground has changed since `coloured`.
/// @returns the cells whose texture must be made again, or nothing if that is all of it
std::optional<Mask> updateFoundClasses(Project& project, const TextureSynthesiser& synthesiser,
                                       const HeightField* coloured, const Pending& pending, const Progress& progress)
{
    const HeightField& terrain = *project.shaped();
    const Size cells = terrain.heights.size();
    bool whole = pending.colour || coloured == nullptr || coloured->heights.size() != cells || !project.textured ||
                 project.textured->size() != textureSizeOf(project) || orNone(project.foundClasses).size() != cells;
    Mask changed = whole || coloured == &terrain
                       ? Mask(cells)
                       : dilated(maskOf(std::not_equal_to<>(), terrain.heights, coloured->heights), reliefReach);
    whole |= countMarked(changed) > changed.count() * 3 / 4;
    if (whole || countMarked(changed) > 0) {
        Classes found = findClasses(project, synthesiser, progress);
        // Classes go by ranks, which an edit shifts a little all over the map, so far from it the old ones are kept.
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
    return whole ? std::nullopt : std::optional(std::move(changed));
}

} // namespace

Size textureSizeOf(const Project& project)
{
    return project.colour.size.value_or(
        withLongerSide(project.layout.size, project.colour.resolution, smallestTexture));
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
    const HeightField* terrain = project.shaped().get();
    if (terrain == nullptr && std::ranges::none_of(orNone(project.paintedClasses), std::identity()))
        throw Error(phrase("colour needs a terrain or painted classes"));
    std::optional<Mask> changed;
    if (terrain != nullptr)
        changed = updateFoundClasses(project, *synthesiser_, coloured, pending, progress.part(0.2F, 0.35F));
    else
        project.foundClasses =
            std::make_shared<const Classes>(filledIn(onlyCopyable(orNone(project.paintedClasses), *synthesiser_)));

    const Classes& painted = orNone(project.paintedClasses);
    std::vector<std::string> notes;
    for (int own = 1; own <= std::ssize(project.colour.keys); ++own)
        if (!synthesiser_->has(own) && std::ranges::find(painted, own) != painted.end())
            notes.push_back(
                phrase("the photograph has none of the class in %1, so its paint on the terrain is passed over",
                       nameOf(project.colour.keys[own - 1])));
    const Classes classes = classesToCopy(project, *synthesiser_);
    const TextureDesign design{classes, terrain, project.layout.wrap, project.colour.seed};
    const Progress rest = progress.part(0.35F, 1);
    project.textured =
        std::make_shared<const Grid<Rgb>>(changed ? synthesiser_->revise(*project.textured, design, *changed, rest)
                                                  : synthesiser_->synthesise(design, textureSizeOf(project), rest));
    return notes;
}

} // namespace ridgeline
