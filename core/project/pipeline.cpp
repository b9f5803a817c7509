#include "core/project/pipeline.h"

#include "core/grid/parallel.h"
#include "core/io/files/paths.h"
#include "core/project/pending.h"
#include "core/project/viewpoints.h"

#include <utility>

namespace ridgeline {
namespace {

const Sketch& orBlank(const std::shared_ptr<const Sketch>& sketch)
{
    static const Sketch blank;
    return sketch ? *sketch : blank;
}

/// A project's design, with what has to be made to show it as one.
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
        return {orBlank(project_.sketch), project_.regions.get(), project_.water.get(),
                project_.stamps,          project_.pins,          guide_.get()};
    }

private:
    const Project& project_;
    std::shared_ptr<const HeightField> guide_;
};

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

Pipeline::PreparedStyle Pipeline::prepared(Style style, const Progress& progress)
{
    std::error_code unreadable; // the reader will name the cause
    const auto modified =
        style.survey ? std::filesystem::file_time_type() : std::filesystem::last_write_time(style.file, unreadable);
    const auto isSameGround = [&](const PreparedStyle& known) {
        return style.survey ? known.style.survey == style.survey
                            : known.style.file == style.file && known.modified == modified &&
                                  known.style.settings.crop.empty() == style.settings.crop.empty();
    };
    if (const auto known = std::ranges::find_if(known_, isSameGround); known != known_.end())
        style.survey = known->style.survey;
    style = withSurvey(std::move(style), progress.part(0, 0.4F));

    const auto isSameExample = [&](const PreparedStyle& known) {
        return known.style.survey == style.survey && known.style.settings.crop == style.settings.crop &&
               known.style.settings.scale == style.settings.scale && known.style.photograph == style.photograph;
    };
    if (const auto known = std::ranges::find_if(known_, isSameExample); known != known_.end()) {
        std::rotate(known_.begin(), known, known + 1);
        return {std::move(style), modified, known_.front().exemplar};
    }
    auto exemplar = std::make_shared<const Exemplar>(
        aboutFile(style.file, [&] { return exemplarOf(style, progress.part(0.4F, 1)); }));
    return *known_.insert(known_.begin(), {std::move(style), modified, std::move(exemplar)});
}

std::vector<Style> Pipeline::prepare(const std::vector<Style>& styles, const Progress& progress)
{
    std::vector<Style> surveyed;
    std::vector<LayoutStyle> examples;
    const auto count = static_cast<float>(styles.size());
    for (const Style& style : styles) {
        const auto done = static_cast<float>(surveyed.size());
        PreparedStyle ready = prepared(style, progress.part(done / count, (done + 1) / count));
        examples.push_back({std::move(ready.exemplar), style.settings.relief, toUtf8(style.file)});
        surveyed.push_back(std::move(ready.style));
    }
    synthesiser_.setStyles(examples);
    first_ = examples.front().exemplar;
    known_.resize(std::min(known_.size(), styles.size() + 1)); // one more, for an undo
    return surveyed;
}

Completed Pipeline::complete(Project project, const Progress& progress, const DraftListener& onDraft)
{
    const bool layoutDue = !project.terrain || project.pending.inLayout();
    const bool reshaped = layoutDue || project.pending.skylines || !project.shaped();
    const bool skylinesDue = project.skylines.active() && reshaped;
    const bool detailDue = project.detail.active() && (reshaped || project.pending.detail || !project.detailed);
    const bool colourDue = project.colour.active() &&
                           (reshaped || project.pending.colour || project.pending.repainted || !project.textured);
    const std::array costs{layoutDue ? 3.0F : 0, skylinesDue ? 1.0F : 0, detailDue ? 2.0F : 0, colourDue ? 3.0F : 0};
    const float whole = std::max(costs[0] + costs[1] + costs[2] + costs[3], 1.0F);
    const float laidOut = costs[0] / whole;
    const float shaped = laidOut + costs[1] / whole;
    const float detailed = shaped + costs[2] / whole;
    const std::shared_ptr<const HeightField> coloured = project.skylined ? project.skylined : project.terrain;

    if (layoutDue) {
        auto [terrain, colours] = layOut(project, progress.part(0, laidOut), onDraft);
        project.terrain = std::make_shared<const HeightField>(std::move(terrain));
        project.colours = colours.empty() ? nullptr : std::make_shared<const Grid<Rgb>>(std::move(colours));
    }
    const Pending pending = std::exchange(project.pending, {});
    if (!project.skylines.active())
        project.skylined.reset();
    if (!project.detail.active()) {
        project.detailed.reset();
        detailKeeper_ = {};
    }
    if (!project.colour.active()) {
        project.foundClasses.reset();
        project.textured.reset();
    }
    Completed completed;
    Project surveyed = project;
    if (skylinesDue || detailDue)
        surveyed.styles = prepare(project.styles, progress.part(laidOut, laidOut));
    if (skylinesDue) {
        Skylines skylines = drawSkylines(project, &first_->terrain, progress.part(laidOut, shaped));
        surveyed.skylined = project.skylined = std::make_shared<const HeightField>(std::move(skylines.terrain));
        completed.views = std::move(skylines.views);
    }
    if ((detailDue || colourDue) && reshaped && onDraft)
        onDraft(*project.shaped());
    if (detailDue) {
        completed.detailNotes = detailKeeper_.addDetail(surveyed, progress.part(shaped, detailed));
        project.detailed = surveyed.detailed;
    }
    if (colourDue)
        completed.colourNotes = colourist_.colour(project, coloured.get(), pending, progress.part(detailed, 1));
    completed.project = std::move(project);
    return completed;
}

HeightField Pipeline::run(const Project& project, const Progress& progress, const DraftListener& onDraft)
{
    return runWindow(project, allOf(project.layout.size), progress, onDraft).terrain;
}

Landscape Pipeline::runWindow(const Project& project, Rect window, const Progress& progress,
                              const DraftListener& onDraft)
{
    validate(project.layout);
    prepare(project.styles, progress.part(0, 0.08F));
    return synthesiser_.synthesiseWindow(DesignOf(project).design(), project.layout, window, progress.part(0.08F, 1),
                                         onDraft);
}

HeightField Pipeline::update(const Project& project, const Progress& progress, const DraftListener& onDraft)
{
    return layOut(project, progress, onDraft).terrain;
}

Landscape Pipeline::layOut(const Project& project, const Progress& progress, const DraftListener& onDraft)
{
    if (!keepsSomeGround(project))
        return runWindow(project, allOf(project.layout.size), progress, onDraft);
    const Grid<Redo> places = placesToRedo(project);
    if (places.empty() && !project.pending.pins && (!project.pending.everything || project.pins.empty()))
        return {*project.terrain, project.colours ? *project.colours : Grid<Rgb>()};
    prepare(project.styles, progress.part(0, 0.08F));
    return synthesiser_.revise(*project.terrain, DesignOf(project).design(),
                               {places, orBlank(project.locks), project.pending.released, project.colours.get()},
                               project.layout, progress.part(0.08F, 1), onDraft);
}

} // namespace ridgeline
