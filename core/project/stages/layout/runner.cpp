#include "core/project/stages/layout/runner.h"

#include "core/grid/parallel.h"
#include "core/io/files/paths.h"
#include "core/project/pending.h"
#include "core/project/stages/style_store.h"

namespace ridgeline {
namespace {

const Sketch& orBlank(const std::shared_ptr<const Sketch>& sketch)
{
    static const Sketch blank;
    return sketch ? *sketch : blank;
}

/// Presents a project as a `Design`, and owns the scaled guide that this may point to.
class DesignOf {
public:
    explicit DesignOf(const Project& project) : project_(project), guide_(project.guide.ground)
    {
        if (!guide_ || project.guide.relief == 1)
            return;
        if (!reliefLimits.hold(project.guide.relief))
            throw Error(phrase("the guide's relief is out of range"));
        const auto scaled = [&, lowest = rangeOf(guide_->heights).min](float height) {
            return lowest + project.guide.relief * (height - lowest);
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
                project_.ridgeHeights.get()};
    }

private:
    const Project& project_;
    std::shared_ptr<const HeightField> guide_;
};

/// Whether any of the present terrain outlasts the pending edits.
bool keepsSomeGround(const Project& project)
{
    if (!project.terrain || project.terrain->heights.size() != project.layout.size)
        return false;
    const Sketch& locks = orBlank(project.locks);
    return !project.pending.everything || project.imported ||
           std::any_of(locks.begin(), locks.end(), [](std::int8_t paint) { return paint > 0; });
}

Grid<Redo> placesToRedo(const Project& project)
{
    if (project.pending.everything && !project.imported)
        return Grid<Redo>({1, 1}, Redo::Restroke);
    const auto places = project.pending.everything ? everythingDrawn(project).places : project.pending.places;
    return places ? *places : Grid<Redo>();
}

} // namespace

std::vector<std::string> LayoutRunner::run(Project& project, const StageRun& run)
{
    auto [terrain, colours] = update(run.before, run.styles, run.progress, run.onDraft);
    project.terrain = std::make_shared<const HeightField>(std::move(terrain));
    project.colours = colours.empty() ? nullptr : std::make_shared<const Grid<Rgb>>(std::move(colours));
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
    prepare(project.styles, store, progress.part(0, 0.08F));
    return synthesiser_.synthesiseWindow(DesignOf(project).design(), project.layout, window, progress.part(0.08F, 1),
                                         onDraft);
}

Landscape LayoutRunner::update(const Project& project, StyleStore& store, const Progress& progress,
                               const DraftListener& onDraft)
{
    if (!keepsSomeGround(project))
        return synthesise(project, allOf(project.layout.size), store, progress, onDraft);
    const Grid<Redo> places = placesToRedo(project);
    if (places.empty() && !project.pending.pins && (!project.pending.everything || project.pins.empty()))
        return {*project.terrain, project.colours ? *project.colours : Grid<Rgb>()};
    prepare(project.styles, store, progress.part(0, 0.08F));
    return synthesiser_.revise(*project.terrain, DesignOf(project).design(),
                               {places, orBlank(project.locks), project.pending.released, project.colours.get()},
                               project.layout, progress.part(0.08F, 1), onDraft);
}

} // namespace ridgeline
