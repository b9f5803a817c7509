#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"

#include <functional>
#include <type_traits>

namespace ridgeline {

/// Calls `body(i)` for each i in [0, count), on every core and in no fixed order. Exceptions reach the caller.
/// Results stay the same at any thread count as long as no call reads what another writes.
void parallelFor(int count, const std::function<void(int)>& body);

/// The same for long calls. The calling thread reports the share that has finished, and no call starts after a stop.
/// @throws Cancelled
void parallelFor(int count, const Progress& progress, const std::function<void(int)>& body);

/// Runs a few different jobs in parallel, and waits for them all.
void concurrently(std::initializer_list<std::function<void()>> jobs);

/// Runs `job` with its parallel loops held to `threads` threads. 0 means every core.
void withThreads(int threads, const std::function<void()>& job);

/// Calls `body(y)` for each row of a grid of this size: in parallel, unless the grid is too small to gain by it.
void forEachRow(Size size, const std::function<void(int)>& body);

/// The grid of `cell(x, y)`.
template <class Function>
[[nodiscard]] auto tabulate(Size size, Function cell)
{
    auto result = Grid<std::invoke_result_t<Function, int, int>>::unset(size);
    forEachRow(size, [&](int y) {
        auto* row = result.row(y);
        for (int x = 0; x < size.width; ++x)
            row[x] = cell(x, y);
    });
    return result;
}

/// The grid of `function(a, b, ...)`, cell by cell, for grids of one size.
template <class Function, class First, class... Rest>
[[nodiscard]] auto mapCells(Function function, const Grid<First>& first, const Grid<Rest>&... rest)
{
    return tabulate(first.size(), [&](int x, int y) { return function(first(x, y), rest(x, y)...); });
}

/// Adds `gain` times another grid of the same size. It works in place, because allocating costs more than adding.
void addTo(Grid<float>& grid, const Grid<float>& other, float gain = 1);

} // namespace ridgeline
