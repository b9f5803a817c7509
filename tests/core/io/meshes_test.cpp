#include "core/grid/gradient.h"
#include "core/grid/random.h"
#include "core/grid/resample.h"
#include "core/io/export/mesh.h"
#include "core/io/export_terrain.h"
#include "core/types/place.h"
#include "tests/core/io/elevation_fixture.h"
#include "tests/support/environment.h"

#include <Eigen/Geometry>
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

TEST_F(Meshes, TheNormalMapGivesACoarseMeshTheSlopesOfItsCells)
{
    const HeightField terrain = simulatedHills({60, 50}, 4);
    const ExportPlan plan = planExport({{60, 50}, 30, {0, 1}}, {}, HeightmapFormat::Glb);
    const exporting::Mesh mesh = exporting::meshOf(terrain.heights, allOf({60, 50}), plan, 40, {});
    const Grid<Vec2> slopes = tabulate({60, 50}, [&](int x, int y) { return riseAt(terrain.heights, x, y) / 30; });
    const Grid<Rgb> map = exporting::bakeNormals(mesh, slopes);
    for (std::size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
        // As glTF says: the bitangent is the normal crossed with the tangent.
        const auto vectorOf = [](const Point& own) { return Eigen::Vector3f(own[0], own[1], own[2]); };
        const Eigen::Vector3f normal = vectorOf(mesh.normals[vertex]);
        const Eigen::Vector3f tangent = vectorOf(exporting::tangentOf(mesh.normals[vertex]));
        const int cell = cellAt({mesh.places[vertex][0], mesh.places[vertex][1]}, map.size());
        const auto part = [](float level) { return level / 127.5F - 1; };
        const Eigen::Vector3f shaded = tangent * part(map[cell].red) + normal.cross(tangent) * part(map[cell].green) +
                                       normal * part(map[cell].blue);
        EXPECT_LT((shaded - Eigen::Vector3f(-slopes[cell].x, 1, -slopes[cell].y).normalized()).norm(), 0.02);
    }
}

TEST_F(Meshes, LevelsOfDetailGetCoarserAndPlantsShareTheirMeshes)
{
    const HeightField terrain{mapCells([](float height) { return height / 20; }, simulatedHills({64, 64}, 2).heights),
                              3};
    exportTerrain(terrain, {}, folder / "a.glb",
                  {.maps = std::set{MapKind::Plants, MapKind::Normal}, .meshError = 0.1F, .levelsOfDetail = 3});
    std::size_t before = 0;
    for (const char* name : {"a_lod2.glb", "a_lod1.glb", "a.glb"}) {
        const std::size_t triangles = readGlb(folder / name, json).corners.size();
        EXPECT_GT(triangles, 1.5 * static_cast<double>(before));
        EXPECT_TRUE(json["materials"][0].contains("normalTexture"));
        before = triangles;
    }
    const std::string list = contentsOf(folder / "a_plants.csv");
    EXPECT_EQ(json["nodes"][1]["children"].size(), std::ranges::count(list, '\n') - 1);
    EXPECT_LE(json["meshes"].size(), 4U);
    for (const int plant : json["nodes"][1]["children"]) {
        const Point at = json["nodes"][plant]["translation"];
        ASSERT_NEAR(at[1], sampleBilinear(terrain.heights, {at[0] / 3, 63 + at[2] / 3}), 0.01);
    }
    EXPECT_THAT(errorFrom([&] { exportTerrain(terrain, {}, folder / "a.png", {.levelsOfDetail = 2}); }),
                HasSubstr("only a mesh"));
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
