#pragma once

#include "core/synthesis/controls/layout_inputs.h"
#include "core/synthesis/layout.h"
#include "core/synthesis/local_edit/edit_area.h"

// Previews of a local edit in progress: the old ground, with its own detail, bent towards the new. `heights` are on the
// cells of `inputs`, including any margin.
namespace ridgeline {

/// A preview with the changed strokes raised or sunk. It is cheap enough to show as soon as a stroke is drawn.
[[nodiscard]] HeightField draftOfStrokes(const Grid<float>& heights, const EditMarks& marks, const LayoutInputs& inputs,
                                         const LayoutStyle& style);

/// A preview with `cells` bent to their new large forms. `forms` is on the strokes' coarse grid.
[[nodiscard]] HeightField draftOfForms(const Grid<float>& heights, Rect cells, Grid<float> forms,
                                       const LayoutInputs& inputs);

} // namespace ridgeline
