#include "core/grid/parallel.h"
#include "core/grid/random.h"
#include "core/io/export_terrain.h"
#include "core/io/raster/write_picture.h"
#include "core/io/read_elevation.h"
#include "tests/support/environment.h"
#include "tests/support/rasters.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline {
namespace {

namespace fs = std::filesystem;
using namespace testing;
using ::testing::ElementsAre;
using ::testing::HasSubstr;
using ::testing::Not;

/// Level at 0 m, with a peak in the north-east corner and a pit in the south-west.
HeightField marker()
{
    HeightField terrain{Grid<float>({5, 3}), 2.5};
    terrain.heights(4, 0) = 28;
    terrain.heights(0, 2) = -7;
    return terrain;
}

class Writers : public ::testing::Test {
protected:
    ScratchFolder folder;
};

TEST_F(Writers, AGeoTiffHoldsFloatMetresAndItsCellSize)
{
    const WrittenHeightmap written = writeHeightmap(marker(), folder / "out.TIF");
    const Raster raster = decodeRaster(folder / "out.TIF");
    EXPECT_EQ(raster.format, "GTiff");
    EXPECT_EQ(raster.type, "Float32");
    EXPECT_EQ(raster.unit, "m");
    EXPECT_EQ(raster.bands, std::vector{marker().heights});
    EXPECT_EQ(raster.transform, (GeoTransform{0, 2.5, 0, 7.5, 0, -2.5}));
    EXPECT_EQ(describe(written), "5x3 cells of 2.5 m; heights from -7 m to 28 m");
    EXPECT_THAT(folder.names(), ElementsAre("out.TIF"));
}

TEST_F(Writers, APngSpansAllSixteenBitsWithNoGamma)
{
    const WrittenHeightmap written = writeHeightmap(marker(), folder / "out.png");
    Grid<float> levels({5, 3}, 13107); // 7 m is a fifth of 35 m
    levels(4, 0) = 65535;
    levels(0, 2) = 0;
    EXPECT_EQ(decodeRaster(folder / "out.png").bands, std::vector{levels});
    for (const char* chunk : {"gAMA", "sRGB", "iCCP", "tIME"})
        EXPECT_THAT(contentsOf(folder / "out.png"), Not(HasSubstr(chunk)));
    EXPECT_EQ(describe(written), "5x3 cells of 2.5 m; black is -7 m and white is 28 m");
    EXPECT_THAT(folder.names(), ElementsAre("out.png"));
}

TEST_F(Writers, MetresComeBackFromBothFormats)
{
    for (int seed = 0; seed < 20; ++seed) {
        SCOPED_TRACE(seed);
        const Random random(seed);
        const Size size{1 + random.at(0).below(40), 1 + random.at(1).below(40)};
        const float relief = seed == 0 ? 0 : 3000 * random.at(2).uniform();
        const float base = 2000 * random.at(3).centred();
        const HeightField terrain{
            mapCells([&](float noise) { return base + relief * noise / 2; }, whiteNoise(size, seed)),
            std::pow(10.0, 3 * random.at(4).centred())};

        writeHeightmap(terrain, folder / "a.tif");
        EXPECT_EQ(readElevation(folder / "a.tif").terrain, terrain);
        writeHeightmap(terrain, folder / "a.png");
        const Elevation png = readElevation(folder / "a.png");
        ASSERT_EQ(png.terrain.heights.size(), size);
        EXPECT_LE(largestDifference(png.terrain.heights, terrain.heights), relief / 65535 / 2 + 3e-4);
        EXPECT_EQ(png.terrain.cellSize, terrain.cellSize);
        // Noise is no land, and gets the notes for that, but nothing about its scale had to be assumed.
        EXPECT_THAT(png.notes, ::testing::Each(::testing::ContainsRegex("probably|floor of a sea|Earth")));
    }
}

TEST_F(Writers, TheBytesAreTheSameUnderADecimalComma)
{
    const auto writeAndRead = [&](const char* name) {
        writeHeightmap(marker(), folder / name);
        const HeightField terrain = readElevation(folder / name).terrain;
        EXPECT_LT(largestDifference(terrain.heights, marker().heights), 1e-6);
        EXPECT_EQ(terrain.cellSize, 2.5);
        return contentsOf(folder / name);
    };
    const std::vector plain{writeAndRead("a.tif"), writeAndRead("a.png")};

    const DecimalComma locale;
    EXPECT_EQ((std::vector{writeAndRead("b.tif"), writeAndRead("b.png")}), plain);
}

TEST_F(Writers, ACancelledWriteLeavesTheOldFile)
{
    for (const char* name : {"old.png", "old.tif"}) {
        writeFile(folder / name, "old");
        const std::stop_source stop;
        stop.request_stop();
        EXPECT_THROW(writeHeightmap(marker(), folder / name, Progress({}, stop.get_token())), Cancelled);
        EXPECT_EQ(contentsOf(folder / name), "old");
    }
    EXPECT_THAT(folder.names(), ElementsAre("old.png", "old.tif"));
}

TEST_F(Writers, BadDestinationsAreRefusedAndNothingIsLeft)
{
    fs::create_directory(folder / "taken.tif");
    for (const auto& [name, cause] : {std::pair{"a.jpg", "must end in .png, .tif"},
                                      {"nowhere/a.tif", "folder does not exist"},
                                      {"taken.tif", "is a folder"}}) {
        const fs::path file = folder / name;
        EXPECT_THAT(errorFrom([&] { checkExport(file, {}); }), HasSubstr(cause));
        EXPECT_THAT(errorFrom([&] { writeHeightmap(marker(), file); }), HasSubstr(cause));
    }
    EXPECT_THAT(errorFrom([&] { writeHeightmap({Grid<float>({2, 2}, NAN)}, folder / "a.png"); }), HasSubstr("lacks"));
    checkExport(folder / "fine.tif", {});
    EXPECT_THAT(folder.names(), ElementsAre("taken.tif"));
}

TEST_F(Writers, ReplacingAFileKeepsItsLinksAndPermissions)
{
    constexpr fs::perms onlyMine = fs::perms::owner_read | fs::perms::owner_write;
    fs::permissions(writeFile(folder / "real.tif", "old"), onlyMine);
    fs::create_symlink("real.tif", folder / "link.tif");
    writeHeightmap(marker(), folder / "link.tif");
    EXPECT_TRUE(fs::is_symlink(folder / "link.tif"));
    EXPECT_EQ(readElevation(folder / "real.tif").terrain, marker());
    EXPECT_EQ(fs::status(folder / "real.tif").permissions(), onlyMine);
}

TEST_F(Writers, APictureKeepsItsChannelsAndCorners)
{
    Grid<Rgb> picture({3, 2});
    picture(2, 0) = {10, 20, 30};
    writePicture(picture, folder / "a.png");
    const Raster raster = decodeRaster(folder / "a.png");
    ASSERT_EQ(raster.bands.size(), 3);
    for (int band = 0; band < 3; ++band) {
        Grid<float> expected({3, 2});
        expected(2, 0) = 10 * (band + 1);
        EXPECT_EQ(raster.bands[band], expected);
    }
    EXPECT_THAT(errorFrom([&] { writePicture(picture, folder / "a.tif"); }), HasSubstr("must end in .png"));
}

} // namespace
} // namespace ridgeline
