#include "tests/cli/command_line_fixture.h"

namespace ridgeline::testing {
namespace {

TEST_F(CommandLine, AFinishedMapHasWaterARoadContoursAndATrueScaleBar)
{
    const Grid<float> cone = tabulate(
        {160, 120}, [](int x, int y) { return std::max(0.0F, 500 - 10 * length(cellCentre(x - 80, y - 60))); });
    const std::string road =
        writeFile(inputs / "road.geojson", R"({"type":"LineString","coordinates":[[1500,2000],[2500,2000]]})");
    const std::string picture = outputs / "map.png";
    const Arguments common{
        "preview", terrainFile("cone.tif", cone), "--finished", "--size", "960", "--wetness", "0", "-o", picture};
    const auto drawn = [&](Arguments more) {
        more.insert(more.begin(), common.begin(), common.end());
        EXPECT_EQ(run(more).status, 0);
        return decodeRaster(picture).bands;
    };
    const std::vector<Grid<float>> map = drawn({"--roads", road});
    const Grid<float>& red = map.at(0);
    const int margin = (red.width() - 960) / 2;
    EXPECT_GT(map[2](margin + 20, margin + 20), red(margin + 20, margin + 20) + 40); // the sea
    EXPECT_GT(red(margin + 480, margin + 240), 220);                                 // the road, 1000 m from the north
    EXPECT_GT(red(margin + 330, margin + 250),
              red(margin + 630, margin + 470) + 20); // the light is from the north-west
    EXPECT_NE(drawn({"--roads", road, "--contours", "0"}), map);
    // The land is 4 km on 960 pixels, so a bar of 1 km has 240.
    const std::span row(red.row(margin + 720 + 20), static_cast<std::size_t>(red.width()) / 2);
    const auto isInk = [](float level) { return level < 150; };
    EXPECT_NEAR(std::find_if(row.rbegin(), row.rend(), isInk).base() - std::ranges::find_if(row, isInk), 240, 2);
    expectFailure(run({"preview", style, "--contours", "5", "-o", picture}), 2, "--finished");
}

} // namespace
} // namespace ridgeline::testing
