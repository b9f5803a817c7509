#include "core/synthesis/multiscale/reuse.h"

#include "core/grid/resample.h"

namespace ridgeline::multiscale {
namespace {

// In cells of the terrain.
constexpr int tileSide = 160; ///< repeats are looked for in a cell's tile and the eight around it
constexpr int pieceSide = 32; ///< two uses closer than this count as one piece

constexpr int slotCount = 8191; ///< hash slots for the examples' squares of 2 by 2 cells

} // namespace

Reuse::Reuse(const Level& level)
    : levelSources_(level.levelSources), tileSide_(tileSide >> level.number), pieceSide_(pieceSide >> level.number),
      width_(level.origins.width())
{
    const Size tiles = reducedSize(level.origins.size(), tileSide_);
    tilesAcross_ = tiles.width;
    claims_ = Grid<int>({slotCount, tiles.width * tiles.height}, -1);
    parallelFor(claims_.height(), [&](int tile) {
        const Rect around = allOf({tileSide_, tileSide_})
                                .movedBy(tile % tiles.width * tileSide_, tile / tiles.width * tileSide_)
                                .grown(tileSide_)
                                .intersected(level.origins.bounds());
        for (int y = around.bottom - 1; y >= around.top; --y)
            for (int x = around.right - 1; x >= around.left; --x)
                if (level.origins(x, y).known())
                    claims_(slotOf(level.origins(x, y)), tile) = level.origins.indexOf(x, y);
    });
}

bool Reuse::repeats(Origin origin, int x, int y) const
{
    if (claims_.empty())
        return false;
    const int first = claims_(slotOf(origin), y / tileSide_ * tilesAcross_ + x / tileSide_);
    return first >= 0 && std::max(std::abs(first % width_ - x), std::abs(first / width_ - y)) > pieceSide_;
}

int Reuse::slotOf(Origin origin) const
{
    const StackLevel& stackLevel = *levelSources_[origin.style()].stackLevel;
    const int column = origin.cell() % stackLevel.safe.width() % stackLevel.across.length / 2;
    const int row = origin.cell() / stackLevel.safe.width() % stackLevel.down.length / 2;
    return (row * (stackLevel.across.length / 2 + 1) + column + 1021 * origin.style()) % slotCount;
}

} // namespace ridgeline::multiscale
