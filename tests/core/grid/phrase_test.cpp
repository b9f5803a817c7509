#include "core/grid/phrase.h"

#include "core/synthesis/layout_options.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>

namespace ridgeline {
namespace {

TEST(Phrase, FillsItsPlacesInAnyOrderAndLeavesTheUsersTextAlone)
{
    EXPECT_EQ(phrase("%2 before %1, at 100%", 7, Size{3, 4}), "3x4 before 7, at 100%");
    EXPECT_EQ(phrase("%1% of %2", "50%2", std::string("a %1 map")), "50%2% of a %1 map");
    EXPECT_EQ(phrase("%0 and %2 stay", 1), "%0 and %2 stay");
}

TEST(Phrase, ErrorsGoThroughTheTranslator)
{
    translateWith([](std::string_view english) {
        return std::string(english.starts_with("a terrain of") ? "de %2 à %3, pas %1" : english);
    });
    const std::string message = testing::errorFrom([] { validate(LayoutOptions{{5, 6}}); });
    translateWith(nullptr);
    EXPECT_EQ(message, "de 64 à 4097, pas 5x6");
}

} // namespace
} // namespace ridgeline
