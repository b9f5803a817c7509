#pragma once

#include "core/grid/progress.h"
#include "core/project/colour_stage.h"
#include "core/project/detail_stage.h"
#include "core/skyline/skylines.h"
#include "core/synthesis/layout.h"

namespace ridgeline {

/// A project that is up to date, and what there is to say about how it got there.
struct Completed {
    Project project;
    std::vector<ViewReport> views;        ///< empty unless skylines had to be drawn
    std::vector<std::string> detailNotes; ///< likewise, for detail
    std::vector<std::string> colourNotes; ///< and for colour
};

/// Turns a project's inputs into its terrain, for the editor and the command line alike.
/// It keeps the last styles' analyses, so the next run is quicker. Use it from one thread at a time.
class Pipeline {
public:
    using DraftListener = LayoutSynthesiser::DraftListener;

    /// Reads and analyses styles, as far as earlier calls have not. `run` and `update` do this by themselves.
    /// @returns the styles with their surveys, whose notes say what had to be assumed
    /// @throws Error that names the file, if one cannot serve as a style
    std::vector<Style> prepare(const std::vector<Style>& styles, const Progress& progress = {});

    /// Brings every stage up to date. Results that already are stay as they are.
    /// Drafts are the large forms of a new layout or of a local edit, and then the layout if detail or colour is to
    /// follow.
    /// @throws Error, Cancelled
    [[nodiscard]] Completed complete(Project project, const Progress& progress = {}, const DraftListener& onDraft = {});

    /// The first stage alone: a layout from its inputs, whatever terrain the project has.
    /// @throws Error, Cancelled
    [[nodiscard]] HeightField run(const Project& project, const Progress& progress = {},
                                  const DraftListener& onDraft = {});

    /// Some cells of that, bit for bit, with their colours. See `LayoutSynthesiser::synthesiseWindow`.
    /// @throws Error, Cancelled
    [[nodiscard]] Landscape runWindow(const Project& project, Rect window, const Progress& progress = {},
                                      const DraftListener& onDraft = {});

    /// The first stage alone: the project's layout with its pending edits made. Ground that is locked or far from them
    /// keeps its bits. With nothing pending it is the terrain as it is, and no style is even read.
    /// @throws Error, Cancelled
    [[nodiscard]] HeightField update(const Project& project, const Progress& progress = {},
                                     const DraftListener& onDraft = {});

private:
    struct PreparedStyle {
        Style style;
        std::filesystem::file_time_type modified;
        std::shared_ptr<const Exemplar> exemplar;
    };

    [[nodiscard]] Landscape layOut(const Project& project, const Progress& progress, const DraftListener& onDraft);
    [[nodiscard]] PreparedStyle prepared(Style style, const Progress& progress);

    std::vector<PreparedStyle> known_; ///< the most recently used first
    LayoutSynthesiser synthesiser_;
    DetailKeeper detailKeeper_;
    TextureUpdater colourist_;
    std::shared_ptr<const Exemplar> first_; ///< of the styles that were prepared last
};

} // namespace ridgeline
