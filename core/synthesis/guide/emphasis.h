#pragma once

#include "core/synthesis/controls/layout_inputs.h"
#include "core/synthesis/generate/style_region.h"

namespace ridgeline::guide {

/// Makes a sketch stand out. A game level has room for one range and not for a whole style, and a continent is mostly
/// plains. So on maps of those sizes the style has its full height along the drawn ridges, and fades to foothills and
/// lowlands away from them. The engines still match their pieces to the land as it was, which is what the example has.
class Emphasis {
public:
    /// `guide` and the styles' greatest `relief` are in metres, on the strokes' coarse grid.
    Emphasis(const Grid<float>& guide, const Grid<float>& relief, const LayoutInputs& inputs,
             std::span<const StyleRegion> styleRegions, Random random);

    /// The guide with the emphasis. Its lowlands are at about 0.
    [[nodiscard]] const Grid<float>& guide() const { return guide_; }

    /// Takes the emphasis out of heights on the terrain's cells. Those that `empty` marks are from `guide`.
    [[nodiscard]] Grid<float> removedFrom(const Grid<float>& heights, const Mask& empty) const;

    /// Turns the detail that an engine has added to `plain`, from `removedFrom`, into detail for the heights
    /// themselves.
    [[nodiscard]] Grid<float> appliedTo(const Grid<float>& detail, const Grid<float>& plain) const;

private:
    Grid<float> gain_;  ///< multiplies the height above the lowlands
    Grid<float> lift_;  ///< metres that are then added
    Grid<float> crags_; ///< the share of its own small forms that is added again, where the flanks have been steepened
    Grid<float> guide_;
    Grid<float> crests_; ///< metres: the part of the emphasis that is too fine for the guide's cells
};

} // namespace ridgeline::guide
