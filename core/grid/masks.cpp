#include "core/grid/masks.h"

#include "core/grid/blur.h"
#include "core/grid/resample.h"

#include <string_view>

namespace ridgeline {

Mask unionOf(const Mask& one, const Mask& other)
{
    return one.empty() ? other : other.empty() ? one : maskOf(std::logical_or<>(), one, other);
}

Grid<float> asNumbers(const Mask& mask)
{
    return mapCells([](std::uint8_t marked) { return marked != 0 ? 1.0F : 0.0F; }, mask);
}

int countMarked(const Mask& mask)
{
    return mask.count() - static_cast<int>(std::count(mask.begin(), mask.end(), 0));
}

Rect boundsOfMarked(const Mask& mask)
{
    std::vector<Rect> rows(mask.height());
    forEachRow(mask.size(), [&](int y) {
        const std::string_view row(reinterpret_cast<const char*>(mask.row(y)), mask.width());
        if (const std::size_t left = row.find_first_not_of('\0'); left != std::string_view::npos)
            rows[y] = {static_cast<int>(left), y, static_cast<int>(row.find_last_not_of('\0')) + 1, y + 1};
    });
    Rect bounds;
    for (const Rect row : rows)
        bounds = bounds.united(row);
    return bounds;
}

Mask anyInBlocks(const Mask& mask, int factor)
{
    return tabulate(reducedSize(mask.size(), factor), [&](int column, int row) -> std::uint8_t {
        const Rect block = Rect{column, row, column + 1, row + 1}.times(factor).intersected(mask.bounds());
        unsigned any = 0;
        for (int y = block.top; y < block.bottom; ++y)
            for (int x = block.left; x < block.right; ++x)
                any |= mask(x, y);
        return any != 0;
    });
}

Grid<float> blurWithin(const Grid<float>& values, const Mask& where, float sigma)
{
    const Grid<float> weights = asNumbers(where);
    return mapCells([](float sum, float weight) { return sum / std::max(weight, 1e-3F); },
                    blur(mapCells(std::multiplies<>(), values, weights), sigma), blur(weights, sigma));
}

} // namespace ridgeline
