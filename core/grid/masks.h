#pragma once

#include "core/grid/parallel.h"

namespace ridgeline {

/// The cells where `holds(a, b, ...)`, for grids of one size.
template <class Predicate, class... T>
[[nodiscard]] Mask maskOf(Predicate holds, const Grid<T>&... grids)
{
    return mapCells([&](const T&... cells) -> std::uint8_t { return holds(cells...) ? 1 : 0; }, grids...);
}

/// The cells that either mask marks. An empty mask marks none.
[[nodiscard]] Mask unionOf(const Mask& one, const Mask& other);

/// The cells that one mask marks and another of its size does not.
[[nodiscard]] inline Mask without(const Mask& mask, const Mask& other)
{
    return maskOf([](std::uint8_t one, std::uint8_t two) { return one && !two; }, mask, other);
}

/// 1 on the marked cells, and 0 elsewhere.
[[nodiscard]] Grid<float> asNumbers(const Mask& mask);

[[nodiscard]] int countMarked(const Mask& mask);

/// The smallest rectangle that holds every marked cell; empty if there is none.
[[nodiscard]] Rect boundsOfMarked(const Mask& mask);

/// The smallest rectangle that holds every cell in which two grids differ. If their sizes differ, it covers both grids.
template <class T>
[[nodiscard]] Rect boundsOfChange(const Grid<T>& before, const Grid<T>& after)
{
    return before.size() == after.size() ? boundsOfMarked(maskOf(std::not_equal_to<>(), before, after))
                                         : before.bounds().united(after.bounds());
}

/// Marks each `factor` by `factor` block that has a marked cell.
[[nodiscard]] Mask anyInBlocks(const Mask& mask, int factor);

/// A normalised convolution: the Gaussian-weighted mean of the values on marked cells. It fades to 0 far from any.
[[nodiscard]] Grid<float> blurWithin(const Grid<float>& values, const Mask& where, float sigma);

} // namespace ridgeline
