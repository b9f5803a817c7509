#include "core/synthesis/multiscale/reuse.h"

#include "core/grid/resample.h"

namespace ridgeline::multiscale {
namespace {

// In cells of the terrain.
constexpr int tileSide = 160; ///< a repeat counts within one or two of these
constexpr int pieceSide = 32; ///< and beyond this

constexpr int slotCount = 8191; ///< squares of the examples, two cells wide, share these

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
    const StackLevel& sheet = *levelSources_[origin.style()].sheet;
    const int column = origin.cell() % sheet.safe.width() % sheet.across.length / 2;
    const int row = origin.cell() / sheet.safe.width() % sheet.down.length / 2;
    return (row * (sheet.across.length / 2 + 1) + column + 1021 * origin.style()) % slotCount;
}

} // namespace ridgeline::multiscale
