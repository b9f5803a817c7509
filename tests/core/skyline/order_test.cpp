#include "core/skyline/order.h"

#include "core/skyline/profile.h"

#include <gmock/gmock.h>

namespace ridgeline::skyline {
namespace {

using ::testing::ElementsAre;
using ::testing::Pair;
using ::testing::UnorderedElementsAre;

using Line = std::vector<Vec2>;

DepthOrder orderOf(const std::vector<Line>& lines)
{
    const HeightField flat{Grid<float>({256, 256}), 30};
    const View view{{3840, 100}, 2};
    const PolarCamera camera(view, flat);
    std::vector<ColumnValues> slopes;
    slopes.reserve(lines.size());
    for (const Line& line : lines)
        slopes.push_back(profileOf({line}, view.lens, camera, flat.heights).slopes);
    return orderStrokes(slopes, camera);
}

/// The paper's Figure 3: the first stroke ends behind the second, and the third lies in front of that.
TEST(StrokeOrder, IsThatOfThePapersThirdFigureHoweverItWasDrawn)
{
    const std::vector<Line> lines{{{200, 480}, {450, 250}, {700, 400}},
                                  {{600, 480}, {700, 400}, {900, 240}, {1200, 420}},
                                  {{1000, 500}, {1200, 420}, {1400, 340}, {1700, 500}}};
    const DepthOrder order = orderOf(lines);
    EXPECT_THAT(order.frontToBack, ElementsAre(2, 1, 0));
    EXPECT_THAT(order.junctions, UnorderedElementsAre(Pair(0, 1), Pair(1, 2)));

    std::vector<int> drawn{0, 1, 2};
    do {
        for (int reversed = 0; reversed < 8; ++reversed) {
            std::vector<Line> given;
            given.reserve(drawn.size());
            for (const int stroke : drawn)
                given.push_back((reversed >> stroke) % 2 == 0 ? lines[stroke]
                                                              : Line(lines[stroke].rbegin(), lines[stroke].rend()));
            std::vector<int> found;
            for (const int index : orderOf(given).frontToBack)
                found.push_back(drawn[index]);
            EXPECT_THAT(found, ElementsAre(2, 1, 0));
        }
    } while (std::next_permutation(drawn.begin(), drawn.end()));
}

TEST(StrokeOrder, AJunctionCountsForMoreThanTheHeightsOfTheEnds)
{
    // The second has the lowest end of all, but its other end runs in behind the first.
    EXPECT_THAT(orderOf({{{800, 400}, {1100, 250}, {1400, 400}}, {{200, 530}, {700, 200}, {950, 325}}}).frontToBack,
                ElementsAre(0, 1));
}

TEST(StrokeOrder, WithNoJunctionTheHigherIsBehind)
{
    const Line low{{700, 500}, {900, 430}, {1100, 500}};
    EXPECT_THAT(orderOf({{{300, 520}, {900, 250}, {1500, 520}}, low}).frontToBack, ElementsAre(1, 0));
    EXPECT_THAT(orderOf({{{800, 300}, {900, 250}, {1000, 300}}, low}).frontToBack, ElementsAre(1, 0));
    EXPECT_THAT(orderOf({{{100, 400}, {200, 350}, {300, 400}}, low}).frontToBack, ElementsAre(1, 0));
}

} // namespace
} // namespace ridgeline::skyline
