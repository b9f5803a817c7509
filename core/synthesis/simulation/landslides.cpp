#include "core/synthesis/simulation/landslides.h"

namespace ridgeline::simulation {
namespace {

/// The height of a plane that rises by `rise` a cell, given the lower neighbour along each of two axes.
float upwindHeight(float first, float second, float rise)
{
    const float gap = std::abs(first - second);
    return gap >= rise ? std::min(first, second) + rise
                       : (first + second + std::sqrt(2 * square(rise) - square(gap))) / 2;
}

} // namespace

Grid<float> limitSlopes(Grid<float> heights, const Grid<float>& steepest, float cellSize)
{
    const int width = heights.width();
    const int height = heights.height();
    for (int sweep = 0; sweep < 5; ++sweep)
        for (int row = 0; row < height; ++row) {
            const int y = (sweep & 2) != 0 ? height - 1 - row : row;
            const float* north = heights.row(std::max(y - 1, 0));
            const float* south = heights.row(std::min(y + 1, height - 1));
            float* here = heights.row(y);
            for (int column = 0; column < width; ++column) {
                const int x = (sweep & 1) != 0 ? width - 1 - column : column;
                const float alongRow = std::min(here[std::max(x - 1, 0)], here[std::min(x + 1, width - 1)]);
                const float limit = upwindHeight(alongRow, std::min(north[x], south[x]), steepest(x, y) * cellSize);
                if (limit < here[x])
                    here[x] = limit;
            }
        }
    return heights;
}

} // namespace ridgeline::simulation
