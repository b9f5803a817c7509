#pragma once

#include "core/detail/detail.h"
#include "core/grid/progress.h"
#include "core/project/colour_stage.h"
#include "core/silhouette/skylines.h"

namespace ridgeline {

/// A project that is up to date, and what there is to say about how it got there.
struct Completed {
    Project project;
    std::vector<ViewReport> views;        ///< what became of each skyline stroke; empty unless that stage ran
    std::vector<std::string> detailNotes; ///< what the detail stage had to say, if it ran
    std::vector<std::string> colourNotes; ///< what the colour stage had to say, if it ran
};

/// A line that a stage has for the artist.
struct StageNote {
    std::string stage;
    std::string text;
};

/// Turns a project's inputs into its terrain, for the editor and the command line alike.
/// It keeps the last styles' analyses, so the next run is quicker. Use it from one thread at a time.
class Pipeline {
public:
    /// Receives a rough terrain to show while the work goes on. It may have fewer, larger cells.
    using DraftListener = std::function<void(HeightField)>;

    Pipeline();
    Pipeline(Pipeline&&) noexcept;
    Pipeline& operator=(Pipeline&&) noexcept;
    ~Pipeline();

    /// Reads and analyses styles, as far as earlier calls have not. `run` and `update` do this by themselves.
    /// @returns the styles with their surveys, whose notes say what had to be assumed
    /// @throws Error that names the file, if one cannot serve as a style
    std::vector<Style> prepare(const std::vector<Style>& styles, const Progress& progress = {});

    /// Brings every stage up to date. Results that already are stay as they are.
    /// Drafts are the large forms of a new layout or of a local edit, and then the layout if detail or colour is to
    /// follow.
    /// @throws Error, Cancelled
    [[nodiscard]] Completed complete(Project project, const Progress& progress = {}, const DraftListener& onDraft = {});

    /// Runs the stage of this name alone, on the results that the project has, and leaves `pending` as it is. The names
    /// are "layout", "skylines", "drainage", "detail" and "colour". Only colour can do without a terrain.
    /// @throws Error, also if the stage is inactive or lacks what it reads; Cancelled
    [[nodiscard]] Completed runStage(std::string_view name, Project project, const Progress& progress = {});

    /// What the stages had to say during the last `complete` or `runStage`, in their order.
    [[nodiscard]] const std::vector<StageNote>& notes() const;

    /// The first stage alone: a layout from its inputs, whatever terrain the project has.
    /// @throws Error, Cancelled
    [[nodiscard]] HeightField run(const Project& project, const Progress& progress = {},
                                  const DraftListener& onDraft = {});

    /// A window of the layout that `run` makes, bit for bit, with its colours. The multiscale engine spends its finer
    /// levels on the window alone, unless the project has water, pins or stamps, or wraps.
    /// @throws Error, Cancelled
    [[nodiscard]] Landscape runWindow(const Project& project, Rect window, const Progress& progress = {},
                                      const DraftListener& onDraft = {});

    /// The first stage alone: the project's layout with its pending edits made. Ground that is locked or far from them
    /// keeps its bits. With nothing pending it is the terrain as it is, and no style is even read.
    /// @throws Error, Cancelled
    [[nodiscard]] HeightField update(const Project& project, const Progress& progress = {},
                                     const DraftListener& onDraft = {});

private:
    class State;
    std::unique_ptr<State> state_;
};

} // namespace ridgeline
