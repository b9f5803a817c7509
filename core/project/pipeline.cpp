#include "core/project/pipeline.h"

#include "core/io/paths.h"
#include "core/project/detail_stage.h"
#include "core/project/pending.h"
#include "core/project/viewpoints.h"

namespace ridgeline {
namespace {

const Sketch& orBlank(const std::shared_ptr<const Sketch>& sketch)
{
    static const Sketch blank;
    return sketch ? *sketch : blank;
}

Design designOf(const Project& project)
{
    return {orBlank(project.sketch), project.regions.get(), project.water.get(), project.stamps, project.pins};
}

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
                            : known.style.file == style.file && known.modified == modified;
    };
    if (const auto known = std::ranges::find_if(known_, isSameGround); known != known_.end())
        style.survey = known->style.survey;
    style = withSurvey(std::move(style), progress.part(0, 0.4F));

    const auto isSameExample = [&](const PreparedStyle& known) {
        return known.style.survey == style.survey && known.style.settings.crop == style.settings.crop &&
               known.style.settings.scale == style.settings.scale;
    };
    if (const auto known = std::ranges::find_if(known_, isSameExample); known != known_.end()) {
        std::rotate(known_.begin(), known, known + 1);
        return {std::move(style), modified, known_.front().exemplar};
    }
    auto exemplar = std::make_shared<const Exemplar>(aboutFile(style.file, [&] {
        Elevation example = exampleOf(style);
        return analyseExemplar(std::move(example.terrain), example.voids, progress.part(0.4F, 1));
    }));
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
    const bool detailDue = project.detail.active() && !project.upToDate();
    const std::array costs{layoutDue ? 3.0F : 0, skylinesDue ? 1.0F : 0, detailDue ? 2.0F : 0};
    const float whole = std::max(costs[0] + costs[1] + costs[2], 1.0F);
    const float laidOut = costs[0] / whole;
    const float shaped = laidOut + costs[1] / whole;

    if (layoutDue)
        project.terrain = std::make_shared<const HeightField>(update(project, progress.part(0, laidOut), onDraft));
    project.pending = {};
    if (!project.skylines.active())
        project.skylined.reset();
    if (!project.detail.active())
        project.detailed.reset();
    Completed completed;
    Project surveyed = project;
    if (skylinesDue || detailDue)
        surveyed.styles = prepare(project.styles, progress.part(laidOut, laidOut));
    if (skylinesDue) {
        Skylines skylines = drawSkylines(project, &first_->terrain, progress.part(laidOut, shaped));
        surveyed.skylined = project.skylined = std::make_shared<const HeightField>(std::move(skylines.terrain));
        completed.views = std::move(skylines.views);
    }
    if (detailDue) {
        if (reshaped && onDraft)
            onDraft(*project.shaped());
        Detailed detailed = addDetail(surveyed, progress.part(shaped, 1));
        project.detailed = std::make_shared<const HeightField>(std::move(detailed.terrain));
        completed.detailNotes = std::move(detailed.notes);
    }
    completed.project = std::move(project);
    return completed;
}

HeightField Pipeline::run(const Project& project, const Progress& progress, const DraftListener& onDraft)
{
    validate(project.layout);
    prepare(project.styles, progress.part(0, 0.08F));
    return synthesiser_.synthesise(designOf(project), project.layout, progress.part(0.08F, 1), onDraft);
}

HeightField Pipeline::update(const Project& project, const Progress& progress, const DraftListener& onDraft)
{
    if (!keepsSomeGround(project))
        return run(project, progress, onDraft);
    const Grid<Redo> places = placesToRedo(project);
    if (places.empty() && !project.pending.pins && (!project.pending.everything || project.pins.empty()))
        return *project.terrain;
    prepare(project.styles, progress.part(0, 0.08F));
    return synthesiser_.revise(*project.terrain, designOf(project),
                               {places, orBlank(project.locks), project.pending.released}, project.layout,
                               progress.part(0.08F, 1));
}

} // namespace ridgeline
