#include "core/project/stages/stale_places.h"

namespace ridgeline {

StalePlaces withCells(const StalePlaces& stale, const PaintedCells& cells, Redo why)
{
    Grid<Redo> places = stale ? *stale : Grid<Redo>(stalePlacesSize);
    const auto covered = [](int cell, int cellCount, int placeCount) {
        return std::pair(cell * placeCount / cellCount, ((cell + 1) * placeCount + cellCount - 1) / cellCount);
    };
    bool any = false;
    for (int y = cells.area.top; y < cells.area.bottom; ++y)
        for (int x = cells.area.left; x < cells.area.right; ++x) {
            if (!cells.changed(x, y))
                continue;
            any = true;
            const auto [left, right] = covered(x, cells.layer.width, places.width());
            const auto [top, bottom] = covered(y, cells.layer.height, places.height());
            for (int row = top; row < bottom; ++row)
                for (int column = left; column < right; ++column)
                    places(column, row) = std::max(places(column, row), why);
        }
    return any ? std::make_shared<const Grid<Redo>>(std::move(places)) : stale;
}

} // namespace ridgeline
