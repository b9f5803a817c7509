#include "core/grid/parallel.h"

#include <atomic>
#include <thread>

namespace ridgeline {

void parallelFor(int count, const Progress& progress, const std::function<void(int)>& body)
{
    std::atomic<int> finished = 0;
    parallelFor(count, [&, caller = std::this_thread::get_id()](int index) {
        progress.checkCancelled();
        body(index);
        const int done = ++finished;
        if (std::this_thread::get_id() == caller)
            progress.report(static_cast<float>(done) / static_cast<float>(count));
    });
}

void forEachRow(Size size, const std::function<void(int)>& body)
{
    constexpr int cellsPerTask = 1 << 14;
    if (size.width <= 0)
        return;
    const int rowsPerTask = std::max(1, cellsPerTask / size.width);
    const auto rows = [&](int task) {
        for (int y = task * rowsPerTask; y < std::min(size.height, (task + 1) * rowsPerTask); ++y)
            body(y);
    };
    if (size.height <= rowsPerTask)
        rows(0);
    else
        parallelFor((size.height + rowsPerTask - 1) / rowsPerTask, rows);
}

void concurrently(std::initializer_list<std::function<void()>> jobs)
{
    parallelFor(static_cast<int>(jobs.size()), [&](int index) { std::data(jobs)[index](); });
}

void addTo(Grid<float>& grid, const Grid<float>& other, float gain)
{
    forEachRow(grid.size(), [&](int y) {
        std::transform(grid.row(y), grid.row(y) + grid.width(), other.row(y), grid.row(y),
                       [gain](float own, float added) { return own + gain * added; });
    });
}

} // namespace ridgeline
