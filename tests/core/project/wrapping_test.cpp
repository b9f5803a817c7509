#include "tests/core/project/controls_fixture.h"
#include "tests/support/rivers.h"

namespace ridgeline::testing {
namespace {

class Wrapped : public Controls {
protected:
    /// The steps across the east and south edges, against those nearby and then against those of the whole map.
    using Seams = std::array<float, 4>;

    static void expectNone(const Seams& seams)
    {
        EXPECT_NEAR(seams[0], 1, 0.15);
        EXPECT_NEAR(seams[1], 1, 0.15);
        EXPECT_NEAR(seams[2], 1, 0.5);
        EXPECT_NEAR(seams[3], 1, 0.5);
    }

    void expectNoSeam() const { expectNone(seams()); }

    [[nodiscard]] Seams seams() const
    {
        const Size period{heights().width() / 2 * 2, heights().height() / 2 * 2};
        const Grid<float> rolled = tabulate(period, [&](int x, int y) {
            return heights()((x + period.width / 2) % period.width, (y + period.height / 2) % period.height);
        });
        const auto across = [&](int offset) {
            return meanMagnitude(
                steps(rolled, {period.width / 2 + offset, 0, period.width / 2 + offset + 1, period.height}));
        };
        const auto down = [&](int offset) {
            return meanMagnitude(
                steps(rolled, {0, period.height / 2 + offset, period.width, period.height / 2 + offset + 1}, 0));
        };
        const float usual = meanMagnitude(steps(rolled, rolled.bounds().grown(-1)));
        return {2 * across(-1) / (across(-3) + across(1)), 2 * down(-1) / (down(-3) + down(1)), across(-1) / usual,
                down(-1) / usual};
    }
};

TEST_P(Wrapped, TilesWithEveryControlAcrossItsEdgesAndAfterEdits)
{
    project.layout.wrap = true;
    project.stamps = {cone({0.01F, 0.3F}, 0.125F)};
    project.pins = {pin(511, 300, 200)};
    draw({brushes::water, 30}, {250, 0}, {250, 20});
    draw({brushes::water, 30}, {250, 383}, {250, 370});
    edit();
    expectNoSeam();
    EXPECT_EQ(heights()(250, 0), heights()(250, 383));
    EXPECT_NEAR(heights()(511, 300), 200, 1);
    EXPECT_NEAR(heights()(505, 115), heights()(16, 115), 8) << "the stamp comes round";

    edit([&] { draw({brushes::ridge, 6}, {400, 10}, {500, 5}); });
    expectNoSeam();
    EXPECT_NE(heights()(450, 380), before.terrain->heights(450, 380));
    EXPECT_EQ(heights().cropped({120, 120, 400, 260}), before.terrain->heights.cropped({120, 120, 400, 260}));
}

TEST_P(Wrapped, OddSidesShareTheirEdges)
{
    // On so small a map the steps across any one line vary by an eighth, so several maps are averaged.
    constexpr int maps = 6;
    Seams mean{};
    for (int map = 0; map < maps; ++map) {
        edit([&] {
            project.layout = {.size = {257, 129}, .wrap = true, .engine = GetParam()};
            project.layout.seed += map;
        });
        EXPECT_EQ(heights().cropped({0, 0, 1, 129}), heights().cropped({256, 0, 257, 129}));
        EXPECT_EQ(heights().cropped({0, 0, 257, 1}), heights().cropped({0, 128, 257, 129}));
        std::ranges::transform(mean, seams(), mean.begin(), [](float sum, float own) { return sum + own / maps; });
    }
    expectNone(mean);
}

TEST_P(Wrapped, AnImportedTerrainTilesAndKeepsItsMiddle)
{
    project.terrain = std::make_shared<const HeightField>(simulatedHills(size, 7));
    project.imported = true;
    edit([&] { project.layout.wrap = true; });
    expectNoSeam();
    expectOnlyOutletsCut(heights().cropped({110, 110, 400, 270}), before.terrain->heights.cropped({110, 110, 400, 270}),
                         0.03);
}

INSTANTIATE_TEST_SUITE_P(, Wrapped, bothEngines, engineName);

} // namespace
} // namespace ridgeline::testing
