#include "core/grid/morphology.h"

#include "core/grid/components.h"
#include "core/grid/masks.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline::testing {
namespace {

TEST(Morphology, AGreyClosingIsTheLeastOfTheGreatestInEachWindow)
{
    for (const int radius : {0, 1, 3, 20}) {
        const auto extreme = [&](const Grid<float>& grid, float sign) {
            return tabulate(grid.size(), [&](int x, int y) {
                float most = -9;
                for (const float value : grid.cropped(allOf({1, 1}).movedBy(x, y).grown(radius)))
                    most = std::max(most, sign * value);
                return sign * most;
            });
        };
        const Grid<float> noise = whiteNoise({17, 11}, radius);
        EXPECT_EQ(closed(noise, radius), extreme(extreme(noise, 1), -1));
    }
}

TEST(Components, CornersConnectOnlyByEights)
{
    Mask mask({5, 4});
    mask(0, 0) = mask(1, 1) = mask(2, 1) = mask(4, 3) = 1;
    EXPECT_EQ(componentsOf(mask).size(), 3U);
    const std::vector<Component> byEights = componentsOf(mask, Connectivity::Eight);
    ASSERT_EQ(byEights.size(), 2U);
    EXPECT_EQ(byEights[0].bounds, (Rect{0, 0, 3, 2}));
    EXPECT_EQ(countMarked(connectedToEdge(mask)), 2);
}

} // namespace
} // namespace ridgeline::testing
