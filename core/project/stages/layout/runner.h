#pragma once

#include "core/project/stages/stage.h"
#include "core/synthesis/layout.h"

namespace ridgeline {

/// Runs a layout engine on a project. It keeps what the engine has worked out about the styles.
class LayoutRunner : public StageRunner {
public:
    using DraftListener = Pipeline::DraftListener;

    std::vector<std::string> run(Project& project, const StageRun& run) override;

    /// Hands the styles to the engine, and returns them with their surveys.
    std::vector<Style> prepare(const std::vector<Style>& styles, StyleStore& store, const Progress& progress);
    /// A window of a new layout, whatever terrain the project has.
    [[nodiscard]] Landscape synthesise(const Project& project, Rect window, StyleStore& store, const Progress& progress,
                                       const DraftListener& onDraft);
    /// The project's layout with its pending edits made.
    [[nodiscard]] Landscape update(const Project& project, StyleStore& store, const Progress& progress,
                                   const DraftListener& onDraft);

private:
    LayoutSynthesiser synthesiser_;
};

} // namespace ridgeline
