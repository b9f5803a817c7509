#pragma once

#include "core/grid/resample.h"

namespace ridgeline {

/// A window of a tileable grid of size `period`, made from a source that runs on for `depth` cells past the east and
/// south edges. That overhang is wrapped round and cross-faded into the first `depth` cells inside the west and north
/// edges, by `mix(beyond, own, share)`.
template <class T, class Mix>
[[nodiscard]] Grid<T> folded(const WindowReader<T>& unfolded, Size period, int depth, Rect window, Mix mix)
{
    const auto foldOnce = [&](const WindowReader<T>& cells, Rect area, bool across) {
        Grid<T> own = cells(area);
        const Rect strip = area.intersected(across ? Rect{0, 0, depth, area.bottom} : Rect{0, 0, area.right, depth});
        if (strip.empty())
            return own;
        const Grid<T> beyond = cells(across ? strip.movedBy(period.width, 0) : strip.movedBy(0, period.height));
        for (int y = 0; y < beyond.height(); ++y)
            for (int x = 0; x < beyond.width(); ++x)
                own(x, y) = mix(beyond(x, y), own(x, y),
                                smoothstep(0, static_cast<float>(depth),
                                           static_cast<float>(across ? area.left + x : area.top + y)));
        return own;
    };
    return foldOnce([&](Rect area) { return foldOnce(unfolded, area, false); }, window, true);
}

} // namespace ridgeline
