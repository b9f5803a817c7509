#include "core/grid/statistics.h"
#include "core/synthesis/layout.h"
#include "tests/support/drawing.h"
#include "tests/support/engines.h"
#include "tests/support/terrains.h"

namespace ridgeline {
namespace {

class RidgeHeight : public ::testing::TestWithParam<Engine> {
protected:
    static constexpr Size size{512, 448};

    /// How far the crest of a ridge along a row stands above the land to both sides, as a share of the style's relief.
    [[nodiscard]] float standingOf(const HeightField& terrain, int row) const
    {
        float crests = 0;
        for (int x = 180; x < 340; x += 8)
            crests += rangeOf(terrain.heights.cropped({x, row - 12, x + 1, row + 12})).max / 20;
        const auto side = [&](int y) { return meanMagnitude(terrain.heights.cropped({180, y - 10, 340, y + 10})); };
        const Distribution levels(example.heights);
        return (crests - (side(row - 95) + side(row + 95)) / 2) / (levels.quantile(0.995F) - levels.quantile(0.05F));
    }

    const HeightField example = [] {
        HeightField hills = testing::simulatedHills({256, 256}, 1);
        addTo(hills.heights, Grid<float>(hills.heights.size(), 3000)); // so that no height is negative
        return hills;
    }();
    LayoutSynthesiser synthesiser{analyseExemplar(example)};
    const std::vector<testing::Line> line{{{130, 224}, {390, 224}}};
    const Sketch sketch = testing::drawSketch(size, line, {}, 16);
    const LayoutOptions options{.size = size, .engine = GetParam()};
};

TEST_P(RidgeHeight, ARidgeStandsAsHighAsItIsAsked)
{
    for (const float share : {0.3F, 1.0F, 2.5F}) {
        const RidgeHeights heights({1, 1}, ridgeHeightPaint(share));
        const HeightField terrain =
            synthesiser.synthesise({.sketch = sketch, .ridgeHeights = &heights}, options).terrain;
        EXPECT_NEAR(standingOf(terrain, 224), share, 0.15 + 0.15 * share);
    }
}

TEST_P(RidgeHeight, ARidgeThatIsAddedLaterDoesToo)
{
    const HeightField before = synthesiser.synthesise({Sketch()}, options).terrain;
    const Grid<Redo> places =
        mapCells([](std::int8_t paint) { return paint != 0 ? Redo::Restroke : Redo::No; }, sketch);
    const RidgeHeights heights({1, 1}, ridgeHeightPaint(2));
    const HeightField after =
        synthesiser.revise(before, {.sketch = sketch, .ridgeHeights = &heights}, {places, {}}, options).terrain;
    EXPECT_NEAR(standingOf(after, 224), 2, 0.45);
    EXPECT_EQ(after.heights.cropped({0, 0, 512, 100}), before.heights.cropped({0, 0, 512, 100}));
}

TEST_P(RidgeHeight, HeightsCountOnlyUnderRidges)
{
    const Sketch valley = testing::drawSketch(size, {}, line, 16);
    const RidgeHeights heights({1, 1}, ridgeHeightPaint(2));
    EXPECT_EQ(synthesiser.synthesise({.sketch = valley, .ridgeHeights = &heights}, options),
              synthesiser.synthesise({valley}, options));
}

INSTANTIATE_TEST_SUITE_P(, RidgeHeight, testing::bothEngines, testing::engineName);

} // namespace
} // namespace ridgeline
