#include "core/synthesis/controls/water.h"

#include "core/analysis/level_sheets.h"
#include "core/grid/distance.h"
#include "core/grid/flood.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/synthesis/layout_options.h"

#include <utility>

namespace ridgeline {
namespace {

/// The terrain's cells that are painted as water. Empty if there are none.
Mask paintedCells(const Sketch& paint, Size terrain)
{
    if (std::none_of(paint.begin(), paint.end(), isWet))
        return {};
    if (paint.size() == terrain)
        return maskOf(isWet, paint);
    return gatherStretched<std::uint8_t>(paint, terrain, 1,
                                         [](std::uint8_t wet, std::int8_t ink) { return wet || isWet(ink); });
}

} // namespace

Mask Water::wet() const
{
    return maskOf([](int body) { return body != land; }, bodies);
}

Water Water::reduced(int factor) const
{
    const auto first = [](int found, int body) { return found != land ? found : body; };
    return {gatherStretched<int>(bodies, bodies.size(), factor, first), levels, floor};
}

Water Water::cropped(Rect cells) const
{
    Water part{bodies.cropped(cells), levels, floor};
    if (std::all_of(part.bodies.begin(), part.bodies.end(), [](int body) { return body == land; }))
        part.bodies = {};
    return part;
}

Water paintedWater(const Sketch& paint, Size terrain)
{
    const Mask wet = paintedCells(paint, terrain);
    if (wet.empty())
        return {};
    Grid<int> bodies(terrain, Water::land);
    const auto fill = [&](int x, int y, int body) {
        if (!wet(x, y) || bodies(x, y) != Water::land)
            return false;
        bodies(x, y) = body;
        flood(terrain, {bodies.indexOf(x, y)},
              [&](int, int cell) { return wet[cell] && std::exchange(bodies[cell], body) != body; });
        return true;
    };
    for (int y = 0; y < terrain.height; ++y)
        for (int x = 0; x < terrain.width; x += y == 0 || y == terrain.height - 1 ? 1 : terrain.width - 1)
            fill(x, y, Water::sea);
    int next = Water::sea + 1;
    for (int y = 0; y < terrain.height; ++y)
        for (int x = 0; x < terrain.width; ++x)
            next += fill(x, y, next) ? 1 : 0;
    return {std::move(bodies), std::vector<std::optional<float>>(next)};
}

std::optional<float> seaLevelOf(const Grid<float>& heights, const Mask& water)
{
    std::optional<float> level;
    for (int y = 0; y < water.height(); ++y)
        for (int x = 0; x < water.width(); x += y == 0 || y == water.height() - 1 ? 1 : water.width() - 1)
            if (water(x, y))
                level = std::min(level.value_or(heights(x, y)), heights(x, y));
    return level;
}

Mask findWater(const Grid<float>& heights, const Sketch& paint, int fineness)
{
    Mask painted = paintedCells(paint, heights.size());
    if (painted.empty())
        return {};
    // No shore moves further than `mostShorePlay` from the paint, so level ground beyond that is a plain.
    const int block = 8 * fineness;
    const Grid<float> toPaint = distanceTransform(anyInBlocks(painted, block)).distance;
    Mask near = tabulate(heights.size(), [&](int x, int y) -> std::uint8_t {
        return toPaint(x / block, y / block) * 8 <= mostShorePlay + 8;
    });
    // Water must be level over 3 by 3 cells, since a DEM in whole metres has many level pairs. A narrower stream is
    // found by flooding from its pools.
    return levelSheets(heights, {3, std::move(painted), std::move(near)});
}

} // namespace ridgeline
