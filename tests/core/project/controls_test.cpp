#include "core/grid/random.h"
#include "core/project/library/sample.h"
#include "tests/core/project/controls_fixture.h"

namespace ridgeline::testing {
namespace {

TEST_P(Controls, AnyMixOfThemOnAnyMapGivesSoundGroundOnAnyNumberOfThreads)
{
    for (std::uint64_t seed = 0; seed < 24; ++seed) {
        const Random random(seed);
        const auto place = [&](int key) { return Vec2{random.at(key, 0).uniform(), random.at(key, 1).uniform()}; };
        const auto speckle = [&](int key, int values, int times) {
            const Size cells{1 + random.at(key, 0).below(40), 1 + random.at(key, 1).below(9)};
            return std::make_shared<const Sketch>(tabulate(cells, [&](int x, int y) {
                return static_cast<std::int8_t>(times * random.at(key, x, y).below(values));
            }));
        };
        project = {
            .styles = {simulatedStyle(1), simulatedStyle(2, 0.2F, -900, 7)},
            .layout = {.size = {64 + random.at(1).below(140), 64 + random.at(2).below(80)},
                       .seed = seed,
                       .wrap = seed % 3 == 0,
                       .engine = GetParam()},
            .regions = speckle(3, 3, 1),
            .water = seed == 1 ? std::make_shared<const Sketch>(Size{1, 1}, fullStroke) : speckle(4, 3, 40),
            .stamps = {cone(place(5), 0.02F + 1.48F * square(random.at(6).uniform()), 100), cone(place(7), 0.2F)},
            .pins = {{place(8), 300}}};
        edit();
        const auto change = [&] {
            project.stamps[1].place = place(9);
            project.pins[0].place = place(10);
        };
        const Project start = project;
        const Grid<float> together = edit(change);
        project = start;
        withThreads(1, [&] {
            EXPECT_TRUE(pipeline.run(start) == *start.terrain) << "seed " << seed;
            EXPECT_TRUE(edit(change) == together) << "seed " << seed;
        });
        EXPECT_TRUE(std::all_of(together.begin(), together.end(), [](float height) { return std::abs(height) < 4000; }))
            << "seed " << seed;
    }
}

TEST_P(Controls, TheSampleIsAnErodedIslandAtOneMetre)
{
    project = sampleProject();
    project.layout.engine = GetParam();
    edit();
    ASSERT_EQ(project.styles.size(), 2);
    for (std::int8_t style = 0; style < 2; ++style)
        EXPECT_GT(std::count(project.regions->begin(), project.regions->end(), style), 100'000);
    const HeightField& island = *project.result();
    EXPECT_EQ(island.cellSize, 1);
    EXPECT_NEAR(rangeOf(island.heights).max, project.dimensions.summit, 0.01 * project.dimensions.summit);
    for (const Rect edge : {Rect{0, 0, 2048, 1}, {0, 2047, 2048, 2048}, {0, 0, 1, 2048}, {2047, 0, 2048, 2048}})
        EXPECT_EQ(rangeOf(island.heights.cropped(edge)).max, 0);
    EXPECT_GT(countMarked(project.erosionMaps->sediment), 100'000);
    EXPECT_LT(undrained(), 0.01F);
}

INSTANTIATE_TEST_SUITE_P(, Controls, bothEngines, engineName);

} // namespace
} // namespace ridgeline::testing
