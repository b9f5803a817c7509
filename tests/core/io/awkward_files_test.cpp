#include "core/grid/masks.h"
#include "core/io/download/spikes.h"
#include "core/io/files/text.h"
#include "core/io/photograph_file.h"
#include "core/io/sea_floor.h"
#include "core/io/sketch_file.h"
#include "tests/core/io/elevation_fixture.h"

#include <cpl_vsi.h>

namespace ridgeline::testing {
namespace {

using ::testing::AllOf;
using ::testing::Not;

constexpr GeoTransform thirtyMetres{431'000, 30, 0, 5'212'000, 0, -30};
constexpr OptionalValue noValue{OptionalValue::Kind::None};

/// Simulated hills in whole metres, from this height up.
Grid<float> hillsFrom(float lowest, Size size = {96, 64})
{
    const Grid<float> heights = simulatedHills(size, 3).heights;
    return mapCells([shift = lowest - rangeOf(heights).min](float height) { return std::round(height + shift); },
                    heights);
}

class AwkwardFiles : public ReadElevation {
protected:
    Elevation survey(const Grid<float>& values, const ImportOptions& options = {})
    {
        return read({.bands = {values}, .transform = thirtyMetres}, "terrain.tif", options);
    }

    Elevation coded(const Grid<float>& numbers, const ImportOptions& options = {})
    {
        const auto byte = [&](int shift) {
            return mapCells(
                [&](float number) {
                    return static_cast<float>(static_cast<unsigned>(std::lround(number)) >> shift & 255U);
                },
                numbers);
        };
        return read({.bands = {byte(16), byte(8), byte(0)}, .format = "PNG", .type = "Byte"}, "tile.png", options);
    }

    /// A list of the hills' points, with E, N and H in `pattern` standing for their coordinates and # for their number.
    Elevation list(const std::string& heading, const std::string& pattern, GeoTransform place = thirtyMetres,
                   double perMetre = 1, const ImportOptions& options = {})
    {
        std::string text = heading;
        for (int cell = 0; cell < small.count(); ++cell) {
            const Vec2 at = small.positionOf(cell);
            for (const char letter : pattern)
                text += letter == 'E'   ? toText(place[0] + place[1] * at.x, 12)
                        : letter == 'N' ? toText(place[3] + place[5] * at.y, 12)
                        : letter == 'H' ? toText(small[cell] * perMetre, 12)
                        : letter == '#' ? std::to_string(cell + 1)
                                        : std::string(1, letter);
            text += '\n';
        }
        return readElevation(writeFile(folder / "points.csv", text), options);
    }

    Grid<float> land = hillsFrom(900);
    Grid<float> small = land.cropped({0, 0, 12, 9});
};

TEST_F(AwkwardFiles, AnyValueThatStandsApartIsAVoid)
{
    const Mask outside = tabulate(
        land.size(), [](int x, int y) -> std::uint8_t { return x + y < 20 || x > 88 || (x == 40 && y == 30); });
    for (const float marker : {0.0F, -999.0F, 65535.0F, -1.0F, 9999.0F, 32767.0F, 123.0F, 4321.5F, -500.0F}) {
        const Grid<float> values =
            mapCells([&](float height, std::uint8_t gone) { return gone ? marker : height; }, land, outside);
        const Elevation found = survey(values);
        EXPECT_EQ(found.voids, outside) << marker;
        EXPECT_THAT(found.notes, Contains(HasSubstr("value " + toText(marker) + " means no data")));
        EXPECT_EQ(survey(values, {.noData = noValue}).terrain.heights, values);
    }
}

TEST_F(AwkwardFiles, TwoMarkersAreFoundTogetherAndAGivenOneIsTaken)
{
    Grid<float> values = land;
    values.paste(Grid<float>({10, 64}, 0), 0, 0);
    values.paste(Grid<float>({5, 5}, -999), 8, 20);
    EXPECT_EQ(survey(values).voidsFilled, 640 + 15);
    const float own = land(50, 30);
    EXPECT_EQ(survey(land, {.noData = {OptionalValue::Kind::Given, own}}).voidsFilled,
              std::count(land.begin(), land.end(), own));
    EXPECT_EQ(read({.bands = {land}, .transform = thirtyMetres, .noData = own}, "declared.tif", {.noData = noValue})
                  .voidsFilled,
              0);
}

TEST_F(AwkwardFiles, ACoastABlockedOutLevelAndAPinnacleAreNoVoids)
{
    Grid<float> coast = mapCells(
        [middle = Distribution(land).quantile(0.3F)](float height) { return 2 * std::max(height - middle, 0.0F); },
        land);
    Grid<float> blocks(land.size(), 0);
    blocks.paste(Grid<float>({30, 20}, 255), 10, 10);
    blocks.paste(Grid<float>({20, 20}, 80), 60, 30);
    Grid<float> pinnacle = land;
    pinnacle(9, 7) += 777;
    for (const Grid<float>& values : {coast, blocks, pinnacle})
        EXPECT_EQ(survey(values).terrain.heights, values);
    // A hole of 0 in the mountains is a void, though the sea beside them is not.
    const Rect summit = cellAround(coast.positionOf(static_cast<int>(std::ranges::max_element(coast) - coast.begin())));
    coast(summit.left, summit.top) = 0;
    EXPECT_EQ(survey(coast).voidsFilled, 1);
}

TEST_F(AwkwardFiles, AFormatWithNoNoDataValueHasNoVoids)
{
    Grid<float> levels = mapCells([](float height) { return 30 * height; }, land);
    levels.paste(Grid<float>({6, 64}, 0), 0, 0);
    const Elevation picture = read({.bands = {levels}, .format = "PNG", .type = "UInt16"}, "levels.png");
    EXPECT_EQ(picture.voidsFilled, 0);
    EXPECT_THAT(picture.notes, Contains(HasSubstr("--no-data 0")));

    using namespace std::string_literals;
    const std::string terragen =
        "TERRAGENTERRAIN SIZE\1\0\0\0XPTS\2\0\0\0YPTS\2\0\0\0ALTW\1\0\0\0\0\x80\1\x80\0\0\xff\x7f"s + "EOF ";
    EXPECT_EQ(readElevation(writeFile(folder / "full.ter", terragen)).voidsFilled, 0);
}

TEST_F(AwkwardFiles, WhatNoLandHasGetsANoteWhoseFlagCorrectsIt)
{
    EXPECT_THAT(survey(land).notes, IsEmpty());
    for (const HeightUnit& unit : std::span(heightUnits).subspan(2)) {
        const Grid<float> values = mapCells([&](float height) { return toFloat(height / unit.metres); }, land);
        EXPECT_THAT(survey(values).notes, Contains(HasSubstr("--unit " + std::string(unit.name))));
        EXPECT_LT(largestDifference(survey(values, {.meaning = unit.meaning}).terrain.heights, land), 0.01);
    }
    EXPECT_THAT(survey(land, {.cellSize = 1}).notes,
                Contains(AllOf(HasSubstr("steeper than any land"), HasSubstr("--cell-size"))));
    EXPECT_THAT(read({.bands = {land}, .transform = GeoTransform{900, 0.0003, 0, 900, 0, -0.0003}}).notes,
                Contains(HasSubstr("degrees")));
    EXPECT_THAT(survey(mapCells([](float height) { return height / 3000; }, land)).notes,
                Contains(HasSubstr("--heights")));
}

TEST_F(AwkwardFiles, PointsAreReadWhateverTheirColumnsAndHeadings)
{
    for (const auto& [heading, pattern] : std::vector<std::pair<std::string, std::string>>{
             {"", "#,N,E,H,top of bank"},
             {"", "#,N,E,H,fence; broken"},
             {"", "#,N,E,H,fence\tpost"},
             {"", "#,E,N,H"},
             {"", "p# N E H old oak tree"},
             {"", "N E H"},
             {"", "E;N;H"},
             {"Hochwert;Rechtswert;H\xf6he\n", "N;E;H"},
             {"Nr,Höhe [m],Nord,Ost\n", "#,H,N,E"},
             {"Norte,Este,Cota\n", "N,E,H"},
             {"北坐标,东坐标,高程\n", "N,E,H"},
             {"Point ID,Grid North,Grid East,Ortho Height,Code\n", "#,N,E,H,gnd"},
             {"un,deux,trois\n", "N,E,H"}}) {
        const Elevation found = list(heading, pattern);
        EXPECT_EQ(found.terrain.heights, small) << heading << pattern;
        EXPECT_EQ(found.terrain.cellSize, 30);
        const bool isGuess = heading.starts_with("un") || (heading.empty() && pattern != "E;N;H");
        EXPECT_EQ(::testing::Matches(Contains(HasSubstr("--columns")))(found.notes), isGuess) << heading << pattern;
    }
    EXPECT_EQ(list("x,y,z\n", "H,N,E", thirtyMetres, 1, {.columns = PointColumns{2, 1, 0}}).terrain.heights, small);
}

TEST_F(AwkwardFiles, LatitudeMayComeFirstAndUnitsMayBeInTheHeadings)
{
    for (const auto& [latitude, longitude] : {std::pair{34.3, -118.1}, {46.5, 8.2}, {-33.9, 18.4}})
        for (const char* pattern : {"N E H", "E N H"}) {
            const GeoTransform place{longitude, 0.00027 / std::cos(latitude * std::numbers::pi / 180), 0, latitude, 0,
                                     -0.00027};
            EXPECT_EQ(list("", pattern, place).terrain.heights, small) << latitude << pattern;
        }
    for (const auto& [heading, perMetre] :
         {std::pair{"x (m),y (m),elevation (ft)\n", 1 / 0.3048}, {"x,y,z_cm\n", 100.0}, {"x,y,z\nm,m,mm\n", 1000.0}})
        EXPECT_LT(largestDifference(list(heading, "E,N,H", thirtyMetres, perMetre).terrain.heights, small), 0.01)
            << heading;
    EXPECT_NEAR(list("Easting (ft),Northing (ft),Elev (m)\n", "E,N,H").terrain.cellSize, 9.144, 1e-6);
}

TEST_F(AwkwardFiles, JapansCodeAndACustomOneAreDecoded)
{
    for (const float lowest : {-3.0F, 300.0F, 1050.0F, 2500.0F}) {
        const Grid<float> heights = hillsFrom(lowest);
        Grid<float> numbers = mapCells([](float height) { return 100 * height; }, heights);
        EXPECT_EQ(coded(numbers).terrain.heights, heights) << lowest;
        numbers.paste(Grid<float>({30, 64}, 1 << 23), 0, 0);
        EXPECT_EQ(coded(numbers).voidsFilled, 30 * 64) << lowest;
    }
    const Elevation both = coded(mapCells([](float height) { return 10 * (height + 10'000); }, land));
    EXPECT_EQ(both.terrain.heights, land);
    EXPECT_THAT(both.notes, Contains(AllOf(HasSubstr("Terrain-RGB"), HasSubstr("--colour-code gsi"))));
    EXPECT_EQ(coded(mapCells([](float height) { return 4 * (height + 50); }, land),
                    {.code = ColourCode::Custom, .customCode = {-50, 0.25}})
                  .terrain.heights,
              land);
}

TEST_F(AwkwardFiles, ARawFileMayHaveChannelsAndAHeader)
{
    const Range range = rangeOf(land);
    for (const int bytes : {1, 2}) {
        std::string plain;
        std::string rgb;
        std::string rgba;
        for (const float height : land) {
            const auto level = static_cast<unsigned>((height - range.min) / range.span() * 65535);
            const std::string sample =
                std::string{static_cast<char>(level), static_cast<char>(level >> 8U)}.substr(2 - bytes);
            plain += sample;
            rgb.append(sample).append(sample).append(sample);
            rgba.append(sample).append(sample).append(sample).append(bytes, '\xff');
        }
        const auto heightsIn = [&](const std::string& contents, std::int64_t skip = 0) {
            return readElevation(writeFile(folder / "painted.raw", contents), {.raw = {.skip = skip}}).terrain.heights;
        };
        const Grid<float> expected = heightsIn(plain);
        EXPECT_EQ(expected.size(), land.size());
        for (const std::string& contents : {rgb, rgba, std::string(plain).append(plain).append(plain)})
            EXPECT_EQ(heightsIn(contents), expected) << bytes;
        EXPECT_EQ(heightsIn("a header:" + rgb, 9), expected);
    }
    expectRefusal(folder / "painted.raw", "nothing is left", {.raw = {.skip = 1 << 20}});
}

TEST_F(AwkwardFiles, ATileKeepsItsPlaceUnderABrowsersNameAndInGzip)
{
    const auto packed = [&](const std::string& name, const std::string& contents) {
        VSILFILE* stream = VSIFOpenL(("/vsigzip/" + toUtf8(folder / name)).c_str(), "wb");
        VSIFWriteL(contents.data(), 1, contents.size(), stream);
        VSIFCloseL(stream);
        return folder / name;
    };
    std::string tile;
    for (int cell = 0; cell < 1201 * 1201; ++cell)
        tile.append({static_cast<char>(1 + cell / 1201 / 256), static_cast<char>(cell / 1201)});
    const ImportOptions part{.part = {100, 200, 160, 240}};
    const Elevation original = readElevation(writeFile(folder / "N34W119.hgt", tile), part);
    for (const fs::path& file :
         {writeFile(folder / "N34W119 (1).hgt", tile), writeFile(folder / "Copy of n34w119.HGT", tile),
          packed("N34W119.hgt.gz", tile), packed("N34W119.hgt (2).gz", tile)}) {
        const Elevation found = readElevation(file, part);
        EXPECT_EQ(found.terrain.heights, original.terrain.heights) << file;
        EXPECT_NEAR(found.place.value_or(Georeference()).transform[3],
                    original.place.value_or(Georeference()).transform[3], 1e-9);
    }
    EXPECT_THAT(readElevation(writeFile(folder / "alps.hgt", tile), part).notes,
                Contains(HasSubstr("assumed the equator")));
    (void)survey(land);
    EXPECT_EQ(readElevation(packed("terrain.tif.gz", contentsOf(folder / "terrain.tif"))).terrain.heights, land);
    small = land;
    (void)list("", "E N H");
    EXPECT_EQ(readElevation(packed("points.csv.gz", contentsOf(folder / "points.csv"))).terrain.heights, land);
    expectRefusal(cutShort(folder / "points.csv.gz"), "truncated");
}

TEST_F(AwkwardFiles, AFormatThatCannotBeReadIsNamedWithWhatToDo)
{
    const std::string rest(600, '\1');
    expectRefusal(writeFile(folder / "a.psd", "8BPS" + rest),
                  "Photoshop (PSD), which cannot be read; save it as a PNG");
    expectRefusal(writeFile(folder / "a.avif", std::string("\0\0\0\x1c", 4) + "ftypavif" + rest), "AVIF");
    expectRefusal(writeFile(folder / "a.las", "LASF" + rest), "GeoTIFF");
    expectRefusal(writeZip(folder / "a.zip", {folder / "a.las"}), "LAS");
    EXPECT_THAT(errorFrom([&] { (void)readSketch(folder / "a.psd"); }), HasSubstr("PSD"));
}

TEST_F(AwkwardFiles, ASeaFloorGetsItsSeaButAHollowOrADryBasinDoesNot)
{
    Grid<float> shelf = tabulate({80, 60}, [](int x, int y) { return static_cast<float>(4 * (x - 30) + y % 3); });
    shelf(40, 30) = -5;
    const Elevation coast = survey(shelf);
    EXPECT_EQ(coast.terrain.heights, shelf);
    EXPECT_THAT(coast.notes, Contains(HasSubstr("--sea-level")));
    const Grid<float> level = levelSea(coast).heights;
    EXPECT_EQ(level(3, 3), 0);
    EXPECT_EQ(level(40, 30), -5);
    EXPECT_EQ(seaDepthsOf(coast)(0, 0), 120);
    EXPECT_FALSE(survey(shelf, {.seaLevel = noValue}).seaLevel);
    EXPECT_EQ(levelSea(survey(shelf, {.seaLevel = {OptionalValue::Kind::Given, 50}})).heights(35, 3), 50);
    const GeoTransform deathValley{-116.8, 0.0003, 0, 36.25, 0, -0.0003};
    EXPECT_FALSE(read({.bands = {shelf}, .transform = deathValley, .system = "EPSG:4326"}).seaLevel);
}

TEST_F(AwkwardFiles, StraySpikesAreToldFromCliffsAndSummits)
{
    for (int y = 20; y < 40; ++y)
        for (int x = 50; x < 70; ++x)
            land(x, y) += 400;
    Mask spikes(land.size());
    spikes(10, 10) = spikes(30, 50) = spikes(31, 50) = spikes(80, 0) = 1;
    const Grid<float> spiked =
        mapCells([](float height, std::uint8_t so) { return so ? height + 900 : height; }, land, spikes);
    EXPECT_EQ(findSpikes({spiked, 30}), spikes);
}

TEST_F(AwkwardFiles, HeightsOfOtherGroundThanAPhotographsGetANote)
{
    const Georeference photograph{{}, thirtyMetres, {200, 100}};
    EXPECT_FALSE(noteOnOtherGround(photograph, photograph.on({64, 32})));
    EXPECT_FALSE(noteOnOtherGround(std::nullopt, photograph));
    EXPECT_THAT(noteOnOtherGround(photograph, photograph.part({100, 0, 300, 100})).value_or(""),
                HasSubstr("covers only 50%"));
    EXPECT_THAT(noteOnOtherGround(photograph, photograph.part({0, 0, 400, 200})).value_or(""),
                HasSubstr("only 25% of it"));
}

TEST_F(AwkwardFiles, AnSvgIsAPictureAndReadsNoOtherFile)
{
    writeRaster(folder / "white.png", {.bands = {Grid<float>({8, 8}, 255)}, .format = "PNG", .type = "Byte"});
    const std::string drawing = R"(<?xml version="1.0"?><svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 400 300">
        <style>.ridge{stroke:white;stroke-width:10}</style><path class="ridge" d="M50 100H350"/>
        <rect x="20" y="200" width="60" height="40"/><image href="white.png" x="300" y="200" width="80" height="80"/></svg>)";
    const Sketch sketch = readSketch(writeFile(folder / "drawing.svg", drawing));
    ASSERT_EQ(sketch.size(), (Size{400, 300}));
    EXPECT_EQ(sketch(200, 100), fullStroke);
    EXPECT_EQ(sketch(50, 220), -fullStroke);
    EXPECT_EQ(sketch(340, 240), 0);
    EXPECT_THAT(errorFrom([&] { (void)readSketch(cutShort(folder / "drawing.svg")); }),
                AllOf(HasSubstr("damaged"), Not(HasSubstr("\n"))));
}

} // namespace
} // namespace ridgeline::testing
