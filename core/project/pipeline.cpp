#include "core/project/pipeline.h"

#include "core/project/stages/layout/runner.h"
#include "core/project/stages/style_store.h"

#include <utility>

namespace ridgeline {

/// The runners, and what they share.
class Pipeline::State {
public:
    StyleStore styles;
    std::vector<StageNote> notes;

    [[nodiscard]] StageRunner& runnerOf(const Stage& stage)
    {
        std::unique_ptr<StageRunner>& runner = runners_[&stage];
        if (!runner)
            runner = stage.makeRunner();
        return *runner;
    }
    [[nodiscard]] LayoutRunner& layout() { return static_cast<LayoutRunner&>(runnerOf(findStage("layout"))); }

    /// Runs a stage on `completed.project`, and files what it has to say.
    void run(const Stage& stage, const Project& before, Completed& completed, const Progress& progress,
             const DraftListener& onDraft)
    {
        const std::vector<std::string> lines =
            runnerOf(stage).run(completed.project, {before, styles, onDraft, progress, completed.views});
        for (const std::string& line : lines)
            notes.push_back({std::string(stage.info.name), line});
        // `Completed` has members for the notes of these two.
        if (stage.info.name == "detail")
            completed.detailNotes = lines;
        if (stage.info.name == "colour")
            completed.colourNotes = lines;
    }

    /// Frees the results of an inactive stage, and whatever its runner has kept.
    void drop(const Stage& stage, Project& project)
    {
        for (const ResultMember& result : stage.info.results)
            result.copy(Project(), project);
        runners_.erase(&stage);
    }

private:
    std::map<const Stage*, std::unique_ptr<StageRunner>> runners_;
};

Pipeline::Pipeline() : state_(std::make_unique<State>()) {}
Pipeline::Pipeline(Pipeline&&) noexcept = default;
Pipeline& Pipeline::operator=(Pipeline&&) noexcept = default;
Pipeline::~Pipeline() = default;

Completed Pipeline::complete(Project project, const Progress& progress, const DraftListener& onDraft)
{
    const Project before = project;
    Completed completed{std::move(project)};
    completed.project.pending = {};
    state_->notes.clear();

    std::vector<const Stage*> due;
    float totalCost = 0;
    bool draftOwed = false; // the large forms change, and have yet to be shown
    for (const Stage* stage : allStages()) {
        const bool stale = stage->isStale(before);
        draftOwed |= stale && !stage->info.draftBefore;
        if (!stage->isActive(before)) {
            state_->drop(*stage, completed.project);
        } else if (stale) {
            due.push_back(stage);
            totalCost += stage->info.cost;
        }
    }
    for (float spent = 0; const Stage* stage : due) {
        if (stage->info.draftBefore && std::exchange(draftOwed, false) && onDraft)
            onDraft(*completed.project.shaped());
        state_->run(*stage, before, completed, progress.part(spent / totalCost, (spent + stage->info.cost) / totalCost),
                    onDraft);
        spent += stage->info.cost;
    }
    return completed;
}

Completed Pipeline::runStage(std::string_view name, Project project, const Progress& progress)
{
    const Stage& stage = findStage(name);
    if (!stage.isActive(project))
        throw Error(phrase("the %1 stage has nothing to do", name));
    for (const std::string_view earlier : stage.info.reads)
        if (stage.info.needsTerrain && findStage(earlier).isStale(project))
            throw Error(phrase("the %1 stage needs the %2 stage to be up to date", name, earlier));
    const Project before = project;
    Completed completed{std::move(project)};
    state_->notes.clear();
    state_->run(stage, before, completed, progress, {});
    return completed;
}

const std::vector<StageNote>& Pipeline::notes() const
{
    return state_->notes;
}

std::vector<Style> Pipeline::prepare(const std::vector<Style>& styles, const Progress& progress)
{
    return state_->layout().prepare(styles, state_->styles, progress);
}

HeightField Pipeline::run(const Project& project, const Progress& progress, const DraftListener& onDraft)
{
    return runWindow(project, allOf(project.layout.size), progress, onDraft).terrain;
}

Landscape Pipeline::runWindow(const Project& project, Rect window, const Progress& progress,
                              const DraftListener& onDraft)
{
    return state_->layout().synthesise(project, window, state_->styles, progress, onDraft);
}

HeightField Pipeline::update(const Project& project, const Progress& progress, const DraftListener& onDraft)
{
    return state_->layout().update(project, state_->styles, progress, onDraft).terrain;
}

} // namespace ridgeline
