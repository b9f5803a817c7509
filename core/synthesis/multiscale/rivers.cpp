#include "core/synthesis/multiscale/rivers.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/synthesis/valleys/breach.h"

namespace ridgeline::multiscale {
namespace {

constexpr float incisionDepth = 0.35F; ///< a share of the local relief, for each e-fold of catchment
constexpr float largestStream = 150;   ///< cells of catchment beyond which a stream cuts no deeper

// In cells of the level.
constexpr int drainedTileSide = 256;
constexpr int tileMargin = 24;
constexpr int tileFade = 8; ///< to each side of the line between two tiles

/// The columns and rows of the tiles that count somewhere in an area.
Rect tilesOver(Rect area, Rect bounds)
{
    const Rect near = area.grown(tileFade).intersected(bounds);
    return {near.left / drainedTileSide, near.top / drainedTileSide, (near.right - 1) / drainedTileSide + 1,
            (near.bottom - 1) / drainedTileSide + 1};
}

Rect cellsOf(Rect tiles)
{
    return {tiles.left * drainedTileSide, tiles.top * drainedTileSide, tiles.right * drainedTileSide,
            tiles.bottom * drainedTileSide};
}

/// Where water leaves a tile: only where it does in the coarser network `above`, whose cells are `factor` times as
/// wide.
Mask outletsOf(Rect cells, const FlowNetwork& above, int factor)
{
    const int width = above.receivers.width();
    return tabulate({cells.width(), cells.height()}, [&](int x, int y) -> std::uint8_t {
        const int parent = above.receivers.indexOf((cells.left + x) / factor, (cells.top + y) / factor);
        const int next = above.receivers[parent];
        const auto onRim = [](Rect area, int column, int row) { return !area.grown(-1).contains(column, row); };
        const bool sink = next == parent && !onRim(above.receivers.bounds(), parent % width, parent / width);
        const bool leaves = next == parent || !cells.contains(next % width * factor, next / width * factor);
        // Where the river leaves, only the tile's outermost cells are outlets. With outlets further in, the cells
        // beyond them could remain as a dam.
        return sink || (leaves && onRim(cells, cells.left + x, cells.top + y));
    });
}

} // namespace

Grid<float> incision(const Grid<float>& heights, const FlowNetwork& network)
{
    const Grid<float> relief = blur(mapCells([](float band) { return std::abs(band); }, bandPass(heights, 0, 1.5F)), 4);
    const Grid<float> streams = bandPass(
        mapCells([](float area) { return std::log(std::min(area, largestStream)); }, drainedArea(network)), 0.8F, 4);
    return mapCells([](float stream, float usual) { return -incisionDepth * stream * usual; }, streams, relief);
}

Rect tilesAround(Rect wanted, Rect bounds)
{
    return cellsOf(tilesOver(wanted, bounds)).grown(tileMargin).intersected(bounds);
}

void drainInTiles(Level& level, Rect wanted, Rect bounds, const FlowNetwork& above, float toleratedDepth,
                  float plainShare, const Progress& progress)
{
    const Rect tiles = tilesOver(wanted, bounds);
    const auto coreOf = [&](int tile) {
        return cellsOf(Rect{0, 0, 1, 1}.movedBy(tiles.left + tile % tiles.width(), tiles.top + tile / tiles.width()));
    };
    Grid<float>& heights = level.values.front();
    std::vector<Grid<float>> changes(static_cast<std::size_t>(tiles.width()) * tiles.height());
    parallelFor(static_cast<int>(changes.size()), [&](int tile) {
        const Rect cells = coreOf(tile).grown(tileMargin).intersected(bounds);
        const Grid<float> before = heights.cropped(cells.movedBy(-level.area.left, -level.area.top));
        changes[tile] = breachTile(before,
                                   {.toleratedDepth = toleratedDepth,
                                    .outlets = outletsOf(cells, above, 1 << (finestWhole - level.number)),
                                    .plainShare = plainShare},
                                   progress);
        addTo(changes[tile], before, -1);
    });

    const auto fade = [](int cell, int first, int end, int length) {
        const auto inside =
            static_cast<float>(std::min(first > 0 ? cell - first : tileFade, end < length ? end - 1 - cell : tileFade));
        return smoothstep(-tileFade, tileFade, inside + 0.5F);
    };
    for (int tile = 0; tile < std::ssize(changes); ++tile) {
        const Rect core = coreOf(tile);
        const Rect cells = core.grown(tileMargin).intersected(bounds);
        const Rect counted = core.grown(tileFade).intersected(bounds);
        forEachRow(counted.size(), [&](int row) {
            const int y = counted.top + row;
            const float down = fade(y, core.top, core.bottom, bounds.bottom);
            for (int x = counted.left; x < counted.right; ++x)
                heights(x - level.area.left, y - level.area.top) +=
                    fade(x, core.left, core.right, bounds.right) * down * changes[tile](x - cells.left, y - cells.top);
        });
    }
}

} // namespace ridgeline::multiscale
