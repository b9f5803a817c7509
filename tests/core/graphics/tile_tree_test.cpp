#include "core/graphics/tile_tree.h"

#include "core/grid/parallel.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

/// A viewer just above a point, who sees all round.
TileSelection seenFrom(Vec2 eye, int budget)
{
    const auto magnification = [eye](const TileBounds& tile) {
        const Vec2 nearest{std::clamp(eye.x, tile.northWest.x, tile.southEast.x),
                           std::clamp(eye.y, tile.northWest.y, tile.southEast.y)};
        return 1e6F / square(1 + length(nearest - eye));
    };
    return {magnification, 1, budget};
}

/// The stride of the tile over each quad, or 0. Fails if tiles overlap.
Grid<int> stridesOver(Size cells, const std::vector<MeshTile>& tiles)
{
    Grid<int> strides({cells.width - 1, cells.height - 1});
    int overlaps = 0;
    for (const MeshTile& tile : tiles) {
        const int span = tile.stride * quadsPerTile;
        const Rect area = Rect{tile.left, tile.top, tile.left + span, tile.top + span}.intersected(strides.bounds());
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x)
                overlaps += std::exchange(strides(x, y), tile.stride) != 0;
    }
    EXPECT_EQ(overlaps, 0);
    return strides;
}

TEST(TileTree, CoversTheGridOnceAndKnowsEveryCoarserNeighbour)
{
    for (const Size size : {Size{1025, 1025}, Size{700, 300}, Size{64, 1000}, Size{20, 20}}) {
        const auto tiles = TileTree(testing::whiteNoise(size, 1)).select(seenFrom({250, 250}, 30));
        const Grid<int> strides = stridesOver(size, tiles);
        EXPECT_EQ(std::ranges::count(strides, 0), 0);
        for (const MeshTile& tile : tiles) {
            const auto expectSide = [&](MeshTile::Side side, int x, int y) {
                const int beyond = strides.bounds().contains(x, y) ? strides(x, y) : 0;
                EXPECT_LE(beyond, 2 * tile.stride);
                EXPECT_EQ((tile.coarserSides & side) != 0, beyond > tile.stride);
            };
            expectSide(MeshTile::West, tile.left - 1, tile.top);
            expectSide(MeshTile::East, tile.left + tile.stride * quadsPerTile, tile.top);
            expectSide(MeshTile::North, tile.left, tile.top - 1);
            expectSide(MeshTile::South, tile.left, tile.top + tile.stride * quadsPerTile);
        }
    }
}

TEST(TileTree, SpendsItsBudgetNearTheViewer)
{
    const auto tiles = TileTree(testing::whiteNoise({1025, 1025}, 1)).select(seenFrom({5, 5}, 40));
    const Grid<int> strides = stridesOver({1025, 1025}, tiles);
    EXPECT_NEAR(static_cast<double>(tiles.size()), 40, 9);
    EXPECT_EQ(strides(5, 5), 1);
    EXPECT_GE(strides(1000, 1000), 8);
    EXPECT_EQ(tiles.front().left + tiles.front().top, 0);
}

TEST(TileTree, DrawsAPlaneAsOneTileButFindsASingleSpike)
{
    Grid<float> heights = tabulate({257, 257}, [](int x, int y) { return static_cast<float>(x + 2 * y); });
    const TileSelection even{[](const TileBounds&) { return 1.0F; }};
    EXPECT_EQ(TileTree(heights).select(even).size(), 1U);
    heights(201, 77) += 5;
    EXPECT_EQ(stridesOver(heights.size(), TileTree(heights).select(even))(201, 77), 1);
}

TEST(TileTree, LeavesOutWhatIsNotInView)
{
    const TileSelection westOnly{[](const TileBounds& tile) { return tile.northWest.x < 64 ? 100.0F : 0.0F; }};
    EXPECT_EQ(TileTree(testing::whiteNoise({257, 257}, 1)).select(westOnly).size(), 2U * 8U);
}

} // namespace
} // namespace ridgeline
