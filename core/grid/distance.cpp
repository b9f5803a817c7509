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
            double from; ///< the x from which it is the lowest parabola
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
    const int last = grid.width() - 1;
    for (const int pace : {1, -1})
        for (int y = pace > 0 ? 0 : grid.height() - 1; y >= 0 && y < grid.height(); y += pace) {
            float* row = grid.row(y);
            // Propagate from the previous row, which vectorises, and then along this row, which cannot.
            if (y - pace >= 0 && y - pace < grid.height()) {
                const float* before = grid.row(y - pace);
                const auto take = [&](int x, int left, int right) {
                    row[x] =
                        std::max(std::max(row[x], before[x] - fall), std::max(before[left], before[right]) - diagonal);
                };
                take(0, 0, std::min(1, last));
                for (int x = 1; x < last; ++x)
                    take(x, x - 1, x + 1);
                take(last, std::max(last - 1, 0), last);
            }
            float carried = row[pace > 0 ? 0 : last];
            for (int x = pace > 0 ? 0 : last; x >= 0 && x <= last; x += pace)
                row[x] = carried = std::max(row[x], carried - fall);
        }
    return grid;
}

} // namespace ridgeline
