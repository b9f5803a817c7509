#include "core/grid/masks.h"
#include "core/project/project_file.h"
#include "tests/cli/command_line_fixture.h"
#include "tests/support/maps.h"
#include "tests/support/tile_server.h"

namespace ridgeline::testing {
namespace {

using ::testing::Not;

class DrawnMaps : public CommandLine {
protected:
    /// Makes a terrain of a map's size, and holds it to the figures of the manual.
    void expectTerrainOf(const std::string& map, const Mask& sea, const Mask& range)
    {
        const Outcome outcome = run({"synth", "--map", map, "--style", "hills", "--summit", "900", "-o", output});
        ASSERT_EQ(outcome.status, 0) << outcome.errors;
        const Grid<float> heights = decodeRaster(output).bands.at(0);
        ASSERT_EQ(heights.size(), sea.size());
        EXPECT_GT(countMarked(
                      maskOf([](float height, std::uint8_t wet) { return (height <= 0) == (wet != 0); }, heights, sea)),
                  0.95 * sea.count());
        const float high = Distribution(heights, maskOf(std::logical_not<>(), sea)).quantile(0.7F);
        EXPECT_GT(
            countMarked(maskOf([&](float height, std::uint8_t so) { return so && height > high; }, heights, range)),
            0.85 * countMarked(range));
    }

    SimulatedMap inked = simulatedMap({.dressed = true});
    std::string file = writeColourPng(inputs / "map.png", inked.picture);
};

TEST_F(DrawnMaps, AMapBecomesItsSeaAndItsRange)
{
    expectTerrainOf(file, inked.sea, inked.range);
}

TEST_F(DrawnMaps, SoDoTheSampleMaps)
{
    const auto folder = realData("awkward");
    if (!folder)
        GTEST_SKIP();
    const Raster answer = decodeRaster(*folder / "map_answer.png");
    const auto marked = [&](int band) {
        return maskOf([](float level) { return level > 128; }, answer.bands.at(band));
    };
    for (const char* name : {"map_coloured.jpg", "map_inked.png"})
        expectTerrainOf(*folder / name, marked(2), marked(0));
}

TEST_F(DrawnMaps, CorrectionsAndThePictureReachTheProject)
{
    const std::string project = outputs / "map.ridge";
    const std::string reading = outputs / "reading.png";
    const Arguments common{"synth", "--map", file, "--style", style, "--size", "180x128", "-o", output};
    const auto with = [&](const Arguments& more) {
        Arguments all = common;
        all.insert(all.end(), more.begin(), more.end());
        return run(all);
    };
    const Vec2 river = inked.river[40];
    const Outcome outcome = with(
        {"--map-mark", std::to_string(std::lround(river.x)) + ',' + std::to_string(std::lround(river.y)) + ",nothing",
         "--map-reading", reading, "--save-project", project});
    EXPECT_THAT(outcome.errors, HasSubstr("an inked map"));
    EXPECT_THAT(outcome.errors, HasSubstr("rivers: 0"));
    EXPECT_EQ(*readProject(project).reference.picture, inked.picture);
    EXPECT_EQ(decodeRaster(reading).bands.at(0).size(), simulatedMapSize);
    expectFailure(with({"--map-mark", "950,10,water"}), 1, "outside it");
    expectFailure(with({"--map-mark", "5,10,lava"}), 2, "lava");
    expectFailure(with({"--map-reading", file}), 1, "map.png");
}

TEST_F(DrawnMaps, AMapAsASketchAndASquaredDrawingGetNotes)
{
    const std::string notes = run(synth({"--sketch", file, "--size", "128"})).errors;
    EXPECT_THAT(notes, HasSubstr("--map"));
    EXPECT_THAT(notes, HasSubstr("--size 128x91"));
    EXPECT_THAT(run(synth({"--size", "128x96"})).errors, Not(HasSubstr("--")));
}

TEST_F(CommandLine, ASeaFloorIsUnderWaterAndComesOutAsItWentIn)
{
    const Grid<float> hills = simulatedHills({128, 128}, 2).heights;
    const float middle = Distribution(hills).quantile(0.5F);
    const Grid<float> shelf = tabulate(
        hills.size(), [&](int x, int y) { return (hills(x, y) - middle) / 4 + static_cast<float>(6 * (x - 50)); });
    const std::string survey = terrainFile("shelf.tif", shelf);
    ASSERT_EQ(run({"convert", survey, "--maps", "water", "-o", output}).status, 0);
    EXPECT_EQ(decodeRaster(output).bands.at(0), shelf);
    EXPECT_EQ(decodeRaster(outputs / "out_water.png").bands.at(0)(10, 60), 255);
    ASSERT_EQ(run({"convert", survey, "--flat-sea", "-o", output}).status, 0);
    EXPECT_EQ(decodeRaster(output).bands.at(0)(10, 60), 0);

    const std::string project = outputs / "coast.ridge";
    ASSERT_EQ(run({"synth", "--base", survey, "--style", style, "--pin", "120,60,500", "--save-project", project, "-o",
                   output})
                  .status,
              0);
    EXPECT_EQ(readProject(project).terrain->heights(10, 60), 0);
    ASSERT_EQ(run({"build", project, "-o", output}).status, 0);
    EXPECT_EQ(decodeRaster(output).bands.at(0)(10, 60), shelf(10, 60));
}

TEST_F(CommandLine, AFetchedGeoTiffKnowsWhereItLies)
{
    const TileServer server;
    ASSERT_EQ(
        run({"fetch", "46.5,11.9", "--size", "128", "--no-cache", "--address", server.address(), "-o", output}).status,
        0);
    const Georeference place = readElevation(output).place.value_or(Georeference());
    EXPECT_THAT(place.system, HasSubstr("Mercator"));
    EXPECT_NEAR(place.transform[0] + place.transform[1] * place.size.width / 2, 11.9 * 111'319.5, 400);
}

TEST_F(CommandLine, TheCorrectionsOfAwkwardFilesHaveFlags)
{
    const std::string points = writeFile(inputs / "points.txt", "700 0 0\n800 0 10\n0 10 0\n900 10 10\n");
    const Outcome outcome =
        run({"info", points, "--columns", "2,3,1", "--unit", "centimetres", "--no-data", "0", "--sea-level", "none"});
    EXPECT_THAT(outcome.output, HasSubstr("min 7\nmax 9\nvoids_filled 1"));
    const std::string raw = writeFile(inputs / "a.raw", "head\1xy\2xy\3xy\4xy");
    EXPECT_THAT(run({"info", raw, "--raw-skip", "4", "--raw-channels", "3", "--raw-size", "2"}).output,
                HasSubstr("width 2\nheight 2"));
    EXPECT_THAT(
        run({"info", writeColourPng(inputs / "code.png", Grid<Rgb>({4, 4}, {0, 1, 4})), "--colour-code", "-10,0.5"})
            .output,
        HasSubstr("max 120"));
    expectFailure(run({"info", points, "--no-data", "some"}), 2, "neither a number nor none");
}

} // namespace
} // namespace ridgeline::testing
