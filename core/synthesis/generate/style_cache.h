#pragma once

#include "core/synthesis/controls/layout_inputs.h"
#include "core/synthesis/generate/style_region.h"
#include "core/synthesis/layout.h"
#include "core/synthesis/multiscale/graph.h"

namespace ridgeline {

/// A layout's styles, with each engine's analysis of them. An analysis is computed when it is first needed.
class StyleCache {
public:
    /// Replaces the styles. The analyses of exemplars that are still in use are kept.
    void setStyles(std::vector<LayoutStyle> styles);
    [[nodiscard]] const std::vector<LayoutStyle>& styles() const { return styles_; }

    /// Whether a terrain that is made with these options has colours.
    [[nodiscard]] bool haveColour(const LayoutOptions& options) const;

    /// One region for each style that covers any ground. They point into the cache, and are valid until the next call.
    /// @throws Error that names the style, if it does not suit the options; Cancelled
    [[nodiscard]] std::vector<StyleRegion> styleRegionsOf(const LayoutInputs& inputs, const LayoutOptions& options,
                                                          const Progress& progress);

private:
    /// Each part is null until it is needed, and is for the options that it was last needed with.
    struct Analyses {
        std::shared_ptr<const patch::Source> patches;
        std::shared_ptr<const catchments::Source> catchments;
        std::shared_ptr<const multiscale::Stack> stack;
        std::shared_ptr<const Exemplar> coarse; ///< the example, rescaled to the cells of a glued guide
        std::shared_ptr<const patch::Source> guidePatches;
    };

    const patch::Source& patchesOf(int style, const LayoutOptions& options, const Progress& progress);
    const catchments::Source& catchmentsOf(int style, const Progress& progress);
    const patch::Source& guidePatchesOf(int style, const LayoutOptions& options, int step, const Progress& progress);
    [[nodiscard]] std::vector<multiscale::LevelSource> levelSourcesOf(int style, int magnification,
                                                                      const Progress& progress);

    std::vector<LayoutStyle> styles_;
    std::vector<Analyses> analyses_;      ///< by style
    std::vector<multiscale::Link> links_; ///< by style; empty until a terrain is magnified
};

} // namespace ridgeline
