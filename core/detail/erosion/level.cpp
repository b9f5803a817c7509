#include "core/detail/erosion/level.h"

#include "core/grid/resample.h"

namespace ridgeline::erosion {
namespace {

/// The taps that interpolate some cells of a line of `cells` from one of `points`, and the points that they read.
struct SplineTaps {
    SplineTaps(int firstCell, int endCell, int cells, int points) : taps({3, endCell - firstCell})
    {
        for (int cell = firstCell; cell < endCell; ++cell) {
            // Whole periods are counted apart from the rest, so that each period gets the very same weights.
            const int within = wrapped(cell, cells);
            const double place = (within + 0.5) * points / cells;
            const int nearest = static_cast<int>(place) + (cell - within) / cells * points;
            const auto offset = static_cast<float>(place - std::floor(place) - 0.5);
            first = cell == firstCell ? nearest - 1 : first;
            count = nearest + 2 - first;
            Tap* row = taps.row(cell - firstCell);
            row[0] = {count - 3, square(0.5F - offset) / 2};
            row[1] = {count - 2, 0.75F - square(offset)};
            row[2] = {count - 1, square(0.5F + offset) / 2};
        }
    }

    Grid<Tap> taps;
    int first = 0;
    int count = 0;
};

} // namespace

Size Level::latticeOf(float spacing) const
{
    const auto points = [&](int cells) { return std::max(1, static_cast<int>(static_cast<float>(cells) / spacing)); };
    return {points(size.width), points(size.height)};
}

Grid<float> Level::interpolate(Size lattice, Rect area, const std::function<float(int, int)>& point) const
{
    const SplineTaps across(area.left, area.right, size.width, lattice.width);
    const SplineTaps down(area.top, area.bottom, size.height, lattice.height);
    return applyTaps(
        tabulate({across.count, down.count}, [&](int x, int y) { return point(across.first + x, down.first + y); }),
        across.taps, down.taps);
}

Grid<float> Level::noise(Rect area, float spacing, Random stream) const
{
    constexpr float gain = 3.15F; // makes up for the variance of a uniform number, and for what the spline takes
    const Size lattice = latticeOf(spacing);
    return interpolate(lattice, area, [&](int x, int y) {
        return gain * stream.at(wrapped(x, lattice.width), wrapped(y, lattice.height)).centred();
    });
}

} // namespace ridgeline::erosion
