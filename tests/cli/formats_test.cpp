#include "tests/cli/command_line_fixture.h"
#include "tests/support/environment.h"
#include "tests/support/tile_server.h"

#include <nlohmann/json.hpp>

namespace ridgeline::testing {
namespace {

class FormatCommands : public CommandLine {
protected:
    static nlohmann::json info(Arguments arguments)
    {
        arguments.insert(arguments.begin(), {"info", "--json"});
        return nlohmann::json::parse(run(arguments).output);
    }

    OwnFolders folders;
    DecimalComma locale;
};

TEST_F(FormatCommands, ConvertTellsTheNumbersAndItsFilesComeBackInMetres)
{
    const Outcome outcome =
        run({"convert", style, "--preset", "unity", "--maps", "normal,flow", "-o", outputs / "île.raw"});
    EXPECT_THAT(outcome.output, HasSubstr("\nResolution: 257\n"));
    EXPECT_THAT(outcome.output, HasSubstr("\nTerrain Size X: 6375.0973\n"));
    EXPECT_THAT(outcome.errors, HasSubstr("resampled from 256x256"));
    EXPECT_THAT(outputs.names(), ::testing::ElementsAre(".île.raw.exported", "île.raw", "île.raw.json", "île_flow.png",
                                                        "île_import.cs", "île_normal.png", "île_scene.json"));
    EXPECT_NEAR(info({outputs / "île.raw"})["max"], info({style})["max"], 3);

    expectFailure(run({"convert", style, "--preset", "unity", "-o", output}), 1, ".raw or .r16");
    expectFailure(run({"convert", style, "--preset", "unity", "--size", "512", "-o", outputs / "a.raw"}), 1, "513");
    expectFailure(run({"convert", style, "--preset", "quake", "-o", output}), 2, "unreal");
    expectFailure(run({"convert", style, "--maps", "normal,", "-o", output}), 2, "--maps");
    EXPECT_EQ(outputs.names().size(), 7);
}

TEST_F(FormatCommands, FlagsCorrectTheFileThatTheyFollow)
{
    ASSERT_EQ(run({"convert", style, "-o", inputs / "bare.r16"}).status, 0);
    std::filesystem::remove(inputs / "bare.r16.json");
    const std::string bare = inputs / "bare.r16";
    const nlohmann::json facts = info({bare, "--cell-size", "2.5", "--heights", "-7,28", "--crop", "6,0,250,99",
                                       "--raw-size", "256", "--raw-type", "uint16", "--byte-order", "little"});
    EXPECT_EQ(
        facts,
        nlohmann::json::parse(
            R"({"width": 250, "height": 99, "cell_size": 2.5, "min": -7, "max": 28, "voids_filled": 0, "notes": []})"));
    expectFailure(run({"info", bare, "--heights", "28,-7"}), 2, "lower height comes first");

    ASSERT_EQ(run(synth({"--style", bare, "--cell-size", "7", "--size", "64"})).status, 0);
    EXPECT_EQ(info({output})["cell_size"], 7);
    ASSERT_EQ(run(synth({"--style", style, "--base", bare, "--cell-size", "9"})).status, 0);
    EXPECT_EQ(info({output})["cell_size"], 9);
}

TEST_F(FormatCommands, AnImportedPlaceLastsThroughAProjectToAGis)
{
    const std::string base =
        writeRaster(inputs / "base.tif", {.bands = {simulatedHills({128, 96}, 2).heights},
                                          .transform = GeoTransform{500000, 30, 0, 4000000, 0, -30},
                                          .system = "EPSG:32611"});
    ASSERT_EQ(run(synth({"--base", base, "--save-project", outputs / "a.ridge"})).status, 0);
    ASSERT_EQ(run({"build", outputs / "a.ridge", "--preset", "gis", "--size", "64", "-o", output}).status, 0);
    EXPECT_EQ(decodeRaster(output).transform, (GeoTransform{500000, 60, 0, 4000000, 0, -60}));
    EXPECT_THAT(contentsOf(output), HasSubstr("UTM zone 11N"));
}

TEST_F(FormatCommands, StylesAreAddedListedUsedAndRemoved)
{
    EXPECT_THAT(run({"styles", "--add", style, "--title", "Côte d'Or", "--credit", "Simulated"}).output,
                StartsWith("côte-d-or: added"));
    EXPECT_THAT(run({"styles"}).output, HasSubstr("\ncôte-d-or\tCôte d'Or\tSimulated\n"));
    EXPECT_EQ(synthesised({"--style", "côte-d-or", "--size", "64"}), synthesised({"--size", "64"}));
    expectFailure(run({"styles", "--remove", "alpine"}), 1, "not in your own folder");
    expectFailure(run({"styles", "--remove", style}), 1, "not in your own folder");
    EXPECT_EQ(run({"styles", "--remove", "côte-d-or"}).status, 0);
    EXPECT_THAT(run({"styles"}).output, ::testing::Not(HasSubstr("Côte")));
}

TEST_F(FormatCommands, FetchMakesAStyleOrAFileWithItsCredit)
{
    const TileServer server;
    const Variable address("RIDGELINE_TILES", server.address());
    EXPECT_THAT(run({"fetch", "--list"}).output, HasSubstr("guilin\t"));
    expectFailure(run({"fetch", "atlantis"}), 1, "not in the list");
    expectFailure(run({"fetch", "fuji", "-o", outputs / "nowhere/a.tif"}), 1, "folder does not exist");
    EXPECT_EQ(server.requests(), 0);

    EXPECT_THAT(run({"fetch", "fuji", "--size", "256"}).output,
                ::testing::AllOf(StartsWith("fuji: added"), HasSubstr("Credit: ")));
    EXPECT_THAT(run({"styles"}).output, HasSubstr("Mount Fuji, Japan\tTerrain Tiles"));
    ASSERT_EQ(run(synth({"--style", "fuji", "--size", "64", "--preset", "blender", "-o", outputs / "a.exr"})).status,
              0);
    EXPECT_THAT(contentsOf(outputs / "a.exr.json"), HasSubstr("Kartverket"));

    ASSERT_EQ(run({"fetch", "-33.9,18.4", "--km", "10", "--size", "128", "-o", output}).status, 0);
    const nlohmann::json facts = info({output});
    EXPECT_NEAR(facts["width"].get<double>() * facts["cell_size"].get<double>(), 10'000, 100);
    EXPECT_THAT(contentsOf(output), HasSubstr("Kartverket"));
}

} // namespace
} // namespace ridgeline::testing
