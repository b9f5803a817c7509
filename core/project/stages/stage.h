#pragma once

#include "core/io/export_terrain.h"
#include "core/project/pipeline.h"
#include "core/project/stages/members.h"

namespace ridgeline {

class StyleStore;
namespace project_format {
struct Reader;
struct Writer;
} // namespace project_format

/// What is fixed about a stage.
struct StageInfo {
    std::string_view name;               ///< also the key of its section in a project file
    std::vector<std::string_view> reads; ///< the earlier stages whose results it uses
    bool Pending::*stale = nullptr;      ///< the flag that has it run again; null if it never runs
    std::vector<InputMember> inputs;
    std::vector<ResultMember> results; ///< the first is null until the stage has run, and the others may stay so
    std::shared_ptr<const HeightField> Project::*heights = nullptr; ///< the result that is a terrain, if there is one
    float cost = 1;           ///< its time against that of the other stages, for progress bars
    bool draftBefore = false; ///< whether new large forms are shown as a draft while it runs
    bool needsTerrain = true; ///< whether it fails when it is run alone on a project with no heights
    int firstFormat = 1;      ///< the version of the project format that first had its section
};

/// What a stage is given for one run, and where it leaves what it has to say.
struct StageRun {
    const Project&
        before; ///< as the pipeline received it: with the old results, and the edits that are pending on them
    StyleStore& styles;
    const Pipeline::DraftListener& onDraft;
    Progress progress;
    std::vector<ViewReport>& views; ///< for the skyline stage to fill
};

/// Makes a stage's results. A pipeline has one for each active stage, which may keep whatever speeds up its next run.
class StageRunner {
public:
    virtual ~StageRunner() = default;

    /// Sets the stage's results in a project whose earlier stages are up to date. It is called on a worker thread, must
    /// report to `run.progress` often enough to be cancelled, and must give the same bytes at any thread count.
    /// @returns notes for the artist, a line each
    /// @throws Error, Cancelled
    virtual std::vector<std::string> run(Project& project, const StageRun& run) = 0;
};

/// One step from a drawing to a finished landscape. The pipeline, invalidation, undo, project files, exports and worlds
/// know the stages only through this interface and `allStages`. A stage has no state of its own.
class Stage {
public:
    explicit Stage(StageInfo facts) : info(std::move(facts)) {}
    virtual ~Stage() = default;

    const StageInfo info;

    /// Whether the project gives it anything to do. An inactive stage has no results.
    [[nodiscard]] virtual bool isActive(const Project& project) const = 0;
    /// Whether its `heights` take the place of those before it.
    [[nodiscard]] virtual bool makesHeights(const Project& project) const { return info.heights && isActive(project); }
    [[nodiscard]] virtual std::unique_ptr<StageRunner> makeRunner() const = 0;

    /// Compares its inputs before and after an edit, and marks in `pending` what that has made stale: as little as will
    /// do. `Pipeline::complete` clears the marks.
    virtual void noteEdits(const Project& before, const Project& after, Pending& pending) const = 0;
    /// Whether `noteEdits` or one of its painting rules has marked anything.
    [[nodiscard]] virtual bool hasEdits(const Pending& pending) const { return pending.*info.stale; }
    /// Lists the large shared parts of its settings and of its pending edits, which count against the budget of undo.
    virtual void listBlocks(const Project& /*project*/, SharedBlocks& /*blocks*/) const {}

    /// Adds its inputs, results and pending edits to a project file. A stage that is newer than format 1 writes nothing
    /// while the project does not use it, so that older releases can still open the file.
    virtual void write(const Project& project, project_format::Writer& file) const = 0;
    /// @throws Error or Json::exception if the file is damaged
    virtual void read(const project_format::Reader& file, Project& project) const = 0;

    /// Says what it will add to an export, before it has run.
    virtual void outlineExport(const Project& /*project*/, ExportOutline& /*outline*/) const {}
    /// Adds its maps to an export of a project that is up to date.
    virtual void addToExport(const Project& /*project*/, const ExportOptions& /*options*/,
                             ExportExtras& /*extras*/) const
    {
    }
    /// Whose data its results are made from.
    [[nodiscard]] virtual std::vector<std::string> credits(const Project& /*project*/) const { return {}; }
    /// Carries its work on to a world of about this many cells, which is made a window at a time.
    virtual void addToWorld(const Project& /*project*/, Size /*cells*/, World& /*world*/,
                            const Progress& /*progress*/) const
    {
    }

    /// Whether it has edits, or reads a stage that has.
    [[nodiscard]] bool isAffectedBy(const Pending& pending) const;
    /// Whether its results are missing or out of date, or those of a stage that it reads are.
    [[nodiscard]] bool isStale(const Project& project) const;
};

/// Every stage, in the order in which they run.
[[nodiscard]] std::span<const Stage* const> allStages();
/// @throws Error if no stage has that name
[[nodiscard]] const Stage& findStage(std::string_view name);
/// The inputs of every stage, in the order of the stages.
[[nodiscard]] std::span<const InputMember> allInputs();
/// The results of every stage, in the order of the stages.
[[nodiscard]] std::span<const ResultMember> allResults();

/// What is pending once a layer, which the project must have, is painted to look like `after` within an area.
template <class T>
[[nodiscard]] Pending pendingAfterPaintingLayer(const Project& before, LayerOf<T> layer, const Grid<T>& after,
                                                Rect area)
{
    const Grid<T>& old = *(before.*layer);
    Pending pending = before.pending;
    for (const InputMember& input : allInputs())
        if (input.notePainting != nullptr && input.addressIn(before) == &(before.*layer))
            input.notePainting(before, {old.size(), area, [&](int x, int y) { return old(x, y) != after(x, y); }},
                               pending);
    return pending;
}

} // namespace ridgeline
