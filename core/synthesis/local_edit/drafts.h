#pragma once

#include "core/synthesis/controls/layout_inputs.h"
#include "core/synthesis/layout.h"
#include "core/synthesis/local_edit/edit_area.h"

// What a local edit shows while it is being made: the old ground, with its own detail, bent towards the new.
// `heights` are on the inputs's cells.
namespace ridgeline {

/// With the strokes that changed raised or sunk. It costs next to nothing, and so answers the brush.
[[nodiscard]] HeightField draftOfStrokes(const Grid<float>& heights, const EditMarks& marks, const LayoutInputs& inputs,
                                         const LayoutStyle& style);

/// With some cells bent to the large forms that they are about to get, which are on the strokes' grid.
[[nodiscard]] HeightField draftOfForms(const Grid<float>& heights, Rect cells, Grid<float> forms,
                                       const LayoutInputs& inputs);

} // namespace ridgeline
