#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/rivers/outlets.h"
#include "tests/support/quality.h"
#include "tests/support/rivers.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline::testing {
namespace {

/// A valley with a ridge raised across it, along row 100.
class DammedValley : public ::testing::Test {
protected:
    void raiseRidge(const std::function<float(int column)>& heightAt)
    {
        dammed = before;
        for (int y = 0; y < 200; ++y)
            for (int x = 0; x < 201; ++x)
                dammed.heights(x, y) += heightAt(x) * smoothstep(12, 0, std::abs(static_cast<float>(y) - 100));
        ASSERT_GT(floodedShare(dammed), 0.01);
    }

    [[nodiscard]] HeightField opened() const
    {
        HeightField terrain = dammed;
        const Mask dry;
        rivers::openNewHollows(terrain, before.heights,
                               {dry, [&] { return rivers::leewayAround(dammed, fixed, dry); }, Random(1), 6});
        return terrain;
    }

    HeightField before = straightValley({201, 200}, 0.02F, 0.04F);
    HeightField dammed;
    Mask fixed{{201, 200}};
};

TEST_F(DammedValley, GetsAGapWhereTheRidgeIsLowest)
{
    raiseRidge([](int x) { return 30 + 2 * std::abs(static_cast<float>(x) - 115); });
    const HeightField result = opened();
    EXPECT_EQ(floodedShare(result), 0);
    const Grid<float> crest = result.heights.cropped({0, 100, 201, 101});
    EXPECT_NEAR(std::min_element(crest.begin(), crest.end()) - crest.begin(), 115, 8);
    const Rect changed = boundsOfChange(result.heights, dammed.heights);
    EXPECT_EQ(changed.intersected({60, 60, 170, 140}), changed);
}

TEST_F(DammedValley, GoesRoundTheEndOfGroundThatIsFixed)
{
    raiseRidge([](int x) { return 60 * smoothstep(170, 150, static_cast<float>(x)); });
    const Rect ridge{0, 92, 140, 109};
    fixed.paste(Mask(ridge.size(), 1), ridge.left, ridge.top);
    const HeightField result = opened();
    EXPECT_EQ(floodedShare(result), 0);
    EXPECT_EQ(result.heights.cropped(ridge), dammed.heights.cropped(ridge));
}

TEST_F(DammedValley, StaysIfNothingMayMove)
{
    raiseRidge([](int) { return 60; });
    fixed = Mask({201, 200}, 1);
    EXPECT_EQ(opened(), dammed);
}

TEST(Outlets, LeaveTheHollowsThatWereThereBefore)
{
    const HeightField before = simulatedHills({200, 200}, 2);
    ASSERT_GT(floodedShare(before), 0.005);
    HeightField terrain = before;
    *std::max_element(terrain.heights.begin(), terrain.heights.end()) += 5;
    const HeightField edited = terrain;
    const Mask none;
    rivers::openNewHollows(terrain, before.heights,
                           {none, [&] { return rivers::leewayAround(edited, none, none); }, Random(1)});
    EXPECT_EQ(terrain, edited);
}

} // namespace
} // namespace ridgeline::testing
