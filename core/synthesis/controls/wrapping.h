#pragma once

#include "core/grid/parallel.h"
#include "core/synthesis/design.h"

namespace ridgeline {

/// Makes a terrain tile. It is made with a margin that repeats its far side, and then folded: along each edge, the two
/// versions of the same ground fade into each other.
/// An odd side ends with a copy of its first cell, because engines that take such sizes share the edges of tiles.
class Wrapping {
public:
    /// Of a map that does not wrap, which both directions leave alone.
    Wrapping() = default;
    explicit Wrapping(Size map);

    [[nodiscard]] bool wraps() const { return margin_ > 0; }
    [[nodiscard]] int margin() const { return margin_; }
    [[nodiscard]] Size paddedSize() const { return {period_.width + 2 * margin_, period_.height + 2 * margin_}; }

    /// The map with its margin.
    template <class T>
    [[nodiscard]] Grid<T> unfold(Grid<T> map) const
    {
        if (!wraps() || map.empty())
            return map;
        return tabulate(paddedSize(), [&](int x, int y) {
            return map((x - margin_ + period_.width) % period_.width, (y - margin_ + period_.height) % period_.height);
        });
    }

    /// Back to the map. Where the two versions agree, their bits are kept.
    [[nodiscard]] Grid<float> fold(Grid<float> padded) const;
    [[nodiscard]] Landscape fold(Landscape padded) const;

    /// Makes the margin repeat the map again.
    [[nodiscard]] Grid<float> reconcile(Grid<float> padded) const { return unfold(fold(std::move(padded))); }
    /// The same for detail with a mean of 0, which a plain fade would weaken.
    [[nodiscard]] Grid<float> reconcileDetail(Grid<float> padded) const;

    /// Where a point of the map and its repeats are on the padded grid, or would be beside it.
    [[nodiscard]] std::vector<Vec2> copiesOf(Vec2 cell) const;

private:
    template <class Mix>
    [[nodiscard]] Grid<float> foldBy(const Grid<float>& padded, int zone, Mix mix) const;

    Size map_;
    Size period_;
    int margin_ = 0;
};

} // namespace ridgeline
