#pragma once

#include "core/grid/cell_allocator.h"
#include "core/grid/geometry.h"

#include <cassert>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace ridgeline {

/// A rectangle of values, stored row by row. Row 0 is north.
template <class T>
class Grid {
public:
    Grid() = default;
    explicit Grid(Size size, T fill = T{})
        : size_(size), cells_(static_cast<std::size_t>(size.width) * static_cast<std::size_t>(size.height), fill)
    {
    }

    /// A grid with uninitialised cells, for a caller that goes on to set every one.
    [[nodiscard]] static Grid unset(Size size)
    {
        Grid grid;
        grid.size_ = size;
        grid.cells_.resize(static_cast<std::size_t>(size.width) * static_cast<std::size_t>(size.height));
        return grid;
    }

    [[nodiscard]] Size size() const { return size_; }
    [[nodiscard]] int width() const { return size_.width; }
    [[nodiscard]] int height() const { return size_.height; }
    [[nodiscard]] int count() const { return static_cast<int>(cells_.size()); }
    [[nodiscard]] bool empty() const { return cells_.empty(); }
    [[nodiscard]] Rect bounds() const { return {0, 0, size_.width, size_.height}; }
    /// Whether `point` lies in one of the cells.
    [[nodiscard]] bool covers(Vec2 point) const
    {
        return point.x >= -0.5F && point.y >= -0.5F && point.x + 0.5F < static_cast<float>(size_.width) &&
               point.y + 0.5F < static_cast<float>(size_.height);
    }
    [[nodiscard]] int indexOf(int x, int y) const
    {
        assert(bounds().contains(x, y));
        return y * size_.width + x;
    }
    [[nodiscard]] Vec2 positionOf(int index) const
    {
        const int y = index / size_.width;
        return {static_cast<float>(index - y * size_.width), static_cast<float>(y)};
    }

    T& operator()(int x, int y) { return cells_[indexOf(x, y)]; }
    const T& operator()(int x, int y) const { return cells_[indexOf(x, y)]; }
    T& operator[](int index) { return cells_[index]; }
    const T& operator[](int index) const { return cells_[index]; }

    /// The cell at (x, y), or the nearest one if that lies outside.
    [[nodiscard]] const T& clamped(int x, int y) const
    {
        return (*this)(std::clamp(x, 0, size_.width - 1), std::clamp(y, 0, size_.height - 1));
    }
    /// The cell whose centre is nearest to `point`.
    [[nodiscard]] const T& nearest(Vec2 point) const
    {
        const Vec2 fromCorner = point + Vec2{0.5F, 0.5F};
        return clamped(static_cast<int>(fromCorner.x), static_cast<int>(fromCorner.y));
    }

    [[nodiscard]] T* row(int y) { return cells_.data() + indexOf(0, y); }
    [[nodiscard]] const T* row(int y) const { return cells_.data() + indexOf(0, y); }
    [[nodiscard]] T* data() { return cells_.data(); }
    [[nodiscard]] const T* data() const { return cells_.data(); }
    [[nodiscard]] auto begin() { return cells_.begin(); }
    [[nodiscard]] auto begin() const { return cells_.begin(); }
    [[nodiscard]] auto end() { return cells_.end(); }
    [[nodiscard]] auto end() const { return cells_.end(); }

    /// A copy of `area`. Where that reaches outside the grid, the edge cells repeat. An empty grid gives an empty copy.
    [[nodiscard]] Grid cropped(Rect area) const
    {
        if (empty())
            return {};
        Grid part = unset(area.size());
        const bool within = area.left >= 0 && area.right <= size_.width;
        for (int y = 0; y < part.height() && !part.empty(); ++y)
            if (within)
                std::copy_n(&clamped(area.left, area.top + y), part.width(), part.row(y));
            else
                for (int x = 0; x < part.width(); ++x)
                    part(x, y) = clamped(area.left + x, area.top + y);
        return part;
    }

    /// Copies in `part` with its first cell at (left, top). It must fit.
    void paste(const Grid& part, int left, int top)
    {
        for (int y = 0; y < part.height(); ++y)
            std::copy_n(part.row(y), part.width(), &(*this)(left, top + y));
    }

    friend bool operator==(const Grid&, const Grid&) = default;

private:
    Size size_;
    std::vector<T, CellAllocator<T>> cells_;
};

/// A boolean grid. A cell is "marked" if it is nonzero.
using Mask = Grid<std::uint8_t>;

} // namespace ridgeline
