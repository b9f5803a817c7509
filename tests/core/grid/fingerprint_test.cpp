#include "core/grid/fingerprint.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(Fingerprint, IsXxHashWhateverTheStandardLibrary)
{
    // These are what `xxhsum -H3` prints.
    EXPECT_EQ(Fingerprint().add(std::string_view()).value(), 0x2d06800538d394c2U);
    EXPECT_EQ(Fingerprint().add(std::string_view("abc")).value(), 0x78af5f94892f3950U);
}

TEST(Fingerprint, TellsOrderShapeAndASingleCellApart)
{
    const auto printOf = [](const auto&... parts) { return Fingerprint().add(parts...).value(); };
    Grid<float> changed({4, 6});
    changed(3, 5) = 1;
    EXPECT_NE(printOf(1, 2), printOf(2, 1));
    EXPECT_NE(printOf(Grid<float>({4, 6})), printOf(Grid<float>({6, 4})));
    EXPECT_NE(printOf(Grid<float>({4, 6})), printOf(changed));
    EXPECT_EQ(printOf(changed), printOf(Grid<float>(changed)));
}

} // namespace
} // namespace ridgeline
