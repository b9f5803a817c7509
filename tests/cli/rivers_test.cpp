#include "tests/cli/command_line_fixture.h"
#include "tests/support/rivers.h"

#include <nlohmann/json.hpp>

#include <fstream>
#include <sstream>

namespace ridgeline::testing {
namespace {

using Json = nlohmann::json;

class RiverCommands : public CommandLine {
protected:
    std::string linesFile(const std::string& text)
    {
        std::ofstream(inputs / "lines.geojson") << text;
        return inputs / "lines.geojson";
    }

    static std::string lineThrough(const std::string& coordinates, const std::string& properties = "{}")
    {
        return R"({"type":"Feature","properties":)" + properties +
               R"(,"geometry":{"type":"LineString","coordinates":)" + coordinates + "}}";
    }

    static std::string collectionOf(const std::string& features)
    {
        return R"({"type":"FeatureCollection","features":[)" + features + "]}";
    }

    [[nodiscard]] Json exportedRivers() const { return Json::parse(std::ifstream(outputs / "out_rivers.geojson")); }

    std::string valley = terrainFile("valley.tif", straightValley({81, 200}, 0.2F, 1.5F).heights);
};

TEST_F(RiverCommands, ADrawnLineComesBackAsARiverInWorldMetres)
{
    const std::string file = linesFile(collectionOf(lineThrough("[[100,600],[500,520],[900,600]]", R"({"width":9})")));
    const Grid<float> heights =
        synthesised({"--extent", "1000", "--size", "500", "--rivers", file, "--wetness", "0", "--maps", "rivers"});
    const Grid<float> picture = decodeRaster(outputs / "out_rivers.png").bands.at(0);
    ASSERT_EQ(picture.size(), heights.size());
    const Json rivers = exportedRivers();
    ASSERT_EQ(rivers["features"].size(), 1);
    const Json& feature = rivers["features"][0];
    EXPECT_EQ(feature["properties"]["widths"].size(), feature["geometry"]["coordinates"].size());
    EXPECT_NEAR(feature["properties"]["width"].get<double>(), 9, 1);
    Line line;
    double last = 1e9;
    for (const Json& point : feature["geometry"]["coordinates"]) {
        line.push_back({point[0], point[1]});
        const Vec2 cell{line.back().x / 2 - 0.5F, (750 - line.back().y) / 2 - 0.5F};
        ASSERT_LE(point[2].get<double>(), last);
        last = point[2];
        ASSERT_GT(picture.nearest(cell), 100);
        ASSERT_NEAR(heights.nearest(cell), last, 3);
    }
    for (const Vec2 point : {Vec2{100, 600}, {500, 520}, {900, 600}})
        EXPECT_LT(distanceTo({line}, point), 25);
}

TEST_F(RiverCommands, AnyTerrainHasRiversAndKeepsItsHeights)
{
    ASSERT_EQ(run({"convert", valley, "--maps", "rivers", "-o", output}).status, 0);
    EXPECT_EQ(decodeRaster(output).bands, decodeRaster(valley).bands);
    const Json mouth = exportedRivers()["features"].at(0)["geometry"]["coordinates"].back();
    EXPECT_EQ(mouth, Json::parse("[1012.5, 12.5, 0]"));
}

TEST_F(RiverCommands, AMeshHasItsWaterFacingUp)
{
    ASSERT_EQ(run({"synth", "--base", valley, "--style", style, "--lake", "40,120,30", "--maps", "rivers", "-o",
                   outputs / "out.obj"})
                  .status,
              0);
    const double level = exportedRivers()["lakes"].at(0)["level"];
    std::ifstream file(outputs / "out.obj");
    std::vector<std::array<float, 3>> vertices;
    int onLake = 0;
    int onRivers = 0;
    bool isWater = false;
    for (std::string text; std::getline(file, text);) {
        std::istringstream words(text.substr(2));
        isWater |= text == "o water";
        if (text.starts_with("v ")) {
            auto& [x, y, z] = vertices.emplace_back();
            words >> x >> y >> z;
        } else if (text.starts_with("f ") && isWater) {
            std::array<Vec2, 3> corners;
            std::string corner;
            for (Vec2& point : corners) {
                words >> corner;
                point = {vertices.at(std::stoi(corner) - 1)[0], -vertices.at(std::stoi(corner) - 1)[2]};
            }
            ASSERT_GT(cross(corners[1] - corners[0], corners[2] - corners[0]), 0);
            ++(std::abs(vertices[std::stoi(corner) - 1][1] - level) < 0.001 ? onLake : onRivers);
        }
    }
    EXPECT_GT(onLake, 10);
    EXPECT_GT(onRivers, 500);
    ASSERT_EQ(run({"convert", valley, "--maps", "rivers", "-o", outputs / "out.gltf"}).status, 0);
    EXPECT_EQ(Json::parse(std::ifstream(outputs / "out.gltf"))["nodes"].at(1)["name"], "water");
}

TEST_F(RiverCommands, BadGeoJsonNamesTheFeatureAndTheCause)
{
    const std::string good = lineThrough("[[100,600],[5000,900]]") + ',';
    std::string many;
    for (int count = 0; count < mostDrawnRivers; ++count)
        many += good;
    for (const auto& [text, cause] : std::initializer_list<std::pair<std::string, const char*>>{
             {"", "is not JSON"},
             {"[1, 2]", "is not GeoJSON"},
             {std::string(5000, '['), "nested more than"},
             {collectionOf(""), "has no lines"},
             {R"({"type":"Point","coordinates":[1,2]})", "feature 1 is a Point"},
             {collectionOf(good + "7"), "feature 2 has no \"geometry\""},
             {collectionOf(good + lineThrough("[[1,2]]", R"({"name":"Tweed\n"})")),
              "feature 2 (\"Tweed \") needs a list of from 2"},
             {collectionOf(good + lineThrough(R"([[1,2],[3,"4"]])")), "feature 2 needs two numbers for point 2"},
             {collectionOf(good + lineThrough("[[1,2],[1e300,4]]")), "feature 2 has a point that is far off the map"},
             {lineThrough("[[1,2],[3000,4]]", R"({"width":-1})"),
              "feature 1 needs a number from 0.5 to 5000 for \"width\""},
             {lineThrough("[[-119.6,37.7],[-119.5,37.75]]"), "look like degrees"},
             {collectionOf(many + lineThrough("[[1,2],[3000,4]]")), "feature 65 is one line too many"}}) {
        expectFailure(run(synth({"--rivers", linesFile(text)})), 1, cause);
        EXPECT_FALSE(std::filesystem::exists(output));
    }
}

TEST_F(RiverCommands, SayWhatBecameOfAnAwkwardLine)
{
    const Outcome outcome =
        run(synth({"--rivers", linesFile(R"({"type":"MultiLineString","coordinates":[[[-900,600],[5000,900]]]})")}));
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.errors, HasSubstr("river 1 leaves the map"));
}

TEST_F(RiverCommands, ASkylineLeavesTheSeaAndLockedGroundAlone)
{
    const Grid<float> hills = simulatedHills({200, 200}, 3).heights;
    const float lowest = rangeOf(hills).min;
    const Grid<float> coast =
        tabulate(hills.size(), [&](int x, int y) { return x < 70 ? 0 : 1 + 0.2F * (hills(x, y) - lowest); });
    const Rect locked{120, 0, 130, 200};
    const std::string locks = sketchFile(
        "locks.png", tabulate(hills.size(), [&](int x, int y) { return locked.contains(x, y) ? 255.0F : 0.0F; }));
    std::ofstream(inputs / "views.json")
        << R"({"views":[{"eye":[2500,200,150],"heading":0,"pitch":0,"fov":50,"image":[1920,1080],
        "strokes":[[[500,520],[950,380],[1400,520]]]}]})";
    ASSERT_EQ(run({"silhouette", terrainFile("coast.tif", coast), "--views", inputs / "views.json", "--lock", locks,
                   "-o", output})
                  .status,
              0);
    const Grid<float> result = decodeRaster(output).bands.at(0);
    EXPECT_GT(largestDifference(result, coast), 100);
    for (const Rect kept : {Rect{0, 0, 70, 200}, locked})
        EXPECT_EQ(result.cropped(kept), coast.cropped(kept));
}

} // namespace
} // namespace ridgeline::testing
