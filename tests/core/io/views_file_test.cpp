#include "core/io/views_file.h"

#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace ridgeline {
namespace {

using namespace testing;
using ::testing::HasSubstr;

const std::string plainViews =
    R"({"views": [{"eye": [7680, 2000.5, 102], "heading": 10, "pitch": -3, "fov": 50, "image": [1920, 1080],
"strokes": [[[240, 539], [500, 429.25]], {"points": [[1, 2]], "distance": 900, "on_ridge": true, "backdrop": "land"}]}]})";

void expectPlain(const std::vector<View>& views)
{
    ASSERT_EQ(views.size(), 1);
    EXPECT_EQ(views[0].position, (Vec2{7680, 2000.5}));
    EXPECT_EQ(views[0].altitude, 102);
    EXPECT_EQ(views[0].lens, (Lens{10, -3, 50, {1920, 1080}}));
    EXPECT_EQ(views[0].strokes,
              (std::vector<SkylineStroke>{{{{240, 539}, {500, 429.25}}}, {{{1, 2}}, 900, true, Backdrop::Land}}));
}

TEST(ViewsFile, ReadsTheSameInAnyEncodingOrCaseAndWritesItBack)
{
    const ScratchFolder folder;
    std::string little = "\xff\xfe";
    std::string big = "\xfe\xff";
    std::string shouted;
    for (const char letter : plainViews) {
        little += {letter, 0};
        big += {0, letter};
        shouted += letter == '\n'
                       ? "\r\n"
                       : std::string(1, letter == 'v' || letter == 'l' ? static_cast<char>(letter - 32) : letter);
    }
    for (const std::string& text : {plainViews, "\xef\xbb\xbf" + plainViews, little, big, shouted})
        expectPlain(readViews(writeFile(folder / "views.json", text)));
    writeViews(readViews(folder / "views.json"), folder / "again.json");
    expectPlain(readViews(folder / "again.json"));
}

TEST(ViewsFile, NamesWhatIsWrong)
{
    const ScratchFolder folder;
    const auto errorWith = [&](const std::string& from, const std::string& to) {
        std::string text = plainViews;
        return errorFrom(
            [&] { (void)readViews(writeFile(folder / "views.json", text.replace(text.find(from), from.size(), to))); });
    };
    EXPECT_THAT(errorWith("\"eye\"", "\"nose\""), HasSubstr("views.json: view 1 has no \"eye\""));
    EXPECT_THAT(errorWith("2000.5", "2000,5"), HasSubstr("needs a list of 3 numbers for \"eye\""));
    EXPECT_THAT(errorWith("50,", "\"wide\","), HasSubstr("needs a number for \"fov\""));
    EXPECT_THAT(errorWith("50,", "180,"), HasSubstr("view 1 needs a field of view from 5 to 120"));
    EXPECT_THAT(errorWith("539", "1e300"), HasSubstr("a point that is out of range"));
    EXPECT_THAT(errorWith("1080", "0"), HasSubstr("needs an image"));
    EXPECT_THAT(errorWith("land", "sea"), HasSubstr("backdrop"));
    EXPECT_THAT(errorWith("]}]}", ""), HasSubstr("is not JSON"));
    EXPECT_THAT(errorWith("900", std::string(100'000, '[')), HasSubstr("is not JSON"));
    EXPECT_THAT(errorWith("900", std::string(17U << 20U, ' ')), HasSubstr("16 MiB"));
    EXPECT_THAT(errorFrom([&] { (void)readViews(folder / "gone.json"); }), HasSubstr("gone.json: no such file"));
}

} // namespace
} // namespace ridgeline
