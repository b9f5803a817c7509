#include "core/grid/resample.h"
#include "core/project/pipeline.h"
#include "core/project/project_file.h"
#include "tests/cli/command_line_fixture.h"

#include <nlohmann/json.hpp>

#include <fstream>

namespace ridgeline::testing {
namespace {

class RoadCommands : public CommandLine {
protected:
    std::string geoJson(const char* name, const std::string& type, const std::string& coordinates,
                        const std::string& properties = "{}")
    {
        return writeFile(inputs / name, R"({"type":"Feature","properties":)" + properties + R"(,"geometry":{"type":")" +
                                            type + R"(","coordinates":)" + coordinates + "}}");
    }

    Outcome roads(const std::string& coordinates, const std::string& properties, const Arguments& more = {})
    {
        Arguments arguments{"roads", hill,  "--roads", geoJson("routes.geojson", "LineString", coordinates, properties),
                            "-o",    output};
        arguments.insert(arguments.end(), more.begin(), more.end());
        return run(arguments);
    }

    /// 640 m a side, rising 1 in 5 to the north.
    std::string hill =
        writeRaster(inputs / "hill.tif",
                    {.bands = {tabulate({160, 160}, [](int, int y) { return 0.8F * static_cast<float>(159 - y); })},
                     .transform = GeoTransform{0, 4, 0, 640, 0, -4}});
};

TEST_F(RoadCommands, ARoadAndAPadComeBackInWorldMetresWithTheirMapAndMaterial)
{
    const std::string pad =
        geoJson("pads.geojson", "Polygon", "[[[20,560],[80,560],[80,620],[20,620],[20,560]]]", R"({"level":111})");
    const Outcome outcome = roads("[[300,50],[400,500]]", R"({"width":8,"max_grade":0.08})",
                                  {"--pads", pad, "--wetness", "0", "--maps", "roads,splat"});
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    const Grid<float> heights = decodeRaster(output).bands.at(0);
    const Grid<float> mask = decodeRaster(outputs / "out_roads.png").bands.at(0);
    const Grid<float> material = decodeRaster(outputs / "out_splat3.png").bands.at(0);
    EXPECT_EQ(nlohmann::json::parse(std::ifstream(outputs / "out_materials.json"))["materials"].at(8), "road");
    EXPECT_EQ(heights(12, 12), 111);
    EXPECT_EQ(material(12, 12), 255);

    const auto feature = nlohmann::json::parse(std::ifstream(outputs / "out_roads.geojson"))["features"].at(0);
    const auto points = feature["geometry"]["coordinates"].get<std::vector<std::array<float, 3>>>();
    EXPECT_EQ(feature["properties"]["width"], 8);
    EXPECT_NEAR(points.front()[0], 300, 0.01);
    EXPECT_NEAR(points.back()[1], 500, 0.01);
    for (std::size_t index = 1; index < points.size(); ++index) {
        const auto [x, y, z] = points[index];
        const Vec2 cell{x / 4 - 0.5F, (640 - y) / 4 - 0.5F};
        ASSERT_LT(std::abs(z - points[index - 1][2]) / std::hypot(x - points[index - 1][0], y - points[index - 1][1]),
                  0.0805);
        ASSERT_NEAR(sampleBilinear(heights, cell), z, 0.5);
        ASSERT_GT(std::min(mask.nearest(cell), material.nearest(cell)), 128);
    }
}

TEST_F(RoadCommands, WhatCannotBeBuiltIsNamedAndNothingIsWritten)
{
    expectFailure(roads("[[300,50],[400,900]]", "{}"), 1, "feature 1 has its point 2 off the map");
    expectFailure(roads("[[300,50],[400,500]]", R"({"max_grade":12})"), 1, "max_grade");
    expectFailure(roads("[[300,50],[300,50]]", "{}"), 1, "road 1 has no way");
    expectFailure(run({"roads", hill, "-o", output}), 2, "--roads");
    EXPECT_TRUE(outputs.names().empty());
}

TEST_F(RoadCommands, AWorldKeepsItsPadsLevelUnderItsExtraDetail)
{
    Project project{.styles = {findStyle("hills")}, .layout = {{64, 64}}};
    project.earthworks.pads = {{{{0.3F, 0.3F}, {0.6F, 0.3F}, {0.6F, 0.6F}, {0.3F, 0.6F}}}};
    writeProject(Pipeline().complete(project).project, inputs / "p.ridge");
    ASSERT_EQ(run({"build", inputs / "p.ridge", "--world", "256", "-o", output}).status, 0);
    EXPECT_LT(rangeOf(decodeRaster(output).bands.at(0).cropped({82, 82, 148, 148})).span(), 1e-3);
}

} // namespace
} // namespace ridgeline::testing
