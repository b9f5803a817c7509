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
    /// A layout at the dimensions of its project.
    struct ScaledLand {
        Landscape land;
        std::shared_ptr<const HeightMapping> mapping; ///< null if it has the size of its styles

        [[nodiscard]] HeightMapping presentMapping() const;
        /// Scales the land as it is now to the project's dimensions.
        void rescale(const Project& project);
    };

    [[nodiscard]] ScaledLand updated(const Project& project, StyleStore& store, const Progress& progress,
                                     const DraftListener& onDraft);
    [[nodiscard]] ScaledLand synthesiseScaled(const Project& project, StyleStore& store, const Progress& progress,
                                              const DraftListener& onDraft);
    /// Makes some places again and meets the pins. The styles must have been prepared.
    void revise(ScaledLand& scaled, const Project& project, const Grid<Redo>& places, const Progress& progress,
                const DraftListener& onDraft);

    LayoutSynthesiser synthesiser_;
};

} // namespace ridgeline
