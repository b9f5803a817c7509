#pragma once

#include "core/grid/parallel.h"
#include "core/synthesis/design.h"

namespace ridgeline {

/// Makes a terrain tileable. The terrain is generated with a margin that repeats its opposite side, and then folded:
/// along each edge, the two versions of the same ground are cross-faded. A side of odd length ends with a copy of its
/// first cell, because game engines that take such sizes share the edges of tiles.
class Wrapping {
public:
    /// For a map that does not wrap: `fold` and `unfold` return their argument.
    Wrapping() = default;
    explicit Wrapping(Size map);

    [[nodiscard]] bool wraps() const { return margin_ > 0; }
    [[nodiscard]] int margin() const { return margin_; }
    [[nodiscard]] Size paddedSize() const { return {period_.width + 2 * margin_, period_.height + 2 * margin_}; }

    /// Pads a map with a margin that repeats its opposite sides.
    template <class T>
    [[nodiscard]] Grid<T> unfold(Grid<T> map) const
    {
        if (!wraps() || map.empty())
            return map;
        return tabulate(paddedSize(), [&](int x, int y) {
            return map((x - margin_ + period_.width) % period_.width, (y - margin_ + period_.height) % period_.height);
        });
    }

    /// Removes the margin, cross-fading it into the map's edges. Where the two versions agree, the result is bit-exact.
    [[nodiscard]] Grid<float> fold(Grid<float> padded) const;
    [[nodiscard]] Landscape fold(Landscape padded) const;

    /// Makes the margin repeat the map again.
    [[nodiscard]] Grid<float> reconcile(Grid<float> padded) const { return unfold(fold(std::move(padded))); }
    /// Makes the margin repeat the map again, for zero-mean detail. The cross-fade preserves variance, where a linear
    /// one would weaken the detail.
    [[nodiscard]] Grid<float> reconcileDetail(Grid<float> padded) const;

    /// The positions of a map point and its periodic copies on the padded grid. Some lie outside the grid.
    [[nodiscard]] std::vector<Vec2> copiesOf(Vec2 cell) const;

private:
    template <class Mix>
    [[nodiscard]] Grid<float> foldBy(const Grid<float>& padded, int zone, Mix mix) const;

    Size map_;
    Size period_;
    int margin_ = 0;
};

} // namespace ridgeline
