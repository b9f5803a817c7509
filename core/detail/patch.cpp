#include "core/detail/patch.h"

#include "core/detail/block_index.h"
#include "core/detail/chaikin.h"
#include "core/detail/rivers.h"
#include "core/grid/resample.h"

namespace ridgeline::detail {
namespace {

int reductionOf(Size piece, double pieceCellSize, double cellSize)
{
    int halvings = std::clamp(halvingsBetween(pieceCellSize, cellSize), 0, 16);
    while (halvings > 0 && piece.shorter() >> halvings < 8)
        --halvings;
    return 1 << halvings;
}

} // namespace

Size placedSize(Size piece, double pieceCellSize, double cellSize)
{
    const int reduction = reductionOf(piece, pieceCellSize, cellSize);
    return {piece.width / reduction, piece.height / reduction};
}

Rect areaOf(const DetailPatch& patch, Size terrain, double cellSize)
{
    const Size size = placedSize(patch.piece->heights.size(), patch.piece->cellSize, cellSize);
    return Rect{0, 0, size.width, size.height}.movedBy(
        static_cast<int>(patch.place.x * static_cast<float>(terrain.width)) - size.width / 2,
        static_cast<int>(patch.place.y * static_cast<float>(terrain.height)) - size.height / 2);
}

Grid<float> patched(const HeightField& terrain, const DetailPatch& patch, Rect part)
{
    const int reduction = reductionOf(patch.piece->heights.size(), patch.piece->cellSize, terrain.cellSize);
    const Grid<float>& heights = terrain.heights;
    int levels = patch.levels;
    while (levels > 1 && heights.size().shorter() >> levels < 3)
        --levels;
    const Grid<float> own = detailOf(heights, levels);
    const Grid<float> theirs = detailOf(reduce(patch.piece->heights, reduction).cropped(part), levels);

    const float gain = patch.strength * static_cast<float>(terrain.cellSize / (patch.piece->cellSize * reduction));
    const float feather = std::min(static_cast<float>(heights.size().shorter()) / 4, static_cast<float>(4 << levels));
    const auto inside = [&](int at, int count) {
        return smoothstep(0, feather, static_cast<float>(std::min(at, count - 1 - at)));
    };
    const auto shareAt = [&](int x, int y) { return inside(x, heights.width()) * inside(y, heights.height()); };
    // The squares of the two weights add up to 1, so the border is as rough as either side.
    const Grid<float> mixed = tabulate(heights.size(), [&](int x, int y) {
        const float share = shareAt(x, y);
        return heights(x, y) + share * gain * theirs(x, y) + (std::sqrt(1 - square(share)) - 1) * own(x, y);
    });
    Grid<float> drained = mixed;
    keepRiversOpen(drained, {reduce(heights, 1 << levels), terrain.cellSize * (1 << levels)}, 1 << levels);
    return tabulate(heights.size(), [&](int x, int y) { return std::lerp(mixed(x, y), drained(x, y), shareAt(x, y)); });
}

} // namespace ridgeline::detail
