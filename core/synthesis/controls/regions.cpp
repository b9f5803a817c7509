#include "core/synthesis/controls/regions.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"

namespace ridgeline {

std::vector<StyleShare> styleSharesOf(const Regions& regions, int styleCount, const Strokes& strokes, Random random)
{
    constexpr float blendWidth = 0.4F; // sigma of the blur, in flanks
    const Size size = strokes.paint.size();
    if (regions.empty() || styleCount == 1)
        return {{0, Grid<float>(size, 1)}};

    const auto wander = [&](Vec2 small, Vec2 large) {
        return (small * 0.15F + large * (0.4F / std::sqrt(1 + dot(large, large) / 4))) * strokes.flank;
    };
    const Grid<Vec2> offsets = mapCells(wander, smoothOffsets(size, std::max(1.0F, 0.3F * strokes.flank), random.at(0)),
                                        smoothOffsets(size, std::max(1.0F, 0.9F * strokes.flank), random.at(1)));
    const Regions styles = tabulate(size, [&](int x, int y) {
        const Vec2 cell = fromReduced(cellCentre(x, y) + offsets(x, y), strokes.step);
        return static_cast<std::int8_t>(
            styleOf(regions[cellAt(toPlace(cell, strokes.terrainSize), regions.size())], styleCount));
    });
    std::vector<StyleShare> shares;
    for (int style = 0; style < styleCount; ++style)
        if (const Mask own = maskOf([&](std::int8_t painted) { return painted == style; }, styles);
            countMarked(own) > 0)
            shares.push_back({style, blur(asNumbers(own), blendWidth * strokes.flank)});
    if (shares.size() == 1)
        shares.front().share = Grid<float>(size, 1);
    return shares;
}

} // namespace ridgeline
