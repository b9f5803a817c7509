#include "core/grid/distance.h"

#include "core/grid/parallel.h"

#include <limits>

namespace ridgeline {
namespace {

/// For each cell, the row of the nearest marked cell in its column, or -1.
Grid<int> nearestInColumn(const Mask& marked)
{
    constexpr int stripWidth = 256;
    auto rows = Grid<int>::unset(marked.size());
    parallelFor((marked.width() + stripWidth - 1) / stripWidth, [&](int strip) {
        const int left = strip * stripWidth;
        const int right = std::min(left + stripWidth, marked.width());
        for (int y = 0; y < marked.height(); ++y)
            for (int x = left; x < right; ++x)
                rows(x, y) = marked(x, y) ? y : y > 0 ? rows(x, y - 1) : -1;
        for (int y = marked.height() - 2; y >= 0; --y)
            for (int x = left; x < right; ++x) {
                const int below = rows(x, y + 1);
                if (below > y && (rows(x, y) < 0 || below - y < y - rows(x, y)))
                    rows(x, y) = below;
            }
    });
    return rows;
}

} // namespace

DistanceField distanceTransform(const Mask& marked)
{
    const Grid<int> rows = nearestInColumn(marked);
    DistanceField field{Grid<float>::unset(marked.size()), Grid<int>::unset(marked.size())};
    forEachRow(marked.size(), [&](int y) {
        struct Parabola {
            int column;
            double lift; ///< its value at x = 0
            double from; ///< where it becomes the lowest
        };
        std::vector<Parabola> envelope;
        envelope.reserve(marked.width());
        for (int x = 0; x < marked.width(); ++x) {
            if (rows(x, y) < 0)
                continue;
            const double dy = rows(x, y) - y;
            Parabola next{x, dy * dy + static_cast<double>(x) * x, -std::numeric_limits<double>::infinity()};
            while (!envelope.empty()) {
                next.from = (next.lift - envelope.back().lift) / (2.0 * (x - envelope.back().column));
                if (next.from > envelope.back().from)
                    break;
                envelope.pop_back();
            }
            envelope.push_back(next);
        }
        if (envelope.empty()) {
            std::fill_n(field.distance.row(y), marked.width(), std::numeric_limits<float>::infinity());
            std::fill_n(field.nearest.row(y), marked.width(), -1);
            return;
        }
        std::size_t lowest = 0;
        for (int x = 0; x < marked.width(); ++x) {
            while (lowest + 1 < envelope.size() && envelope[lowest + 1].from < x)
                ++lowest;
            const int column = envelope[lowest].column;
            const int row = rows(column, y);
            field.nearest(x, y) = marked.indexOf(column, row);
            field.distance(x, y) = length({static_cast<float>(column - x), static_cast<float>(row - y)});
        }
    });
    return field;
}

Grid<float> spreadAsCones(Grid<float> grid, float fall)
{
    const float diagonal = std::numbers::sqrt2_v<float> * fall;
    for (const int pace : {1, -1})
        for (int y = pace > 0 ? 0 : grid.height() - 1; y >= 0 && y < grid.height(); y += pace)
            for (int x = pace > 0 ? 0 : grid.width() - 1; x >= 0 && x < grid.width(); x += pace)
                grid(x, y) =
                    std::max({grid(x, y), grid.clamped(x - pace, y) - fall, grid.clamped(x, y - pace) - fall,
                              grid.clamped(x - 1, y - pace) - diagonal, grid.clamped(x + 1, y - pace) - diagonal});
    return grid;
}

} // namespace ridgeline
