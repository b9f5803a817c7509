#include "core/detail/detail_synthesiser.h"

#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "tests/support/terrains.h"

#include <gtest/gtest.h>

namespace ridgeline::detail {
namespace {

using namespace testing;

/// Hills with a sea, pins, two examples and two patches that overlap.
class DetailSynthesisers : public ::testing::Test {
protected:
    DetailSynthesisers()
    {
        const float sea = Distribution(base.heights).quantile(0.15F);
        base.heights = mapCells([&](float height) { return std::max(height, sea); }, base.heights);
        for (const Vec2 place : {Vec2{0.3F, 0.4F}, {0.31F, 0.41F}, {0.8F, 0.1F}})
            pins.push_back({place, base.heights[cellAt(place, base.heights.size())]});
        design = {
            examples, &regions, patches, {maskOf([&](float height) { return height == sea; }, base.heights), pins}};
    }

    /// Each method with its own levels, then with some replaced, and then the first two again with wrapping.
    template <class Check>
    void forEachSetting(Check check)
    {
        for (int trial = 0; trial < 10; ++trial) {
            SCOPED_TRACE(trial);
            design.wrap = trial >= 8;
            check(DetailOptions{trial % 8 == 0 ? 3 : 1, trial / 4 % 2, static_cast<DetailMethod>(trial % 4)},
                  Random(trial));
        }
    }

    HeightField base = simulatedHills({170, 142}, 1);
    std::vector<DetailExample> examples{DetailExample{simulatedHills({128, 128}, 2), {}, "one"},
                                        DetailExample{simulatedHills({128, 128}, 3), {}, "two"}};
    Regions regions = tabulate({64, 1}, [](int x, int) { return static_cast<std::int8_t>(x / 32); });
    std::shared_ptr<const HeightField> piece = std::make_shared<const HeightField>(simulatedHills({64, 64}, 4));
    std::vector<DetailPatch> patches{DetailPatch{"under", piece, {0.6F, 0.6F}},
                                     DetailPatch{"over", piece, {0.63F, 0.62F}}};
    std::vector<Pin> pins;
    DetailDesign design;
};

TEST_F(DetailSynthesisers, AnyWindowHasTheBitsOfTheWhole)
{
    forEachSetting([&](const DetailOptions& options, Random random) {
        const DetailSynthesiser synthesiser(base, design, options);
        const Grid<float> whole = synthesiser.cells(synthesiser.bounds());
        for (int attempt = 0; attempt < 8; ++attempt) {
            const Rect window = randomWindow(whole.size(), random.at(attempt));
            EXPECT_TRUE(synthesiser.cells(window) == whole.cropped(window)) << attempt;
        }
    });
}

TEST_F(DetailSynthesisers, AChangeShowsOnlyWithinItsReach)
{
    forEachSetting([&](const DetailOptions& options, Random random) {
        const DetailSynthesiser before(base, design, options);
        HeightField changed = base;
        const Rect area = Rect{0, 0, 5, 5}.movedBy(random.at(0).below(160), random.at(1).below(130));
        changed.heights.paste(Grid<float>(area.size(), rangeOf(base.heights).max), area.left, area.top);
        const Rect differs = boundsOfChange(before.cells(before.bounds()),
                                            DetailSynthesiser(changed, design, options).cells(before.bounds()));
        EXPECT_FALSE(differs.empty());
        EXPECT_EQ(differs.intersected(before.reachOf(area)), differs);
    });
}

} // namespace
} // namespace ridgeline::detail
