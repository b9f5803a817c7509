#include "core/grid/resample.h"
#include "core/project/project_file.h"
#include "tests/cli/command_line_fixture.h"
#include "tests/support/surfaces.h"

#include <nlohmann/json.hpp>

#include <fstream>
#include <sstream>

namespace ridgeline::testing {
namespace {

class SurfaceCommands : public CommandLine {
protected:
    Outcome convert(Arguments more, const std::string& input = {})
    {
        more.insert(more.begin(), {"convert", input.empty() ? coast : input, "-o", output});
        return run(more);
    }

    /// The rows of a CSV file of plants, without its headings.
    [[nodiscard]] std::multiset<std::string> rowsOf(const std::string& name) const
    {
        std::ifstream file(outputs / name);
        std::string line;
        std::getline(file, line);
        EXPECT_EQ(line, "kind,x,y,z,scale,turn");
        std::multiset<std::string> rows;
        while (std::getline(file, line))
            rows.insert(line);
        return rows;
    }

    /// The coast, turned so that its sea is in the north.
    Grid<float> heights =
        tabulate({256, 256}, [land = coastWithCliff().terrain](int x, int y) { return land->heights(y, x); });
    std::string coast =
        writeRaster(inputs / "coast.tif", {.bands = {heights}, .transform = GeoTransform{0, 4, 0, 1024, 0, -4}});
};

TEST_F(SurfaceCommands, SplatMapsOfAnImportedTerrainSumTo255WithAlphaAsAWeight)
{
    ASSERT_EQ(convert({"--maps", "splat", "--snow-line", "150"}).status, 0);
    EXPECT_THAT(outputs.names(), ::testing::ElementsAre(".out.tif.exported", "out.tif", "out_materials.json",
                                                        "out_splat1.png", "out_splat2.png"));
    const auto names = nlohmann::json::parse(std::ifstream(outputs / "out_materials.json"))["materials"]
                           .get<std::vector<std::string>>();
    std::map<std::string, Grid<float>> weights;
    for (const char* file : {"out_splat1.png", "out_splat2.png"})
        for (const Grid<float>& band : decodeRaster(outputs / file).bands)
            weights.emplace(names.at(weights.size()), band);
    ASSERT_EQ(weights.size(), 8);
    Grid<float> sum(heights.size());
    for (const auto& [name, band] : weights)
        addTo(sum, band);
    EXPECT_TRUE(sum == Grid<float>(heights.size(), 255));
    // Premultiplying would have wiped out the rock, since its pixel's alpha is 0.
    EXPECT_EQ(weights["rock"](100, 155), 255);
    EXPECT_EQ(weights["snow"](100, 220), 255);
    EXPECT_EQ(weights["sand"](100, 31), 255);
}

TEST_F(SurfaceCommands, PlantsAreInWorldMetresOnTheGroundAndTilesHaveEachOnce)
{
    ASSERT_EQ(convert({"--maps", "plants", "--size", "257"}).status, 0);
    const std::multiset<std::string> whole = rowsOf("out_plants.csv");
    std::set<std::string> kinds;
    for (std::string row : whole) {
        std::ranges::replace(row, ',', ' ');
        std::string kind;
        float x = 0;
        float y = 0;
        float z = 0;
        std::istringstream(row) >> kind >> x >> y >> z;
        kinds.insert(kind);
        ASSERT_LT(y, 1024 - 4 * 31) << "the sea is in the north";
        ASSERT_NEAR(z, sampleBilinear(heights, {x / 4 - 0.5F, (1024 - y) / 4 - 0.5F}), 1) << row;
    }
    EXPECT_THAT(kinds, ::testing::ElementsAre("boulder", "shrub", "tree"));

    ASSERT_EQ(convert({"--maps", "plants", "--size", "129", "--tiles", "2"}).status, 0);
    std::multiset<std::string> tiled;
    for (const char* tile : {"x0_y0", "x1_y0", "x0_y1", "x1_y1"})
        tiled.merge(rowsOf(std::string("out_plants_") + tile + ".csv"));
    EXPECT_TRUE(tiled == whole);
}

TEST_F(SurfaceCommands, TheColourIsTheBiomesAlbedoWhenItIsAskedFor)
{
    ASSERT_EQ(convert({}).status, 0);
    EXPECT_THAT(outputs.names(), ::testing::ElementsAre("out.tif"));
    const std::string biome = writeFile(inputs / "b.json", R"({"rock": {"damp": "#102030", "dry": "#102030"}})");
    ASSERT_EQ(convert({"--maps", "colour", "--biome", biome}).status, 0);
    const std::vector<Grid<float>> bands = decodeRaster(outputs / "out_colour.png").bands;
    EXPECT_THAT((std::array{bands[0](9, 157), bands[1](9, 157), bands[2](9, 157)}), ::testing::ElementsAre(16, 32, 48));
}

TEST_F(SurfaceCommands, AHugeMapHasFewerPlantsAndSaysSo)
{
    const Outcome outcome = convert({"--maps", "plants", "--cell-size", "2000"});
    EXPECT_THAT(outcome.errors, HasSubstr("too large for all its plants"));
    EXPECT_THAT(rowsOf("out_plants.csv").size(), ::testing::AllOf(::testing::Gt(1000), ::testing::Lt(1 << 21)));
}

TEST_F(SurfaceCommands, ABadBiomeOrLineIsRefusedAndAGoodOneIsSaved)
{
    expectFailure(convert({"--biome", "lunar"}), 1, "neither a file nor a biome");
    expectFailure(convert({"--tree-line", "high"}), 2, "--tree-line");
    const std::string own = writeFile(outputs / "out_materials.json", "{}");
    expectFailure(convert({"--maps", "splat", "--biome", own}), 1, "out_materials.json");

    const std::string project = outputs / "p.ridge";
    (void)synthesised({"--size", "96", "--biome", "arctic", "--tree-line", "-12.5", "--save-project", project});
    const SurfaceSettings saved = readProject(project).surface;
    EXPECT_EQ(saved.biome.value_or(Biome()).title, "Arctic");
    EXPECT_EQ(saved.treeLine, -12.5F);
    EXPECT_FALSE(saved.snowLine);
}

} // namespace
} // namespace ridgeline::testing
