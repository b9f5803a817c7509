#pragma once

#include "core/analysis/exemplar.h"
#include "core/synthesis/design.h"
#include "core/synthesis/layout_options.h"
#include "core/synthesis/revision.h"

#include <functional>

namespace ridgeline {

class StyleCache;

/// An example whose look the terrain takes. If its cell size differs from the terrain's, it is still used cell for
/// cell, with its heights scaled to keep its slopes.
struct LayoutStyle {
    std::shared_ptr<const Exemplar> exemplar;
    float relief = 1; ///< multiplies its slopes
    std::string name; ///< for errors; may be empty
};

/// The cell size of a new terrain, in metres. With a guide, it makes the terrain cover the same ground as the guide.
[[nodiscard]] double cellSizeFor(const LayoutOptions& options, double firstExampleCellSize, const HeightField* guide);

/// Makes terrain from designs in the styles of some examples. It caches its analysis of the examples, so keep it
/// between runs. Use it from one thread at a time.
class LayoutSynthesiser {
public:
    /// Receives the large forms early in a run: the same ground on fewer, larger cells.
    using DraftListener = std::function<void(HeightField)>;

    LayoutSynthesiser();
    explicit LayoutSynthesiser(Exemplar exemplar);
    LayoutSynthesiser(LayoutSynthesiser&&) noexcept;
    LayoutSynthesiser& operator=(LayoutSynthesiser&&) noexcept;
    ~LayoutSynthesiser();

    /// Sets the styles, in the order that regions number them. The analyses of exemplars that are still in use are
    /// kept.
    /// @throws Error if there are none or too many, or a relief is out of range
    void setStyles(std::vector<LayoutStyle> styles);

    /// The result has the same bytes for the same inputs on any number of threads.
    /// @throws Error if an input is out of range or the patch size does not fit an example; Cancelled
    [[nodiscard]] Landscape synthesise(const Design& design, const LayoutOptions& options,
                                       const Progress& progress = {}, const DraftListener& onDraft = {});

    /// A window of what `synthesise` would return, bit for bit. The multiscale engine computes its finer levels only
    /// around the window, unless the design has water, pins or stamps, or wraps.
    /// @throws Error also if the window is not within the terrain
    [[nodiscard]] Landscape synthesiseWindow(const Design& design, const LayoutOptions& options, Rect window,
                                             const Progress& progress = {}, const DraftListener& onDraft = {});

    /// Regenerates part of a terrain for the current design, and displaces it to meet any pins that it misses. The rest
    /// stays bit-identical, and the cell size is kept. `options.size` is ignored. The draft is the old ground, bent to
    /// the new large forms.
    /// @throws Error, Cancelled
    [[nodiscard]] Landscape revise(const HeightField& terrain, const Design& design, const Revision& revision,
                                   LayoutOptions options, const Progress& progress = {},
                                   const DraftListener& onDraft = {});

private:
    /// The width of cell, in metres, that the engines are to assume for a terrain whose own are `cellSize` wide.
    [[nodiscard]] double workingCellSize(double cellSize, const LayoutScale& scale) const;
    /// Whether cells are so wide that no valley should be cut below the lowest ground that is given, which is the sea.
    [[nodiscard]] bool isContinent(double cellSize) const;

    std::unique_ptr<StyleCache> styleCache_;
};

} // namespace ridgeline
