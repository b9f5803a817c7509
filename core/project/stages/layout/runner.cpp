#include "core/project/stages/layout/runner.h"

#include "core/grid/parallel.h"
#include "core/io/files/paths.h"
#include "core/project/dimensions.h"
#include "core/project/pending.h"
#include "core/project/stages/layout/scaling.h"
#include "core/project/stages/style_store.h"
#include "core/synthesis/controls/water.h"

#include <utility>

namespace ridgeline {
namespace {

const Sketch& orBlank(const std::shared_ptr<const Sketch>& sketch)
{
    static const Sketch blank;
    return sketch ? *sketch : blank;
}

/// Presents a project as a `Design` for a terrain under some mapping, and owns the scaled guide that this may point to.
class DesignOf {
public:
    explicit DesignOf(const Project& project, const HeightMapping& mapping = {})
        : project_(project), guide_(project.guide.ground), scale_(layoutScaleOf(project, mapping))
    {
        if (!guide_ || (project.guide.relief == 1 && mapping == HeightMapping{.styleCell = mapping.styleCell}))
            return;
        if (!reliefLimits.hold(project.guide.relief))
            throw Error(phrase("the guide's relief is out of range"));
        const auto scaled = [&, lowest = rangeOf(guide_->heights).min](float height) {
            return mapping(lowest + project.guide.relief * (height - lowest));
        };
        guide_ = std::make_shared<const HeightField>(HeightField{mapCells(scaled, guide_->heights), guide_->cellSize});
    }

    [[nodiscard]] Design design() const
    {
        return {orBlank(project_.sketch),
                project_.regions.get(),
                project_.water.get(),
                project_.stamps,
                project_.pins,
                guide_.get(),
                project_.ridgeHeights.get(),
                scale_};
    }

private:
    const Project& project_;
    std::shared_ptr<const HeightField> guide_;
    LayoutScale scale_;
};

bool hasLocks(const Project& project)
{
    const Sketch& locks = orBlank(project.locks);
    return std::any_of(locks.begin(), locks.end(), [](std::int8_t paint) { return paint > 0; });
}

/// Whether the first sea has been painted on land that was scaled without one, and so has no coast to speak of.
bool gainsSea(const Project& project)
{
    if (!isMadeToSize(project) || !project.water || !project.pending.places)
        return false;
    const Grid<float>& heights = project.terrain->heights;
    const Grid<int> bodies = paintedWater(*project.water, heights.size()).bodies;
    return std::count(bodies.begin(), bodies.end(), Water::sea) > 0 &&
           !seaLevelOf(heights, findWater(heights, *project.water));
}

/// Whether an edit has raised ground so far above the summit that all the land is scaled down, and not its top alone.
/// That happens when the first ridge is drawn on lowlands that had been scaled up to the summit.
bool outgrowsSummit(const Grid<float>& heights, const Project& project)
{
    constexpr float mostOvershoot = 1.2F;
    const float summit = project.dimensions.summit;
    return summit > 0 && rangeOf(heights).max > mostOvershoot * summit && !project.imported && !hasLocks(project) &&
           project.pins.empty();
}

Grid<Redo> placesToRedo(const Project& project, bool everything)
{
    if (everything && !project.imported)
        return Grid<Redo>({1, 1}, Redo::Restroke);
    const auto places = project.pending.everything ? everythingDrawn(project).places : project.pending.places;
    return places ? *places : Grid<Redo>();
}

} // namespace

HeightMapping LayoutRunner::ScaledLand::presentMapping() const
{
    return mapping ? *mapping : HeightMapping{.styleCell = land.terrain.cellSize};
}

void LayoutRunner::ScaledLand::rescale(const Project& project)
{
    const HeightMapping from = presentMapping();
    mapping = std::make_shared<const HeightMapping>(mappingFor(project, from, rangeOf(land.terrain.heights)));
    land.terrain = remapped(std::move(land.terrain), from, *mapping, project);
}

std::vector<std::string> LayoutRunner::run(Project& project, const StageRun& run)
{
    auto [land, mapping] = updated(run.before, run.styles, run.progress, run.onDraft);
    project.terrain = std::make_shared<const HeightField>(std::move(land.terrain));
    project.colours = land.colours.empty() ? nullptr : std::make_shared<const Grid<Rgb>>(std::move(land.colours));
    project.heightMapping = std::move(mapping);
    return {};
}

std::vector<Style> LayoutRunner::prepare(const std::vector<Style>& styles, StyleStore& store, const Progress& progress)
{
    std::vector<Style> surveyed;
    std::vector<LayoutStyle> examples;
    for (auto& [style, exemplar] : store.analysed(styles, progress)) {
        examples.push_back({std::move(exemplar), style.settings.relief, toUtf8(style.file)});
        surveyed.push_back(std::move(style));
    }
    synthesiser_.setStyles(examples);
    return surveyed;
}

Landscape LayoutRunner::synthesise(const Project& project, Rect window, StyleStore& store, const Progress& progress,
                                   const DraftListener& onDraft)
{
    validate(project.layout);
    if (project.dimensions.any()) {
        if (window.empty() || window.intersected(allOf(project.layout.size)) != window)
            throw Error(phrase("the window must lie within the terrain"));
        const auto [terrain, colours] = synthesiseScaled(project, store, progress, onDraft).land;
        return {{terrain.heights.cropped(window), terrain.cellSize}, colours.cropped(window)};
    }
    prepare(project.styles, store, progress.part(0, 0.08F));
    return synthesiser_.synthesiseWindow(DesignOf(project).design(), project.layout, window, progress.part(0.08F, 1),
                                         onDraft);
}

Landscape LayoutRunner::update(const Project& project, StyleStore& store, const Progress& progress,
                               const DraftListener& onDraft)
{
    return updated(project, store, progress, onDraft).land;
}

LayoutRunner::ScaledLand LayoutRunner::updated(const Project& project, StyleStore& store, const Progress& progress,
                                               const DraftListener& onDraft)
{
    validate(project.dimensions);
    const bool fits = project.terrain && project.terrain->heights.size() == project.layout.size;
    const bool everything = project.pending.everything || (fits && gainsSea(project));
    const bool keepsSomeGround = fits && (!everything || project.imported || hasLocks(project));
    if (!keepsSomeGround)
        return project.dimensions.any()
                   ? synthesiseScaled(project, store, progress, onDraft)
                   : ScaledLand{synthesise(project, allOf(project.layout.size), store, progress, onDraft)};
    ScaledLand scaled{{*project.terrain, project.colours ? *project.colours : Grid<Rgb>()}, project.heightMapping};
    HeightField& terrain = scaled.land.terrain;
    const bool rescales = project.pending.dimensions || (project.dimensions.any() && !scaled.mapping);
    if (rescales)
        scaled.rescale(project);
    const Grid<Redo> places = placesToRedo(project, everything);
    if (places.empty() && !project.pending.pins && (!(project.pending.everything || rescales) || project.pins.empty()))
        return scaled;
    prepare(project.styles, store, progress.part(0, 0.08F));
    const Grid<float> before = project.dimensions.summit > 0 ? terrain.heights : Grid<float>();
    revise(scaled, project, places, progress.part(0.08F, 1), onDraft);
    if (outgrowsSummit(terrain.heights, project))
        scaled.rescale(project);
    else
        meetSummit(terrain.heights, before, project);
    return scaled;
}

LayoutRunner::ScaledLand LayoutRunner::synthesiseScaled(const Project& project, StyleStore& store,
                                                        const Progress& progress, const DraftListener& onDraft)
{
    validate(project.layout);
    validate(project.dimensions);
    const double firstCell = prepare(project.styles, store, progress.part(0, 0.08F)).at(0).survey->terrain.cellSize;
    const HeightMapping natural{.styleCell = cellSizeFor(project.layout, firstCell, project.guide.ground.get())};
    const auto showScaled = [&](const HeightField& draft) {
        onDraft(remapped(draft, natural, mappingFor(project, natural, rangeOf(draft.heights)), project));
    };
    // Pins are in the metres of the scaled terrain, so they are met once it has been scaled.
    const DesignOf source(project, natural);
    Design unpinned = source.design();
    unpinned.pins = {};
    const float pinning = project.pins.empty() ? 1 : 0.8F;
    ScaledLand scaled{synthesiser_.synthesise(unpinned, project.layout, progress.part(0.08F, pinning),
                                              onDraft ? showScaled : DraftListener())};
    scaled.rescale(project);
    if (!project.pins.empty()) {
        Project fresh = project;
        fresh.pending = {};
        revise(scaled, fresh, {}, progress.part(pinning, 1), {});
        meetSummit(scaled.land.terrain.heights, {}, project);
    }
    return scaled;
}

void LayoutRunner::revise(ScaledLand& scaled, const Project& project, const Grid<Redo>& places,
                          const Progress& progress, const DraftListener& onDraft)
{
    Landscape& land = scaled.land;
    const HeightMapping mapping = scaled.presentMapping();
    const double cellSize = std::exchange(land.terrain.cellSize, mapping.styleCell);
    const auto showScaled = [&](HeightField draft) {
        onDraft({std::move(draft.heights), cellSize * std::round(draft.cellSize / mapping.styleCell)});
    };
    const Revision revision{places, orBlank(project.locks), project.pending.released,
                            land.colours.empty() ? nullptr : &land.colours};
    Landscape revised = synthesiser_.revise(land.terrain, DesignOf(project, mapping).design(), revision, project.layout,
                                            progress, onDraft ? showScaled : DraftListener());
    keepAboveZero(revised.terrain.heights, land.terrain.heights, project);
    land = std::move(revised);
    land.terrain.cellSize = cellSize;
}

} // namespace ridgeline
