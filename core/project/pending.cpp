#include "core/project/pending.h"

#include "core/project/stages/stage.h"
#include "core/project/stages/stale_places.h"

namespace ridgeline {

Pending withDifferences(Pending pending, const Sketch& before, const Sketch& after, Rect area, Redo why)
{
    pending.places = withCells(pending.places,
                               {before.size(), area, [&](int x, int y) { return before(x, y) != after(x, y); }}, why);
    return pending;
}

Pending pendingAfter(const Project& before, const Project& after)
{
    Pending pending = before.pending;
    for (const Stage* stage : allStages())
        stage->noteEdits(before, after, pending);
    return pending;
}

Pending pendingAfterPainting(const Project& before, Layer layer, const Sketch& after, Rect area)
{
    return pendingAfterPaintingLayer(before, layer, after, area);
}

} // namespace ridgeline
