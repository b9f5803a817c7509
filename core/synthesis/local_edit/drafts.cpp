#include "core/synthesis/local_edit/drafts.h"

#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/synthesis/strokes/prominence.h"

namespace ridgeline {
namespace {

constexpr int longestSide = 1025;    ///< cells; a larger preview would take too long to show
constexpr float usualProminence = 3; ///< of a finished stroke, in units of its style's local relief

/// Adds a coarse change to `cells`, then folds the result and shrinks it to the size of a preview.
HeightField bentPreview(Grid<float> heights, Rect cells, const Grid<float>& change, const LayoutInputs& inputs)
{
    Grid<float> part = heights.cropped(cells);
    addTo(part, enlarge(change, inputs.strokes.step, part.size()));
    heights.paste(part, cells.left, cells.top);
    HeightField draft = inputs.wrapping.fold({{std::move(heights), inputs.cellSize}}).terrain;
    const int factor = reducedSize(draft.heights.size(), longestSide).longer();
    return factor == 1 ? draft : HeightField{reduce(draft.heights, factor), draft.cellSize * factor};
}

} // namespace

HeightField draftOfStrokes(const Grid<float>& heights, const EditMarks& marks, const LayoutInputs& inputs,
                           const LayoutStyle& style)
{
    const float flank = inputs.strokes.flank;
    const Rect window =
        boundsOfMarked(marks.changed).grown(static_cast<int>(2 * flank)).intersected(marks.changed.bounds());
    const Rect cells = inputs.strokes.terrainCells(window);
    const Exemplar& exemplar = *style.exemplar;
    const auto relief =
        static_cast<float>(style.relief * exemplar.localRelief * inputs.cellSize / exemplar.terrain.cellSize);
    const Grid<float> missing = missingProminence(reduce(heights.cropped(cells), inputs.strokes.step),
                                                  inputs.strokes.cropped(window), usualProminence * relief);
    const Mask locked = marks.locked.cropped(window);
    const Grid<float> toChange = distanceTransform(marks.changed.cropped(window)).distance;
    const Grid<float> change = tabulate(window.size(), [&](int x, int y) {
        return !locked.empty() && locked(x, y) ? 0
                                               : missing(x, y) * smoothstep(1.5F * flank, 0.5F * flank, toChange(x, y));
    });
    return bentPreview(heights, cells, change, inputs);
}

HeightField draftOfForms(const Grid<float>& heights, Rect cells, Grid<float> forms, const LayoutInputs& inputs)
{
    addTo(forms, reduce(heights.cropped(cells), inputs.strokes.step), -1);
    return bentPreview(heights, cells, forms, inputs);
}

} // namespace ridgeline
