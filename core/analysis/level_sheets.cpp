#include "core/analysis/level_sheets.h"

#include "core/grid/flood.h"
#include "core/grid/masks.h"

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
    Mask water = guessWater(heights);
    Mask unvisited = water;
    for (int first = 0; first < water.count(); ++first) {
        if (!std::exchange(unvisited[first], 0))
            continue;
        const float level = heights[first];
        std::vector<int> sheet{first};
        int shore = 0;
        int lowerShore = 0;
        flood(heights.size(), {first}, [&](int, int cell) {
            shore += heights[cell] != level ? 1 : 0;
            lowerShore += heights[cell] < level ? 1 : 0;
            const bool joins = heights[cell] == level && std::exchange(unvisited[cell], 0);
            if (joins)
                sheet.push_back(cell);
            return joins;
        });
        if (level > highestSea && (10 * lowerShore > shore || std::ssize(sheet) > heights.count() / 4))
            for (const int cell : sheet)
                water[cell] = 0;
    }
    return water;
}

} // namespace ridgeline
