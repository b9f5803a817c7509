#include "core/grid/random.h"
#include "core/io/files/gdal_scope.h"
#include "tests/core/io/elevation_fixture.h"
#include "tests/support/environment.h"

#include <cpl_string.h>

#include <numbers>

namespace ridgeline::testing {
namespace {

TEST_F(ReadElevation, KeepsMetresOnSquareCellsExactlyInEveryFormat)
{
    for (const auto& [format, name] : {std::pair{"GTiff", "a.tif"},
                                       {"AAIGrid", "b.asc"},
                                       {"HFA", "c.img"},
                                       {"BT", "d.bt"},
                                       {"EHdr", "e.bil"},
                                       {"netCDF", "f.nc"},
                                       {"GS7BG", "g.grd"},
                                       {"XYZ", "h.xyz"},
                                       {"ENVI", "i.dat"}}) {
        SCOPED_TRACE(format);
        const Elevation found =
            read({.bands = {ramp()}, .format = format, .transform = northUp, .system = "EPSG:32611"}, name);
        EXPECT_EQ(found.terrain, (HeightField{ramp(), 10}));
        EXPECT_EQ(found.voids, Mask({6, 4}));
        EXPECT_THAT(found.notes, IsEmpty());
    }
}

TEST_F(ReadElevation, TurnsRowsAndColumnsNorthUp)
{
    const auto northWest = [&](double east, double north) {
        return read({.bands = {ramp()}, .transform = GeoTransform{900, east, 0, 900, 0, north}}).terrain.heights(0, 0);
    };
    EXPECT_EQ(northWest(10, -10), 100);
    EXPECT_EQ(northWest(10, 10), 130);
    EXPECT_EQ(northWest(-10, -10), 105);
    EXPECT_EQ(northWest(-10, 10), 135);
}

TEST_F(ReadElevation, MeasuresATurnedGridAlongItsOwnAxes)
{
    const Elevation found = read({.bands = {ramp()}, .transform = GeoTransform{900, 8, 6, 900, 6, -8}});
    EXPECT_EQ(found.terrain, (HeightField{ramp(), 10}));
    EXPECT_THAT(found.notes, Contains(HasSubstr("turned")));
}

TEST_F(ReadElevation, MakesDegreesIntoSquareMetres)
{
    // At 60 degrees north, a degree of longitude is 55,800 m and a degree of latitude is 111,412 m.
    Raster raster{.bands = {ramp({100, 100})}, .transform = GeoTransform{10, 0.001, 0, 60.05, 0, -0.001}};
    for (const char* system : {"EPSG:4326", ""}) {
        raster.system = system;
        const Elevation found = read(raster);
        EXPECT_NEAR(found.terrain.cellSize, 55.8, 0.01);
        EXPECT_EQ(found.terrain.heights.size(), (Size{100, 200}));
        EXPECT_EQ(found.notes.size(), raster.system.empty() ? 1 : 0);
    }
    EXPECT_THAT(read(raster).notes, Contains(HasSubstr("assumed degrees")));
}

TEST_F(ReadElevation, ShrinksWebMercatorByItsLatitude)
{
    constexpr double sixtyNorth = 8399737.89;
    const Elevation found =
        read({.bands = {ramp()}, .transform = GeoTransform{0, 40, 0, sixtyNorth, 0, -40}, .system = "EPSG:3857"});
    EXPECT_NEAR(found.terrain.cellSize, 20, 0.1);
    EXPECT_EQ(found.terrain.heights, ramp());
}

TEST_F(ReadElevation, StretchingKeepsRipplesFourCellsLong)
{
    const auto ripple = [](double row) { return static_cast<float>(std::cos(row * std::numbers::pi / 2)); };
    const Elevation found = read({.bands = {tabulate({8, 60}, [&](int, int y) { return ripple(y); })},
                                  .transform = GeoTransform{900, 10, 0, 900, 0, -15}});
    ASSERT_EQ(found.terrain.heights.size(), (Size{8, 90}));
    EXPECT_EQ(found.terrain.cellSize, 10);
    for (int y = 8; y < 82; ++y)
        EXPECT_NEAR(found.terrain.heights(3, y), ripple((y + 0.5) / 1.5 - 0.5), 0.02) << "row " << y;
}

TEST_F(ReadElevation, SliversKeepTheirGroundAndTheirVoids)
{
    Grid<float> heights = ramp({80, 10});
    for (int x = 0; x < 8; ++x)
        heights(x, 9) = NAN;
    const Elevation found = read({.bands = {heights}, .transform = GeoTransform{900, 5, 0, 900, 0, -40}});
    EXPECT_EQ(found.terrain.cellSize, 20);
    Mask expected({20, 20});
    expected.paste(Mask({2, 2}, 1), 0, 18);
    EXPECT_EQ(found.voids, expected);
    EXPECT_EQ(found.voidsFilled, 8);
}

TEST_F(ReadElevation, AppliesScaleOffsetAndUnit)
{
    Raster raster{.bands = {ramp()}, .type = "Int16", .transform = northUp, .unit = "ft", .scale = 2, .offset = 800};
    EXPECT_FLOAT_EQ(read(raster).terrain.heights(0, 0), 304.8F);
    raster.unit = "cubits";
    EXPECT_EQ(read(raster).terrain.heights(0, 0), 1000);
    EXPECT_THAT(read(raster).notes, Contains(HasSubstr("cubits")));
}

TEST_F(ReadElevation, AMapInFeetHasHeightsInFeet)
{
    const Elevation found =
        read({.bands = {ramp()}, .transform = GeoTransform{6500000, 10, 0, 1900000, 0, -10}, .system = "EPSG:2229"});
    EXPECT_NEAR(found.terrain.cellSize, 3.048006, 1e-6);
    EXPECT_NEAR(found.terrain.heights(0, 0), 30.48006, 1e-4);
    EXPECT_THAT(found.notes, Contains(HasSubstr("assumed feet")));
}

TEST_F(ReadElevation, FillsVoidsInAPlaneWithThatPlane)
{
    const Grid<float> plane = ramp({90, 70});
    const std::array<float, 4> markers{-500, NAN, INFINITY, -9999};
    for (int seed = 0; seed < 12; ++seed) {
        const Random random(seed);
        const Size hole{1 + random.at(0).below(40), 1 + random.at(1).below(30)};
        const int left = 5 + random.at(2).below(40);
        const int top = 5 + random.at(3).below(30);
        Grid<float> heights = plane;
        heights.paste(Grid<float>(hole, markers[seed % 4]), left, top);
        Mask expected(plane.size());
        expected.paste(Mask(hole, 1), left, top);

        const Elevation found = read({.bands = {heights}, .transform = northUp, .noData = -500});
        EXPECT_EQ(found.voids, expected) << "seed " << seed;
        EXPECT_EQ(found.voidsFilled, hole.width * hole.height);
        EXPECT_LT(largestDifference(found.terrain.heights, plane), 3) << "seed " << seed;
        EXPECT_EQ(found.notes.size(), seed % 4 == 3 ? 1 : 0);
    }
}

TEST_F(ReadElevation, OneSurveyedCellFillsTheMap)
{
    Grid<float> heights({333, 70}, NAN);
    heights(300, 3) = 12;
    EXPECT_LT(
        largestDifference(read({.bands = {heights}, .transform = northUp}).terrain.heights, Grid<float>({333, 70}, 12)),
        1e-4);
}

TEST_F(ReadElevation, GivesAnUnscaledPictureTheSlopesOfHills)
{
    const Grid<float> levels = tabulate({64, 64}, [](int x, int) { return static_cast<float>(1000 * x); });
    const Elevation found = read({.bands = {levels}, .format = "PNG", .type = "UInt16"}, "a.png");
    EXPECT_EQ(found.terrain.cellSize, 30);
    EXPECT_NEAR((found.terrain.heights(11, 5) - found.terrain.heights(10, 5)) / 30, 0.3, 0.01);
    EXPECT_THAT(found.notes, ::testing::ElementsAre(HasSubstr("assumed 30 m"), HasSubstr("assumed heights from 0")));
}

TEST_F(ReadElevation, KeepsUnscaledValuesThatAreBelievableAsMetres)
{
    const Elevation found = read({.bands = {ramp(), ramp(), ramp()}, .format = "PNG", .type = "UInt16"}, "grey.png");
    EXPECT_EQ(found.terrain.heights, ramp());
    EXPECT_THAT(found.notes, Contains(HasSubstr("assumed metres")));
}

TEST_F(ReadElevation, SmoothsTheStepsOfEightBits)
{
    const Grid<float> stairs = tabulate({200, 20}, [](int x, int) { return std::round(static_cast<float>(x) / 10); });
    const Elevation found = read({.bands = {stairs}, .type = "Byte", .transform = northUp});
    for (int x = 30; x < 170; ++x)
        EXPECT_NEAR(found.terrain.heights(x + 1, 9) - found.terrain.heights(x, 9), 0.1, 0.02) << "column " << x;
    EXPECT_THAT(found.notes, Contains(HasSubstr("8-bit")));
}

TEST_F(ReadElevation, NamesWhatIsWrongWithAFile)
{
    expectRefusal(folder / "missing.tif", "no such file");
    expectRefusal(folder.path(), "is a folder");
    expectRefusal(writeFile(folder / "empty.tif", ""), "is empty");
    expectRefusal(writeFile(folder / "letter.tif", "Dear reader,\n"), "known format");
    expectRefusal(writeRaster(folder / "void.tif", {.bands = {Grid<float>({4, 4}, -1)}, .noData = -1}), "void");
    expectRefusal(writeRaster(folder / "wild.tif", {.bands = {Grid<float>({4, 4}, 1e20F)}, .transform = northUp}),
                  "impossible height");
}

TEST_F(ReadElevation, RefusesTruncatedFiles)
{
    const Grid<float> hills = simulatedHills({128, 128}, 1).heights;
    for (const auto& [format, name] :
         {std::pair{"GTiff", "a.tif"}, {"PNG", "b.png"}, {"ENVI", "c.dat"}, {"netCDF", "d.nc"}, {"EHdr", "e.bil"}}) {
        const char* type = std::string_view(format) == "PNG" ? "UInt16" : "Int16";
        expectRefusal(cutShort(writeRaster(folder / name, {.bands = {hills}, .format = format, .type = type})),
                      "truncated");
    }
}

TEST_F(ReadElevation, DoesNotFollowAFileToAnother)
{
    const std::string other = toUtf8(writeRaster(folder / "other.tif", {.bands = {ramp()}}));
    const fs::path disguised = writeFile(
        folder / "virtual.tif", R"(<VRTDataset rasterXSize="6" rasterYSize="4">)"
                                R"(<VRTRasterBand dataType="Float32" band="1"><SimpleSource><SourceFilename>)" +
                                    other + "</SourceFilename></SimpleSource></VRTRasterBand></VRTDataset>");
    for (const char* name : {"virtual.tif", "virtual.raw", "virtual.asc", "virtual.exr"})
        expectRefusal(writeFile(folder / name, contentsOf(disguised)), "virtual raster");
    expectRefusal(writeZip(folder / "virtual.zip", {disguised}), "no raster");

    writeFile(folder / "plain.tif.aux.xml", R"(<PAMDataset><Metadata domain="OVERVIEWS"><MDI key="OVERVIEW_FILE">)" +
                                                other + "</MDI></Metadata></PAMDataset>");
    expectRefusal(writeFile(folder / "plain.tif", contentsOf(folder / "other.tif")), "another file");

    writeFile(folder / "private", std::string(24, 'x'));
    fs::create_directory(folder / "sent");
    expectRefusal(
        writeFile(folder / "sent/header.ers",
                  "DatasetHeader Begin\nDataFile = \"../private\"\nDataSetType = ERStorage\n"
                  "DataType = Raster\nByteOrder = LSBFirst\nRasterInfo Begin\nCellType = Unsigned8BitInteger\n"
                  "NrOfLines = 4\nNrOfCellsPerLine = 6\nNrOfBands = 1\nRasterInfo End\nDatasetHeader End\n"),
        "outside its own folder");
}

TEST_F(ReadElevation, GdalsNetworkFileSystemsAreOff)
{
    // A file: address goes through the same code as any other, and needs no server.
    const GdalScope gdal;
    const std::string file = toUtf8(writeFile(folder / "file", "contents"));
    const std::unique_ptr<char, void (*)(void*)> address(CPLEscapeString(file.c_str(), -1, CPLES_URL), VSIFree);
    EXPECT_NE(openGdalStream(file.c_str()), nullptr);
    EXPECT_EQ(openGdalStream(CPLSPrintf("/vsicurl_streaming/file:///%s", address.get())), nullptr);
}

TEST_F(ReadElevation, StopsWhenCancelled)
{
    const std::stop_source stop;
    stop.request_stop();
    const fs::path file = writeRaster(folder / "a.tif", {.bands = {ramp()}});
    EXPECT_THROW(static_cast<void>(readElevation(file, Progress({}, stop.get_token()))), Cancelled);
}

TEST(ReadRealElevation, AgreesWithWhatIsKnownOfEachFile)
{
    struct Known {
        const char* file;
        double widthKm;
        double heightKm;
        Range heights;
        int voids;
    };
    const DecimalComma locale;
    const std::optional<fs::path> formats = realData("formats");
    if (!formats)
        GTEST_SKIP() << "RIDGELINE_TEST_DATA is not set";
    for (const Known& known : {Known{"SainteHelens.dem", 9.81, 14.04, {682, 2543}, 4151},
                               {"N42E001.hgt.zip", 82.2, 111.2, {349, 3100}, 7652},
                               {"n00_e006_3arc_v2.dt1", 111.4, 110.7, {-7, 1979}, 4072},
                               {"yosemite_degrees.tif", 25.1, 27.0, {1175, 3568}, 0},
                               {"srtm_degrees.asc", 17.0, 13.3, {1943, 3286}, 0},
                               {"pixel_per_line_comma.asc", 0.75, 0.6, {0, 3450}, 0},
                               {"carrizo_south_up.tif", 1.01, 1.8, {629, 703}, 0},
                               {"san_gabriel_feet.tif", 12, 9, {680, 1992}, 0},
                               {"san_gabriel.bt", 12, 9, {680, 1992}, 0}}) {
        SCOPED_TRACE(known.file);
        const Elevation found = readElevation(*formats / known.file);
        const auto& [heights, cellSize] = found.terrain;
        EXPECT_NEAR(heights.width() * cellSize / 1000 / known.widthKm, 1, 0.01);
        EXPECT_NEAR(heights.height() * cellSize / 1000 / known.heightKm, 1, 0.01);
        EXPECT_NEAR(rangeOf(heights).min, known.heights.min, 2);
        EXPECT_NEAR(rangeOf(heights).max, known.heights.max, 2);
        EXPECT_EQ(found.voidsFilled, known.voids);
    }
    EXPECT_EQ(readElevation(*formats / "ter6test_leveller.ter").terrain.heights.size(), (Size{64, 96}));

    const auto calibrate = [](float level) { return 522 + level * 2294 / 65534; };
    EXPECT_LT(largestDifference(readElevation(*formats / "calibrated.png").terrain.heights,
                                mapCells(calibrate, decodeRaster(*formats / "calibrated.png").bands[0])),
              0.001);

    const auto terrainOf = [&](const char* file) { return readElevation(*formats / file).terrain; };
    EXPECT_LT(largestDifference(terrainOf("san_gabriel_terrain_rgb.png").heights, terrainOf("san_gabriel.bt").heights),
              0.05);
    EXPECT_NEAR(rangeOf(terrainOf("terrarium.png").heights).min, 715, 0.5);
    EXPECT_NEAR(rangeOf(terrainOf("terrarium.png").heights).max, 2489, 0.5);
    EXPECT_EQ(terrainOf("square.r16").heights.size(), (Size{257, 257}));
    EXPECT_EQ(terrainOf("square.r16"), terrainOf("square_big_endian.raw"));
    EXPECT_EQ(terrainOf("brush.exr").heights.size(), (Size{512, 512}));
    EXPECT_THAT(readElevation(*formats / "brush.exr").notes, Contains(HasSubstr("assumed heights from 0 to")));
    EXPECT_THAT(readElevation(*formats / "srtm_degrees.asc").notes, Contains(HasSubstr("assumed degrees")));
}

} // namespace
} // namespace ridgeline::testing
