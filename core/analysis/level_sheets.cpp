#include "core/analysis/level_sheets.h"

#include "core/grid/flood.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"

#include <utility>

namespace ridgeline {

Mask levelSheets(const Grid<float>& heights, const SheetOptions& options)
{
    const int reach = options.side / 2;
    Mask sheets = tabulate(heights.size(), [&](int x, int y) -> std::uint8_t {
        if (!options.from.empty() && !options.from(x, y))
            return 0;
        for (int row = y - reach; row <= y + reach; ++row)
            for (int column = x - reach; column <= x + reach; ++column)
                if (heights.clamped(column, row) != heights(x, y))
                    return 0;
        return 1;
    });
    if (countMarked(sheets) == 0)
        return {};
    // Only the rim of a sheet can spread, so the flood fill starts from the rims alone.
    std::vector<std::vector<int>> rims(sheets.height());
    forEachRow(sheets.size(), [&](int y) {
        for (int x = 0; x < sheets.width(); ++x)
            if (sheets(x, y) && !(sheets.clamped(x - 1, y) && sheets.clamped(x + 1, y) && sheets.clamped(x, y - 1) &&
                                  sheets.clamped(x, y + 1)))
                rims[y].push_back(sheets.indexOf(x, y));
    });
    std::vector<int> seeds;
    for (const std::vector<int>& row : rims)
        seeds.insert(seeds.end(), row.begin(), row.end());
    flood(sheets.size(), std::move(seeds), [&](int from, int cell) {
        return heights[cell] == heights[from] && (options.within.empty() || options.within[cell]) &&
               !std::exchange(sheets[cell], 1);
    });
    return sheets;
}

Mask guessWater(const Grid<float>& heights)
{
    const Mask sheets = levelSheets(heights);
    return countMarked(sheets) > 0.98 * heights.count() ? Mask() : sheets;
}

Mask guessSeaAndLakes(const Grid<float>& heights)
{
    constexpr float highestSea = 1; // metres
    const Mask water = guessWater(heights);
    const float lowest = rangeOf(heights).min;
    if (water.empty() || lowest <= highestSea)
        return water;
    const Mask higher =
        maskOf([lowest](std::uint8_t wet, float height) { return wet && height > lowest; }, water, heights);
    return countMarked(water) - countMarked(higher) > heights.count() / 4 ? higher : water;
}

} // namespace ridgeline
