#include "core/grid/random.h"
#include "core/io/export_terrain.h"
#include "tests/core/io/elevation_fixture.h"
#include "tests/support/environment.h"

#include <nlohmann/json.hpp>

#include <cstring>
#include <sstream>

namespace ridgeline::testing {
namespace {

using Point = std::array<float, 3>;

struct Triangles {
    std::vector<Point> points;
    std::vector<std::array<float, 2>> places;
    std::vector<std::array<int, 3>> corners;
};

Triangles readGlb(const fs::path& file, nlohmann::json& json)
{
    const std::string bytes = contentsOf(file);
    std::array<std::uint32_t, 5> header{};
    std::memcpy(header.data(), bytes.data(), sizeof header);
    EXPECT_TRUE(bytes.starts_with("glTF") && header[1] == 2 && header[2] == bytes.size());
    json = nlohmann::json::parse(bytes.substr(sizeof header, header[3]));
    const auto fill = [&](auto& items, int accessor) {
        const nlohmann::json& view = json["bufferViews"][json["accessors"][accessor]["bufferView"].get<int>()];
        items.resize(view["byteLength"].get<std::size_t>() / sizeof items[0]);
        std::memcpy(items.data(), &bytes.at(sizeof header + header[3] + 8 + view.value("byteOffset", 0U)),
                    view["byteLength"]);
    };
    const nlohmann::json primitive = json["meshes"][0]["primitives"][0];
    Triangles mesh;
    fill(mesh.points, primitive["attributes"]["POSITION"]);
    fill(mesh.places, primitive["attributes"]["TEXCOORD_0"]);
    fill(mesh.corners, primitive["indices"]);
    return mesh;
}

Triangles readObj(const fs::path& file)
{
    std::istringstream text(contentsOf(file));
    text.imbue(std::locale::classic());
    Triangles mesh;
    for (std::string kind; text >> kind; text.ignore(1000, '\n'))
        if (kind == "v")
            for (float& part : mesh.points.emplace_back())
                text >> part;
        else if (kind == "f")
            for (int& corner : mesh.corners.emplace_back()) {
                text >> kind;
                corner = std::stoi(kind) - 1;
            }
    return mesh;
}

/// The mesh's height over each cell, with y up and north along -z. NaN where no triangle that faces up covers it.
Grid<float> seenFromAbove(const Triangles& mesh, const HeightField& terrain)
{
    Grid<float> heights(terrain.heights.size(), NAN);
    double area = 0;
    for (const std::array<int, 3>& corners : mesh.corners) {
        const auto on = [&](int corner) {
            return Vec2{mesh.points[corners[corner]][0], -mesh.points[corners[corner]][2]} /
                   static_cast<float>(terrain.cellSize);
        };
        const float twice = cross(on(1) - on(0), on(2) - on(0));
        EXPECT_GT(twice, 0);
        area += twice / 2;
        for (int cell = 0; cell < heights.count(); ++cell) {
            const Vec2 point{heights.positionOf(cell).x,
                             static_cast<float>(heights.height() - 1) - heights.positionOf(cell).y};
            float height = 0;
            for (int corner = 0; corner < 3; ++corner) {
                const float share = cross(on((corner + 1) % 3) - point, on((corner + 2) % 3) - point) / twice;
                height += share < 0 ? NAN : share * mesh.points[corners[corner]][1];
            }
            heights[cell] = std::isnan(height) ? heights[cell] : height;
        }
    }
    EXPECT_EQ(area, (heights.width() - 1) * (heights.height() - 1)) << "none overlap";
    return heights;
}

class Meshes : public ::testing::Test {
protected:
    DecimalComma locale;
    ScratchFolder folder;
    nlohmann::json json;
};

TEST_F(Meshes, EveryCellIsWithinTheErrorAndALargerErrorTakesFewerTriangles)
{
    for (int seed = 0; seed < 6; ++seed) {
        const HeightField terrain{simulatedHills({20 + Random(seed).below(30), 20 + 4 * seed}, seed).heights, 2.5};
        std::size_t before = std::size_t{2} * terrain.heights.count();
        for (const float error : {0.01F, 2.0F, 15.0F}) {
            exportTerrain(terrain, {}, folder / (seed % 2 == 0 ? "a.glb" : "a.obj"), {.meshError = error});
            const Triangles mesh = seed % 2 == 0 ? readGlb(folder / "a.glb", json) : readObj(folder / "a.obj");
            const Grid<float> seen = seenFromAbove(mesh, terrain);
            for (int cell = 0; cell < seen.count(); ++cell)
                ASSERT_NEAR(seen[cell], terrain.heights[cell], error + 0.001) << "seed " << seed;
            EXPECT_LT(mesh.corners.size(), before);
            before = mesh.corners.size();
        }
    }
}

TEST_F(Meshes, APlaneIsTwoTrianglesWithItsColoursOnIt)
{
    exportTerrain({ramp({50, 20}), 2}, {.colour = Grid<Rgb>({8, 4}, {9, 99, 9})}, folder / "a.glb", {Preset::Blender});
    const Triangles mesh = readGlb(folder / "a.glb", json);
    EXPECT_EQ(mesh.corners.size(), 2);
    const auto northEast = std::ranges::find(mesh.points, Point{98, 149, -38}) - mesh.points.begin();
    EXPECT_THAT(mesh.places.at(northEast), ::testing::ElementsAre(0.99F, 0.025F));
    EXPECT_EQ(json["images"][0]["mimeType"], "image/png");
    EXPECT_EQ(json["bufferViews"][json["images"][0]["bufferView"].get<int>()]["byteLength"],
              fs::file_size(folder / "a_colour.png"));
    EXPECT_EQ(json["accessors"][0]["min"], nlohmann::json::parse("[0, 100, -38]"));
}

TEST_F(Meshes, TilesMeetAtEveryCellOfTheirEdge)
{
    exportTerrain(simulatedHills({65, 33}, 1), {}, folder / "a.obj", {.tiles = {2, 1}, .meshError = 50});
    const auto seam = [&](const char* name) {
        std::set<Point> points;
        std::ranges::copy_if(readObj(folder / name).points, std::inserter(points, points.end()),
                             [](const Point& point) { return point[0] == 32 * 30; });
        return points;
    };
    EXPECT_EQ(seam("a_x0_y0.obj").size(), 33);
    EXPECT_EQ(seam("a_x0_y0.obj"), seam("a_x1_y0.obj"));
}

} // namespace
} // namespace ridgeline::testing
