#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"
#include "core/io/class_file.h"
#include "core/io/photograph_file.h"
#include "tests/support/files.h"
#include "tests/support/photographs.h"
#include "tests/support/rasters.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline::testing {
namespace {

using ::testing::HasSubstr;

class PictureFiles : public ::testing::Test {
protected:
    std::filesystem::path write(const char* name, std::vector<Grid<float>> levels, const char* format = "PNG",
                                const char* type = "Byte")
    {
        return writeRaster(folder / name, {.bands = std::move(levels), .format = format, .type = type});
    }

    static Grid<float> times(const Grid<float>& levels, float gain, float offset = 0)
    {
        return mapCells([&](float level) { return gain * level + offset; }, levels);
    }

    ScratchFolder folder;
    const Classes bands = wavyBands({120, 80});
    const Grid<Rgb> picture = simulatedPhotograph(bands).colours;
    const Channels rgb = splitChannels(picture);
};

TEST_F(PictureFiles, APhotographIsTheSameInEightBitsOrSixteen)
{
    const std::vector deep{times(rgb[0], 257), times(rgb[1], 257), times(rgb[2], 257)};
    for (const auto& file : {write("a.png", {rgb[0], rgb[1], rgb[2]}), write("b.png", deep, "PNG", "UInt16"),
                             write("c.tif", deep, "GTiff", "UInt16")}) {
        const PhotographFile read = readPhotograph(file);
        EXPECT_EQ(read.photograph.colours, picture) << file;
        EXPECT_TRUE(read.photograph.blank.empty() && read.notes.empty() && read.spareBands == 0) << file;
    }
}

TEST_F(PictureFiles, ADimPhotographIsBrightenedAndKeepsItsHues)
{
    const auto hueOf = [](Rgb colour) {
        return angleOf(
            {2.0F * colour.red - colour.green - colour.blue, 1.732F * static_cast<float>(colour.green - colour.blue)});
    };
    for (const auto& [gain, offset] : {std::pair{16.0F, 0.0F}, {4.0F, 0.0F}, {60.0F, 5000.0F}}) {
        const Grid<Rgb> read = readPhotograph(write("dim.tif",
                                                    {times(rgb[0], gain, offset), times(rgb[1], gain, offset),
                                                     times(rgb[2], gain, offset)},
                                                    "GTiff", "UInt16"))
                                   .photograph.colours;
        EXPECT_GT(std::ranges::max(read, {}, &Rgb::red).red, 180);
        for (int cell = 0; cell < read.count(); ++cell)
            if (const Rgb own = picture[cell]; std::max(own.red, own.green) - own.blue > 20) {
                ASSERT_NEAR(std::remainder(hueOf(read[cell]) - hueOf(own), toRadians(360)), 0, toRadians(4)) << gain;
            }
    }
}

TEST_F(PictureFiles, ASatellitesBandsAreChosenAndStretched)
{
    const auto dim = [&](int channel) { return times(rgb[channel], 8, 7000); };
    const auto file = write("scene.tif", {dim(2), dim(1), dim(0), dim(1), dim(1), dim(1)}, "GTiff", "UInt16");
    const PhotographFile usual = readPhotograph(file);
    EXPECT_EQ(usual.spareBands, 6);
    EXPECT_THAT(usual.notes, ::testing::Contains(HasSubstr("3, 2 and 1")));
    EXPECT_GT(usual.photograph.colours(60, 40).red, 180);
    EXPECT_GT(usual.photograph.colours(110, 40).blue, usual.photograph.colours(110, 40).red + 60);
    EXPECT_EQ(readPhotograph(file, Bands{1, 2, 3}).photograph.colours(110, 40).red,
              usual.photograph.colours(110, 40).blue);
    EXPECT_THAT(errorFrom([&] { (void)readPhotograph(file, Bands{1, 2, 7}); }), HasSubstr("scene.tif: has no band 7"));
}

TEST_F(PictureFiles, BlackBordersAndClearPartsAreBlankButAShadowIsNot)
{
    const Grid<float> inside =
        tabulate(picture.size(), [](int x, int y) { return x + y < 40 || (x / 6 == 10 && y / 6 == 7) ? 0.0F : 1.0F; });
    const auto cut = [&](int channel) { return mapCells(std::multiplies<>(), rgb[channel], inside); };
    for (const auto& file :
         {write("a.png", {cut(0), cut(1), cut(2)}), write("b.jpg", {cut(0), cut(1), cut(2)}, "JPEG")}) {
        const Mask blank = readPhotograph(file).photograph.blank;
        ASSERT_FALSE(blank.empty()) << file;
        EXPECT_TRUE(blank(5, 5) && blank(19, 19) && !blank(30, 30) && !blank(63, 45)) << file;
    }
    EXPECT_TRUE(readPhotograph(write("c.png", {rgb[0], rgb[1], rgb[2], times(inside, 255)})).photograph.blank(63, 45));
    EXPECT_THAT(errorFrom([&] {
                    (void)readPhotograph(write("d.png", {Grid<float>({40, 40})}));
                }),
                HasSubstr("shows nothing"));
    EXPECT_THAT(errorFrom([&] {
                    (void)readPhotograph(write("e.png", {Grid<float>({40, 20}, 9)}));
                }),
                HasSubstr("needs 32 pixels"));
}

TEST_F(PictureFiles, AWhiteBorderIsBlankButASnowfieldIsNot)
{
    const auto blankWith = [&](const std::function<bool(int, int)>& white) {
        const auto band = [&](int channel) {
            return tabulate(picture.size(), [&](int x, int y) { return white(x, y) ? 255 : rgb[channel](x, y); });
        };
        return countMarked(readPhotograph(write("a.png", {band(0), band(1), band(2)})).photograph.blank);
    };
    EXPECT_GT(blankWith([](int x, int y) { return std::abs(x - 60) + std::abs(y - 40) > 55; }), 3000);
    EXPECT_EQ(blankWith([](int x, int y) { return x + y < 50; }), 0);
}

TEST_F(PictureFiles, BlurredLabelsSnapToTheClassesOnTheirTwoSides)
{
    // Red meets green, and half way between them is nearest to the olive that is also a class.
    const std::vector<Rgb> keys{{255, 0, 0}, {0, 255, 0}, {130, 130, 0}};
    const Channels flat = splitChannels(mapCells([&](std::int8_t own) { return keys[own - 1]; }, bands));
    const auto soft = [&](float sigma) {
        return std::vector{blur(flat[0], sigma), blur(flat[1], sigma), blur(flat[2], sigma)};
    };
    EXPECT_EQ(renumbered(readLabels(write("a.png", soft(0))), keys), bands);
    for (const auto& file :
         {write("b.png", soft(0.7F)), write("c.jpg", soft(0), "JPEG"), write("d.jpg", soft(1), "JPEG")}) {
        const Labels labels = readLabels(file);
        ASSERT_EQ(labels.keys.size(), 3) << file;
        const Classes read = renumbered(labels, keys);
        EXPECT_GT(countMarked(maskOf(std::equal_to<>(), read, bands)), 0.98 * bands.count()) << file;
        EXPECT_EQ(std::ranges::count(read.cropped({0, 0, 60, 80}), 3), 0) << file;
    }
}

TEST_F(PictureFiles, LabelsComeBackAsTheyWereWrittenAndNumbersServeToo)
{
    const std::vector<Rgb> keys{{255, 0, 0}, {0, 0, 0}, {12, 200, 99}};
    Classes partial = bands;
    partial.paste(Classes({30, 9}), 50, 3);
    const std::vector<std::uint8_t> bytes = encodeLabels(partial, keys);
    EXPECT_EQ(renumbered(readLabels(writeFile(folder / "a.png", std::string(bytes.begin(), bytes.end()))), keys),
              partial);

    const Labels numbers =
        readLabels(write("b.png", {mapCells([](std::int8_t own) { return static_cast<float>(own); }, bands)}));
    EXPECT_EQ(numbers.classes, bands);
    EXPECT_THAT(errorFrom([&] { (void)renumbered(numbers, std::span(numbers.keys).first(2)); }), HasSubstr("#030303"));
    EXPECT_THAT(errorFrom([&] {
                    (void)readLabels(write("c.png", {rgb[0], times(whiteNoise(bands.size(), 1), 40, 100), rgb[2]}));
                }),
                HasSubstr("is not a label picture"));
}

} // namespace
} // namespace ridgeline::testing
