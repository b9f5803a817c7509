#pragma once

#include "core/analysis/exemplar.h"
#include "core/synthesis/design.h"
#include "core/synthesis/layout_options.h"
#include "core/synthesis/revision.h"

#include <functional>

namespace ridgeline {

class StyleCache;

/// An example to take a look from. One of another cell size than the terrain's is used cell for cell, with its slopes
/// unchanged.
struct LayoutStyle {
    std::shared_ptr<const Exemplar> exemplar;
    float relief = 1; ///< multiplies its slopes
    std::string name; ///< for errors; may be empty
};

/// Metres: that of a new terrain. It covers the ground of its guide, if it has one.
[[nodiscard]] double cellSizeFor(const LayoutOptions& options, double firstExampleCellSize, const HeightField* guide);

/// Makes terrain from designs in the styles of some examples. Keep it, and later runs reuse what it has worked out.
/// Use it from one thread at a time.
class LayoutSynthesiser {
public:
    /// Receives the large forms early in a run: the same ground on fewer, larger cells.
    using DraftListener = std::function<void(HeightField)>;

    LayoutSynthesiser();
    explicit LayoutSynthesiser(Exemplar exemplar);
    LayoutSynthesiser(LayoutSynthesiser&&) noexcept;
    LayoutSynthesiser& operator=(LayoutSynthesiser&&) noexcept;
    ~LayoutSynthesiser();

    /// In the order that regions count them. What is known of an exemplar that stays is kept.
    /// @throws Error if there are none or too many, or a relief is out of range
    void setStyles(std::vector<LayoutStyle> styles);

    /// The result has the same bytes for the same inputs on any number of threads.
    /// @throws Error if an input is out of range or the patch size does not fit an example; Cancelled
    [[nodiscard]] Landscape synthesise(const Design& design, const LayoutOptions& options,
                                       const Progress& progress = {}, const DraftListener& onDraft = {});

    /// Some cells of that, bit for bit. The multiscale engine spends its finer levels on those alone, unless the design
    /// has water, pins or stamps, or wraps.
    /// @throws Error also if the window is not within the terrain
    [[nodiscard]] Landscape synthesiseWindow(const Design& design, const LayoutOptions& options, Rect window,
                                             const Progress& progress = {}, const DraftListener& onDraft = {});

    /// The terrain with part of it made again for the design as it is now, and moved to meet pins that it misses.
    /// The rest keeps its bits, and all keeps its cell size. The options' size is not used.
    /// Its draft is the old ground, bent to the new large forms.
    /// @throws Error, Cancelled
    [[nodiscard]] Landscape revise(const HeightField& terrain, const Design& design, const Revision& revision,
                                   LayoutOptions options, const Progress& progress = {},
                                   const DraftListener& onDraft = {});

private:
    std::unique_ptr<StyleCache> styleCache_;
};

} // namespace ridgeline
