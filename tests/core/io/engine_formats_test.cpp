#include "core/grid/random.h"
#include "core/io/export_terrain.h"
#include "tests/core/io/elevation_fixture.h"

#include <ImfRgbaFile.h>

#include <bit>

namespace ridgeline::testing {
namespace {

template <class Sample>
std::string rawBytes(const Grid<float>& values, ByteOrder order)
{
    std::string bytes;
    for (const float value : values) {
        auto own = std::bit_cast<std::array<char, sizeof(Sample)>>(static_cast<Sample>(value));
        if ((order == ByteOrder::Big) != (std::endian::native == std::endian::big))
            std::ranges::reverse(own);
        bytes.append(own.data(), own.size());
    }
    return bytes;
}

/// Simulated hills in whole levels from `least` to `most`.
Grid<float> levels(Size size, int seed, float least, float most)
{
    const Grid<float> hills = simulatedHills(size, seed).heights;
    return mapCells(
        [=, range = rangeOf(hills)](float height) {
            return std::round(std::lerp(least, most, (height - range.min) / range.span()));
        },
        hills);
}

const ImportOptions asStored{.meaning = HeightMeaning::Metres};

TEST_F(ReadElevation, WorksOutTheSizeTypeAndByteOrderOfRawFiles)
{
    int seed = 0;
    for (const Size size : {Size{129, 129}, {300, 200}, {64, 256}, {257, 65}, {100, 101}})
        for (const ByteOrder order : {ByteOrder::Little, ByteOrder::Big}) {
            SCOPED_TRACE(::testing::Message() << size.width << " wide, seed " << ++seed);
            const auto expectBack = [&](const char* name, const Grid<float>& values, const std::string& bytes) {
                const Elevation found = readElevation(writeFile(folder / name, bytes), asStored);
                ASSERT_EQ(found.terrain.heights.size(), size) << name;
                EXPECT_LE(largestDifference(found.terrain.heights, values),
                          bytes.size() == static_cast<std::size_t>(values.count()) ? 0.5 : 0)
                    << name;
                EXPECT_THAT(found.notes, Contains(HasSubstr("no header")));
            };
            const Grid<float> full = levels(size, seed, 0, 65535);
            const Grid<float> metres = levels(size, seed, -300, 900);
            const Grid<float> coarse = levels(size, seed, 0, 255);
            const Grid<float> fine = simulatedHills(size, seed).heights;
            expectBack("full.R16", full, rawBytes<std::uint16_t>(full, order));
            expectBack("full.raw", full, rawBytes<std::uint16_t>(full, order));
            expectBack("signed.raw", metres, rawBytes<std::int16_t>(metres, order));
            expectBack("float.raw", fine, rawBytes<float>(fine, order));
            expectBack("float.r32", fine, rawBytes<float>(fine, order));
            expectBack("bytes.raw", coarse, rawBytes<std::uint8_t>(coarse, order));
        }
}

TEST_F(ReadElevation, AsksForARawFilesSizeWhereNothingTellsIt)
{
    const Grid<float> noise =
        mapCells([](float value) { return std::round(30000 + 30000 * value); }, whiteNoise({120, 50}, 1));
    const std::string bytes = rawBytes<std::uint16_t>(noise, ByteOrder::Little);
    expectRefusal(writeFile(folder / "a.r16", bytes), "give its width and height");
    expectRefusal(folder / "a.r16", "are not 120x51 cells", {.raw = {Size{120, 51}}});
    EXPECT_EQ(
        readElevation(folder / "a.r16", {.meaning = HeightMeaning::Metres, .raw = {Size{120, 50}}}).terrain.heights,
        noise);
    EXPECT_EQ(readElevation(writeFile(folder / "a_120x50.r16", bytes), asStored).terrain.heights, noise);
    writeFile(folder / "a.json", R"({"width": 120, "height": 50, "bbp": 16})");
    EXPECT_EQ(readElevation(folder / "a.r16", asStored).terrain.heights, noise);

    const std::string whole = rawBytes<std::uint16_t>(levels({257, 257}, 1, 0, 65535), ByteOrder::Little);
    for (const int length : {79258, 79259, 100000, 131072})
        expectRefusal(writeFile(folder / "cut.r16", whole.substr(0, length)), "truncated");
}

TEST_F(ReadElevation, TellsTerrainRgbFromTerrariumAndBothFromAPicture)
{
    const Grid<float> heights = levels({90, 70}, 2, -400, 4000);
    const auto coded = [&](double offset, double perMetre) {
        Raster raster{.format = "PNG", .type = "Byte"};
        for (const int shift : {16, 8, 0})
            raster.bands.push_back(mapCells(
                [=](float height) {
                    return static_cast<float>(std::lround((height + offset) * perMetre) >> shift & 255);
                },
                heights));
        return raster;
    };
    EXPECT_EQ(read(coded(10000, 10), "a.png").terrain.heights, heights);
    Raster clear = coded(32768, 256);
    EXPECT_EQ(read(clear, "b.png").terrain.heights, heights);
    EXPECT_THAT(read(clear, "b.png").notes, Contains(HasSubstr("Terrarium")));
    clear.bands.emplace_back(heights.size(), 255).paste(Grid<float>({3, 2}), 9, 9);
    EXPECT_EQ(read(clear, "c.png").voidsFilled, 6);

    const Raster sand{
        .bands = {levels({90, 70}, 2, 120, 150), levels({90, 70}, 2, 90, 130), levels({90, 70}, 2, 60, 90)},
        .format = "PNG",
        .type = "Byte"};
    expectRefusal(writeRaster(folder / "sand.png", sand), "is a colour picture");
    EXPECT_EQ(read(sand, "sand.png", {.code = ColourCode::Terrarium}).storage.code, ColourCode::Terrarium);
}

TEST_F(ReadElevation, ANormalisedHalfFloatExrIsNeitherFlatNorTerraced)
{
    const Grid<Imf::Rgba> pixels = tabulate({200, 40}, [](int x, int y) {
        return Imf::Rgba(0.6F + 0.0001F * static_cast<float>(x) + (x == 199 && y == 0 ? 0.01F : 0), 0, 0);
    });
    {
        // Its data window does not start at the origin.
        Imf::RgbaOutputFile file((folder / "a.exr").c_str(), {{0, 0}, {299, 99}}, {{20, 10}, {219, 49}},
                                 Imf::WRITE_RGBA);
        file.setFrameBuffer(pixels.data() - 20 - 10 * 200, 1, 200);
        file.writePixels(40);
    }
    const Elevation found = readElevation(folder / "a.exr");
    const Grid<float>& heights = found.terrain.heights;
    ASSERT_EQ(heights.size(), (Size{200, 40}));
    EXPECT_EQ(heights(199, 0), rangeOf(heights).max);
    for (int x = 30; x < 170; ++x)
        EXPECT_NEAR((heights(x + 1, 30) - heights(x, 30)) / 30, 0.3, 0.06) << "column " << x;
    EXPECT_THAT(found.notes, ::testing::IsSupersetOf({HasSubstr("half floats"), HasSubstr("assumed heights from 0")}));
    expectRefusal(cutShort(folder / "a.exr"), "truncated");
}

TEST_F(ReadElevation, CorrectionsOverruleTheFile)
{
    const Raster picture{.bands = {ramp()}, .format = "PNG", .type = "UInt16"};
    const auto corner = [&](const ImportOptions& options) {
        return read(picture, "a.png", options).terrain.heights(5, 3);
    };
    EXPECT_FLOAT_EQ(corner({.meaning = HeightMeaning::Feet}), 135 * 0.3048F);
    EXPECT_FLOAT_EQ(corner({.meaning = HeightMeaning::LowestToHighest, .range = {-7, 28}}), 28);
    EXPECT_FLOAT_EQ(corner({.meaning = HeightMeaning::BlackToWhite, .range = {10, 10 + 2 * 65535}}), 280);
    EXPECT_FLOAT_EQ(corner({.meaning = HeightMeaning::Metres, .flip = true}), 105);
    const Elevation found =
        read(picture, "a.png", {.cellSize = 2.5, .meaning = HeightMeaning::Metres, .part = {1, 2, 4, 9}});
    EXPECT_EQ(found.terrain, (HeightField{ramp().cropped({1, 2, 4, 4}), 2.5}));
    EXPECT_THAT(found.notes, ::testing::ElementsAre(HasSubstr("steeper than any land")));
    expectRefusal(folder / "a.png", "no such part", {.part = {6, 0, 9, 2}});
    expectRefusal(folder / "a.png", "cannot have heights", {.meaning = HeightMeaning::BlackToWhite, .range = {5, 1}});
}

TEST_F(ReadElevation, APartIsCountedFromTheNorthWestWhicheverWayTheFileRuns)
{
    for (const double east : {10, -10})
        for (const double north : {10, -10}) {
            const Raster raster{.bands = {ramp()}, .transform = GeoTransform{900, east, 0, 900, 0, north}};
            const Elevation part = read(raster, "a.tif", {.part = {1, 1, 3, 4}});
            const Elevation cut = partOf(read(raster), {1, 1, 3, 4}, folder / "terrain.tif", {});
            EXPECT_EQ(part.terrain, cut.terrain);
            EXPECT_EQ(part.place, cut.place);
            EXPECT_EQ(part.place->transform,
                      (GeoTransform{east > 0 ? 910.0 : 850, 10, 0, north > 0 ? 930.0 : 890, 0, -10}));
        }
}

TEST_F(ReadElevation, AFileTooLargeToLoadIsAveragedDownOrReadInPart)
{
    const fs::path file = writeSparseTiff(folder / "large.tif", {12000, 6001});
    const Elevation whole = readElevation(file, {.cellSize = 5});
    EXPECT_EQ(whole.terrain.heights.size(), (Size{6000, 3000}));
    EXPECT_EQ(whole.terrain.cellSize, 10);
    EXPECT_THAT(whole.notes, Contains(HasSubstr("every 2x2 cells were averaged")));
    const Elevation part = partOf(whole, {100, 100, 150, 140}, file, {.cellSize = 5});
    EXPECT_EQ(part.terrain, (HeightField{Grid<float>({100, 80}), 5}));

    expectRefusal(writeSparseTiff(folder / "huge.tif", {200000, 100000}), "too large: 200000x100000");
    EXPECT_EQ(readElevation(folder / "huge.tif", {.part = {150000, 90000, 150064, 90032}}).terrain.heights.size(),
              (Size{64, 32}));
}

TEST_F(ReadElevation, ZippedTilesBecomeOneTerrain)
{
    const Grid<float> whole = ramp({12, 8});
    const auto tile = [&](const char* name, Rect cells, const char* format = "GTiff") {
        return writeRaster(folder / name,
                           {.bands = {whole.cropped(cells)},
                            .format = format,
                            .transform = GeoTransform{900.0 + 10 * cells.left, 10, 0, 900.0 - 10 * cells.top, 0, -10}});
    };
    const fs::path text = writeFile(folder / "README.txt", "Some tiles.");
    const fs::path preview = writeRaster(folder / "preview.png", {.bands = {ramp()}, .format = "PNG", .type = "Byte"});
    std::vector files{text, preview, tile("south.asc", {0, 4, 12, 8}, "AAIGrid"), tile("east.tif", {6, 0, 12, 5})};
    EXPECT_EQ(readElevation(writeZip(folder / "gap.zip", files)).voidsFilled, 6 * 4);
    files.push_back(tile("west.tif", {0, 0, 7, 5}));
    EXPECT_EQ(readElevation(writeZip(folder / "all.zip", files)).terrain, (HeightField{whole, 10}));
    EXPECT_EQ(readElevation(writeZip(folder / "one.zip", {text, files.back()})).terrain.heights,
              whole.cropped({0, 0, 7, 5}));

    files.push_back(
        writeRaster(folder / "odd.tif", {.bands = {ramp()}, .transform = GeoTransform{904, 10, 0, 900, 0, -10}}));
    expectRefusal(writeZip(folder / "odd.zip", files), "odd.tif is not on the same grid");
    expectRefusal(writeZip(folder / "none.zip", {text}), "no raster");
}

/// scripts/sanitize.sh runs this under the address sanitizer.
TEST_F(ReadElevation, DamagedFilesAreReadOrRefused)
{
    const HeightField hills = simulatedHills({33, 33}, 1);
    for (const auto& [name, preset] :
         {std::pair{"a.raw", Preset::Unity}, {"a.exr", Preset::None}, {"a.png", Preset::None}, {"a.ter", Preset::None}})
        exportTerrain(hills, {}, folder / name, {preset});
    fs::copy_file(folder / "a.raw", folder / "bare.raw");
    for (const auto& [name, format] : {std::pair{"a.asc", "AAIGrid"}, {"a.xyz", "XYZ"}})
        writeRaster(folder / name, {.bands = {ramp()}, .format = format, .transform = northUp, .system = "EPSG:32611"});
    writeFile(folder / "a.csv", "1,2,3,4\n5,6,\"7,5\",8\n");
    writeZip(folder / "a.zip", {folder / "a.asc", folder / "a.xyz"});

    int refused = 0;
    for (const auto& [damaged, opened] : std::vector<std::pair<std::string, std::string>>{{"bare.raw", ""},
                                                                                          {"a.raw.json", "a.raw"},
                                                                                          {"a.exr", ""},
                                                                                          {"a.png", ""},
                                                                                          {"a.ter", ""},
                                                                                          {"a.asc", ""},
                                                                                          {"a.prj", "a.asc"},
                                                                                          {"a.xyz", ""},
                                                                                          {"a.csv", ""},
                                                                                          {"a.zip", ""}}) {
        const std::string sound = contentsOf(folder / damaged);
        for (int trial = 0; trial < 150; ++trial) {
            const Random random = Random(trial).at(static_cast<int>(sound.size()));
            std::string bytes = sound;
            const auto length = static_cast<int>(bytes.size());
            if (trial % 3 == 0)
                bytes.resize(random.below(length));
            for (int flip = 0; flip < trial % 3 * 2; ++flip) // half of the trials keep to the header
                bytes[random.at(flip).below(trial % 2 == 0 ? length : std::min(length, 400))] ^=
                    static_cast<char>(1 << random.at(flip, 1).below(8));
            writeFile(folder / damaged, bytes);
            try {
                const Grid<float> heights = readElevation(folder / (opened.empty() ? damaged : opened)).terrain.heights;
                EXPECT_TRUE(
                    std::all_of(heights.begin(), heights.end(), [](float height) { return std::isfinite(height); }))
                    << damaged << trial;
            } catch (const Error& error) {
                EXPECT_THAT(error.what(), ::testing::StartsWith(toUtf8(folder.path())));
                ++refused;
            }
        }
        writeFile(folder / damaged, sound);
    }
    EXPECT_GT(refused, 500);
}

} // namespace
} // namespace ridgeline::testing
