#include "core/io/export_plan.h"
#include "core/io/export_terrain.h"
#include "tests/core/io/elevation_fixture.h"
#include "tests/support/environment.h"

#include <ImfChannelList.h>
#include <ImfFrameBuffer.h>
#include <ImfHeader.h>
#include <ImfInputFile.h>

#include <charconv>
#include <cstring>

// Each file is decoded as its engine would, from the numbers that the artist is told, and under a decimal comma.
namespace ridgeline::testing {
namespace {

template <class T>
T numberAt(const std::string& bytes, std::size_t offset)
{
    T number{};
    std::memcpy(&number, &bytes.at(offset + sizeof number - 1) + 1 - sizeof number, sizeof number);
    return number;
}

class Presets : public ::testing::Test {
protected:
    /// Simulated hills with their summit in the north-east corner and their lowest cell in the south-west.
    void exportHills(Size size, const char* name, const ExportOptions& options)
    {
        terrain = simulatedHills(size, 3);
        terrain.cellSize = 2.5;
        const Range range = rangeOf(terrain.heights);
        terrain.heights(size.width - 1, 0) = range.max + 28;
        terrain.heights(0, size.height - 1) = range.min - 7;
        step = (range.span() + 35) / 65535;
        exported = exportTerrain(terrain, extras, folder / name, options);
    }

    [[nodiscard]] double told(const std::string& field) const
    {
        const auto found = std::ranges::find(exported.settings, field, &EngineSetting::field);
        if (found == exported.settings.end())
            throw std::logic_error("nothing is said of " + field);
        double number = NAN;
        std::from_chars(found->value.data(), found->value.data() + found->value.size(), number);
        return number;
    }

    [[nodiscard]] Grid<float> rawLevels(const char* name, Size size) const
    {
        const std::string bytes = contentsOf(folder / name);
        EXPECT_EQ(bytes.size(), 2 * size.width * size.height);
        return tabulate(size, [&](int x, int y) {
            return static_cast<float>(numberAt<std::uint16_t>(bytes, 2 * (y * size.width + x)));
        });
    }

    [[nodiscard]] Grid<float> exrChannel(const char* name, const char* channel) const
    {
        Imf::InputFile file((folder / name).c_str());
        const Imath::Box2i window = file.header().dataWindow();
        EXPECT_EQ(file.header().channels()[channel].type, Imf::FLOAT);
        EXPECT_EQ(file.header().channels().findChannel("A"), nullptr);
        Grid<float> values({window.max.x + 1, window.max.y + 1});
        Imf::FrameBuffer frame;
        frame.insert(channel, Imf::Slice::Make(Imf::FLOAT, values.data(), window));
        file.setFrameBuffer(frame);
        file.readPixels(0, window.max.y);
        return values;
    }

    /// `metres(x, y)` is what the engine has in a column, and a row from the north. Our own reader must agree.
    void expectHeights(const std::function<double(int, int)>& metres) const
    {
        const auto height = [&](int x, int y) { return static_cast<float>(metres(x, y)); };
        EXPECT_LE(largestDifference(tabulate(terrain.heights.size(), height), terrain.heights), 0.55 * step);
        const Elevation again = readElevation(exported.tiles.at(0));
        EXPECT_LE(largestDifference(again.terrain.heights, terrain.heights), 0.55 * step);
        EXPECT_NEAR(again.terrain.cellSize, 2.5, 1e-9);
        EXPECT_THAT(again.notes, ::testing::ElementsAre(HasSubstr("steeper than any land"))); // on these narrow cells
    }

    DecimalComma locale;
    ScratchFolder folder;
    HeightField terrain;
    ExportExtras extras;
    Exported exported;
    double step = 0; ///< metres
};

TEST_F(Presets, Unreal)
{
    for (const char* name : {"a.png", "a.r16"}) {
        exportHills({1009, 505}, name, {Preset::Unreal});
        const Grid<float> levels =
            name[2] == 'p' ? decodeRaster(folder / name).bands.at(0) : rawLevels(name, {1009, 505});
        expectHeights([&, scale = told("Scale Z"), middle = told("Location Z")](int x, int y) {
            return ((levels(x, y) - 32768) / 128 * scale + middle) / 100;
        });
        EXPECT_EQ(told("Scale X"), 250);
    }
    EXPECT_THAT(contentsOf(folder / "a.json"), HasSubstr("\"height\": 505"));
    EXPECT_THAT(contentsOf(folder / "a.png.json"), HasSubstr("\"Scale Y\": \"250\""));
}

TEST_F(Presets, Unity)
{
    exportHills({65, 65}, "a.raw", {Preset::Unity});
    const Grid<float> levels = rawLevels("a.raw", {65, 65});
    expectHeights(
        [&](int x, int y) { return told("Position Y") + levels(x, 64 - y) / 65536 * told("Terrain Size Y"); });
    EXPECT_EQ(told("Terrain Size X"), 160);
}

TEST_F(Presets, GodotAndBlender)
{
    exportHills({65, 65}, "a.r16", {Preset::Godot});
    const Grid<float> levels = rawLevels("a.r16", {65, 65});
    expectHeights(
        [&](int x, int y) { return std::lerp(told("Min Height"), told("Max Height"), levels(x, y) / 65535.0); });
    for (const Preset preset : {Preset::Godot, Preset::Blender}) {
        exportHills({65, preset == Preset::Godot ? 65 : 40}, "a.exr", {preset});
        for (const char* channel : {"R", "G", "B"})
            expectHeights([values = exrChannel("a.exr", channel)](int x, int y) { return values(x, y); });
    }
    EXPECT_EQ(told("Dimensions Y"), 39 * 2.5);
}

TEST_F(Presets, Terragen)
{
    exportHills({65, 41}, "a.ter", {Preset::Terragen});
    const std::string bytes = contentsOf(folder / "a.ter");
    EXPECT_TRUE(bytes.starts_with("TERRAGENTERRAIN SIZE") && bytes.ends_with("EOF ") && bytes.size() % 4 == 0);
    const auto word = [&](const char* chunk, int index) {
        return numberAt<std::int16_t>(bytes, bytes.find(chunk) + 4 + 2 * index);
    };
    EXPECT_EQ((std::array{word("SIZE", 0), word("XPTS", 0), word("YPTS", 0)}),
              (std::array<std::int16_t, 3>{40, 65, 41}));
    const double unit = numberAt<float>(bytes, bytes.find("SCAL") + 12);
    expectHeights([&](int x, int y) {
        return unit * (word("ALTW", 1) + word("ALTW", 2 + (40 - y) * 65 + x) * word("ALTW", 0) / 65536.0);
    });
}

TEST_F(Presets, AGisGetsTheCoordinatesThatWereImported)
{
    exportHills({30, 20}, "a.tif", {Preset::Gis});
    expectHeights([values = decodeRaster(folder / "a.tif").bands.at(0)](int x, int y) { return values(x, y); });
    EXPECT_THAT(exported.notes, Contains(HasSubstr("no coordinate system")));

    const Elevation source = readElevation(writeRaster(
        folder / "in.tif",
        {.bands = {ramp({40, 40})}, .transform = GeoTransform{10, 0.001, 0, 60, 0, 0.001}, .system = "EPSG:4326"}));
    exportTerrain(source.terrain, {.place = source.place}, folder / "b.tif", {.preset = Preset::Gis, .size = {20, 10}});
    EXPECT_THAT(*decodeRaster(folder / "b.tif").transform,
                ::testing::Pointwise(::testing::DoubleNear(1e-9), GeoTransform{10, 0.002, 0, 60.04, 0, -0.004}));
    EXPECT_THAT(readElevation(folder / "b.tif").place->system, HasSubstr("4326"));
}

TEST_F(Presets, OtherSizesAreResampledToValidOnesOverTheSameGround)
{
    const HeightField plane{ramp({300, 150}), 10};
    exported = exportTerrain(plane, {}, folder / "a.raw", {Preset::Unity});
    const Grid<float> levels = rawLevels("a.raw", {257, 257});
    const auto metres = [&](int x, int row) {
        return told("Position Y") + levels(x, row) / 65536 * told("Terrain Size Y");
    };
    EXPECT_NEAR((metres(200, 99) - metres(50, 99)) / (150 * told("Terrain Size X") / 256), 0.1, 1e-4);
    EXPECT_NEAR((metres(99, 200) - metres(99, 50)) / (150 * told("Terrain Size Z") / 256), -1, 1e-3);
    EXPECT_EQ(exportTerrain(plane, {}, folder / "a.png", {Preset::Unreal}).heightmap.size, (Size{505, 505}));
    EXPECT_EQ(exportTerrain(plane, {}, folder / "a.exr", {.size = {100}}).heightmap.size, (Size{100, 50}));

    const auto refusal = [&](const char* name, const ExportOptions& options) {
        return errorFrom([&] { exportTerrain(plane, {}, folder / name, options); });
    };
    EXPECT_THAT(refusal("b.raw", {Preset::Unity, {512}}), HasSubstr("only squares of 33, 65"));
    EXPECT_THAT(refusal("b.png", {Preset::Unity}), HasSubstr(".raw or .r16 for unity"));
    EXPECT_THAT(refusal("b.ter", {Preset::Terragen, {100, 100}}), HasSubstr("square cells"));
    EXPECT_THAT(refusal("b.png", {Preset::Unreal, {8129}, {3, 1}}), HasSubstr("limit is 16385"));
}

TEST_F(Presets, TilesHaveOneRangeAndShareTheirEdgesIfAsked)
{
    exportHills({129, 65}, "a.raw", {.preset = Preset::Unity, .tiles = {4, 2}});
    for (const auto& [name, left, top] : {std::tuple{"a_0_0.raw", 0, 32}, {"a_3_1.raw", 96, 0}, {"a_2_1.raw", 64, 0}}) {
        const Grid<float> levels = rawLevels(name, {33, 33});
        const Grid<float> own = terrain.heights.cropped(levels.bounds().movedBy(left, top));
        const auto metres = [&](int x, int y) {
            return static_cast<float>(told("Position Y") + levels(x, 32 - y) / 65536 * told("Terrain Size Y"));
        };
        EXPECT_LE(largestDifference(tabulate({33, 33}, metres), own), 0.55 * step) << name;
        EXPECT_LE(largestDifference(readElevation(folder / name).terrain.heights, own), 0.55 * step) << name;
    }
    exportHills({60, 40}, "b.tif", {.tiles = {3, 2}, .sharedEdges = false});
    const Raster last = decodeRaster(folder / "b_x2_y1.tif");
    EXPECT_EQ(last.bands.at(0), terrain.heights.cropped({40, 20, 60, 40}));
    EXPECT_EQ(last.transform, (GeoTransform{100, 2.5, 0, 50, 0, -2.5}));
}

TEST_F(Presets, UnrealsSidesAlwaysMakeWholeComponents)
{
    const auto suitOneComponent = [](Size cells) {
        return std::ranges::any_of(std::array{7, 15, 31, 63, 127, 255}, [&](int quads) {
            return (cells.width - 1) % quads == 0 && (cells.height - 1) % quads == 0 && cells.longer() / quads <= 512;
        });
    };
    for (int seed = 0; seed < 300; ++seed) {
        const Random random(seed);
        const Size size{500 + random.at(0).below(7700), 500 + random.at(1).below(7700)};
        const Size tiles = seed % 2 == 0 ? Size{1, 1} : Size{1 + random.at(2).below(8), 1 + random.at(3).below(8)};
        const auto fit = static_cast<Fit>(seed % 3);
        const ExportPlan plan =
            planExport({size, 1, {0, 9}}, {.preset = Preset::Unreal, .tiles = tiles, .fit = fit}, HeightmapFormat::Png);
        EXPECT_EQ(plan.overlap, 0);
        EXPECT_TRUE(suitOneComponent(plan.whole())) << seed;
        EXPECT_TRUE(fit == Fit::Stretch || std::abs(plan.cells.width / plan.cells.height - 1) < 0.005) << seed;
    }
    const TerrainFacts facts{{1009, 1009}, 1, {0, 9}};
    const ExportPlan older =
        planExport(facts, {.preset = Preset::Unreal, .tiles = {2, 2}, .sharedEdges = true}, HeightmapFormat::Png);
    EXPECT_EQ(older.tile, (Size{505, 505}));
    EXPECT_THAT(older.notes, Contains(HasSubstr("Unreal 4")));
    EXPECT_THAT(planExport(facts, {Preset::Unreal, {505}, {2, 2}}, HeightmapFormat::Png).notes,
                Contains(HasSubstr("1010x1010")));
    EXPECT_THAT(errorFrom([] { validate(ExportOptions{Preset::Unreal, {8129, 4033}}); }), HasSubstr("cannot pair"));
}

TEST_F(Presets, WhatIsPastAnEnginesLimitsIsSaid)
{
    const ExportPlan wide = planExport({{1025, 1025}, 500, {0, 3000}}, {Preset::Unity}, HeightmapFormat::Raw);
    EXPECT_THAT(wide.notes, Contains(HasSubstr("one unit there is 10 m")));
    EXPECT_EQ(std::ranges::find(wide.settings, "Terrain Size X", &EngineSetting::field)->value, "51200");
    const ExportPlan high = planExport({{33, 33}, 500, {0, 3000}}, {Preset::Godot}, HeightmapFormat::Raw);
    EXPECT_EQ(high.tile, (Size{65, 65}));
    EXPECT_THAT(high.notes, ::testing::IsSupersetOf({HasSubstr("0.25 to 100"), HasSubstr("-2000 to 2000")}));
}

TEST_F(Presets, PaddingKeepsTheCellsAndGoesNorthOrEastInEveryMap)
{
    extras.colour = Grid<Rgb>({300, 190}, {9, 99, 9});
    for (const Size size : {Size{65, 41}, Size{30, 65}}) {
        exportHills(size, "a.exr",
                    {.preset = Preset::Godot,
                     .maps = std::set{MapKind::Colour, MapKind::Slope, MapKind::Splat},
                     .fit = Fit::Pad});
        EXPECT_EQ(exrChannel("a.exr", "R"), terrain.heights.cropped({0, size.height - 65, 65, size.height}));
        EXPECT_EQ(told("Vertex Spacing (Terrain3D)"), 2.5);
        for (const char* map : {"a_colour.png", "a_slope.png", "a_splat2.png"})
            EXPECT_EQ(decodeRaster(folder / map).bands.at(0).size(), (Size{65, 65})) << map;
    }
    exportHills({193, 65}, "b.raw", {.preset = Preset::Unity, .fit = Fit::Tile});
    EXPECT_EQ(exported.tiles.size(), 3U);
    EXPECT_THAT(exported.notes, IsEmpty());
    // A tile that is all padding has the land's edge, and no plants.
    exportHills(
        {33, 33}, "c.raw",
        {.preset = Preset::Unity, .size = {33}, .tiles = {3, 1}, .maps = std::set{MapKind::Plants}, .fit = Fit::Pad});
    EXPECT_EQ(contentsOf(folder / "c_plants_2_0.csv"), "kind,x,y,z,scale,turn\n");
}

TEST_F(Presets, EachProgramGetsTheMaterialsInItsOwnForm)
{
    const auto weightsIn = [&](const std::string& stem) {
        std::vector<Grid<float>> weights = decodeRaster(folder / (stem + "_splat1.png")).bands;
        std::ranges::move(decodeRaster(folder / (stem + "_splat2.png")).bands, std::back_inserter(weights));
        return weights;
    };
    const std::set splat{MapKind::Splat};
    exportHills({64, 64}, "u.png", {.preset = Preset::Unreal, .size = {64}, .maps = splat});
    EXPECT_EQ(decodeRaster(folder / "u_layer_grass.png").bands, std::vector{weightsIn("u").at(3)});
    exportHills({65, 65}, "g.exr", {.preset = Preset::Godot, .maps = splat});
    exportHills({65, 65}, "q.tif", {.preset = Preset::Gis, .maps = splat});
    const std::vector<Grid<float>> weights = weightsIn("g");
    const Grid<float> control = exrChannel("g_control.exr", "R");
    const Grid<float> cover = decodeRaster(folder / "q_cover.tif").bands.at(0);
    for (int cell = 0; cell < control.count(); ++cell) {
        const auto heaviest =
            std::ranges::max_element(weights, {}, [&](const Grid<float>& own) { return own[cell]; }) - weights.begin();
        ASSERT_EQ(std::bit_cast<std::uint32_t>(control[cell]) >> 27U, heaviest);
        ASSERT_EQ(cover[cell], heaviest + 1);
    }
}

TEST_F(Presets, ExportingAgainDeletesOnlyWhatAnEarlierExportListed)
{
    exportHills({60, 40}, "a.png", {.tiles = {3, 1}, .maps = std::set{MapKind::Slope}});
    exportHills({60, 40}, "a.tif", {.tiles = {2, 1}, .maps = std::set{MapKind::Slope}});
    writeFile(folder / "a_x3_y0.png", "not the export's");
    writeFile(folder / "a_x1_y0.png", "changed since");
    exportHills({60, 40}, "a.png", {.spared = {folder / "a_x0_y0.png"}});
    EXPECT_THAT(folder.names(),
                ::testing::ElementsAre(".a.tif.exported", "a.png", "a_slope_x0_y0.png", "a_slope_x1_y0.png",
                                       "a_x0_y0.png", "a_x0_y0.tif", "a_x1_y0.png", "a_x1_y0.tif", "a_x3_y0.png"));
    EXPECT_THAT(exported.notes, Contains(HasSubstr("a_x1_y0.png is from an earlier export, but was changed")));

    // A list that was tampered with reaches no further than the export's own names.
    const ScratchFolder other;
    std::string list = contentsOf(folder / ".a.tif.exported");
    const fs::path outside = other / "a_x0_y0.tif";
    fs::copy(folder / "a_x0_y0.tif", outside);
    writeFile(folder / ".a.tif.exported", list.replace(list.find("a_x0_y0.tif"), 11, toUtf8(outside)));
    exportHills({60, 40}, "a.tif", {});
    EXPECT_TRUE(fs::exists(outside));
    EXPECT_FALSE(fs::exists(folder / "a_x1_y0.tif"));
}

TEST_F(Presets, ATerrainThatWrapsStillDoesAtAnEnginesSize)
{
    const auto wave = [](double x, double y) {
        return static_cast<float>(std::sin(x * std::numbers::pi / 24) + std::cos(y * std::numbers::pi / 12));
    };
    exported = exportTerrain({tabulate({48, 48}, wave), 4}, {.wraps = true}, folder / "a.exr", {Preset::Godot, {65}});
    const Grid<float> heights = exrChannel("a.exr", "R");
    EXPECT_LT(largestDifference(heights, tabulate({65, 65}, [&](int x, int y) { return wave(0.75 * x, 0.75 * y); })),
              0.002);
    EXPECT_EQ(heights.cropped({0, 0, 1, 65}), heights.cropped({64, 0, 65, 65}));
    EXPECT_EQ(told("Vertex Spacing (Terrain3D)"), 3);
}

TEST_F(Presets, MapsShowTheGroundAndTheirWeightsSumToOne)
{
    // It rises to the north at 45 degrees, from a level lake along its south edge, and has a gully down column 200.
    terrain = {tabulate({505, 505},
                        [](int x, int y) {
                            return static_cast<float>(10 * std::max(0, 450 - y - std::max(0, 9 - std::abs(x - 200))));
                        }),
               10};
    extras.regions = tabulate({90, 90}, [](int x, int) { return static_cast<std::int8_t>(x / 30); });
    extras.styleCount = 3;
    std::set kinds{MapKind::Normal,    MapKind::Slope, MapKind::Curvature,    MapKind::Flow,
                   MapKind::Occlusion, MapKind::Water, MapKind::StyleWeights, MapKind::Wear};
    exported = exportTerrain(terrain, extras, folder / "a.png", {.preset = Preset::Unreal, .maps = kinds});
    exportTerrain(terrain, extras, folder / "b.exr", {.preset = Preset::Blender, .maps = std::set{MapKind::Normal}});
    const auto map = [&](const char* name, int band = 0) { return decodeRaster(folder / name).bands.at(band); };
    EXPECT_EQ(map("a_normal.png", 1)(50, 50), 218);
    EXPECT_EQ(map("b_normal.png", 1)(50, 50), 37);
    EXPECT_LT(map("b_normal.png")(204, 50), 100) << "the gully's east side faces west";
    EXPECT_NEAR(map("a_slope.png")(50, 50), 127.5, 0.5);
    EXPECT_LT(map("a_curvature.png")(200, 200), map("a_curvature.png")(100, 200) - 50);
    EXPECT_LT(map("a_occlusion.png")(200, 200), map("a_occlusion.png")(100, 200) - 50);
    EXPECT_GT(map("a_flow.png")(200, 400), map("a_flow.png")(204, 400) + 100);
    EXPECT_EQ(map("a_water.png")(50, 480) - map("a_water.png")(50, 400), 255);
    EXPECT_EQ(map("a_style2.png")(250, 9), 255);
    EXPECT_EQ(mapCells([](float a, float b, float c) { return a + b + c; }, map("a_style1.png"), map("a_style2.png"),
                       map("a_style3.png")),
              Grid<float>({505, 505}, 255));
    EXPECT_THAT(exported.notes, Contains(HasSubstr("no wear")));
}

TEST_F(Presets, IfOneFileCannotBeWrittenNoneIsTouched)
{
    writeFile(folder / "a_x0_y0.png", "old");
    fs::create_directory(folder / "a_x1_y1.png");
    EXPECT_THAT(errorFrom([&] {
                    exportHills({65, 65}, "a.png", {.tiles = {2, 2}, .maps = std::set{MapKind::Slope}});
                }),
                HasSubstr("a_x1_y1.png: is a folder"));
    EXPECT_EQ(contentsOf(folder / "a_x0_y0.png"), "old");
    EXPECT_EQ(folder.names().size(), 2);
}

} // namespace
} // namespace ridgeline::testing
