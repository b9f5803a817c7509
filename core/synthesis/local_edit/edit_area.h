#pragma once

#include "core/synthesis/controls/layout_inputs.h"
#include "core/synthesis/revision.h"

namespace ridgeline {

/// The part of a terrain that a revision works on, on the strokes' coarse grid.
struct EditArea {
    Rect window;        ///< everything that changes, with enough land around it for a guide; empty if nothing does
    Grid<float> inside; ///< in the window: signed distance to the new ground's border, positive inside
    float band = 1;     ///< the width, outside the new ground, over which it blends into the old

    /// `inside` at a cell of the terrain under the window.
    [[nodiscard]] float depthAt(int x, int y, int step) const
    {
        return sampleBilinear(inside, toReduced(cellCentre(x, y), step));
    }
    /// How much of a change is let through at this depth inside: none beyond the band.
    [[nodiscard]] float freedomAt(float depth) const { return smoothstep(-band, -0.3F * band, depth); }
};

/// What a revision asks for, on the strokes' coarse grid.
struct EditMarks {
    Mask changed;
    Mask rerolled;
    Mask locked;
};

/// Marks the stamps near a change as changed too, because a stamp is pasted whole or not at all. The other stamps are
/// locked and removed from `inputs`.
void classifyStamps(LayoutInputs& inputs, EditMarks& marks);

[[nodiscard]] EditArea findEditArea(const EditMarks& marks, const LayoutInputs& inputs);

/// In the area's window: the ground whose rivers run on into the part that changes. They must be led through it.
/// `heights` and `wet` are the whole terrain's, and `wet` may be empty.
[[nodiscard]] Mask findInlets(const Grid<float>& heights, const Mask& wet, const EditArea& area, int step,
                              const Progress& progress);

/// The height change that pastes a new guide into the edit area, bent so that it meets the old ground all around.
[[nodiscard]] Grid<float> graftGuide(const Grid<float>& old, const Grid<float>& fresh, const EditArea& area,
                                     float flank);

} // namespace ridgeline
