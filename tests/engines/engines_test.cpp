#include "core/grid/parallel.h"
#include "core/io/export_terrain.h"
#include "core/io/files/paths.h"
#include "core/io/files/platform.h"
#include "tests/support/process.h"
#include "tests/support/rasters.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <sstream>

// Exports that are imported into the real programs. Each test is skipped where its program is missing.
namespace ridgeline::testing {
namespace {

namespace fs = std::filesystem;
using Numbers = std::vector<double>;
using ::testing::DoubleNear;
using ::testing::Pointwise;

const fs::path probes = RIDGELINE_PROBES;
const std::string awkwardName = "it's \"a\" 山 $(x) %s\\\n#1";

bool isInstalled(const char* program)
{
    return std::ranges::any_of(pathsIn(environmentVariable("PATH")),
                               [&](const fs::path& folder) { return fs::exists(folder / program); });
}

/// A slope with one summit off its middle, a sea in its south-west corner, and another colour in each quarter.
class Engines : public ::testing::Test {
protected:
    static constexpr double cell = 4; ///< metres
    static constexpr std::array<Rgb, 4> quarters{{{200, 30, 30}, {30, 200, 30}, {30, 30, 200}, {200, 200, 30}}};

    void exportLand(const std::string& name, ExportOptions options, Size size = {129, 65})
    {
        terrain = {tabulate(size,
                            [](int x, int y) {
                                const float cone = std::max(0.0F, 60 - 2 * length(cellCentre(x - 90, y - 20)));
                                return 0.25F * static_cast<float>(x) - 0.125F * static_cast<float>(y) + cone;
                            }),
                   cell};
        const Grid<Rgb> colour = tabulate({40, 20}, [](int x, int y) { return quarters[y / 10 * 2 + x / 20]; });
        options.maps = {sceneMaps.begin(), sceneMaps.end()};
        options.maps->insert(MapKind::Normal);
        exported = exportTerrain(terrain, {.colour = colour, .seaLevel = -2}, folder / name, options);
    }

    static nlohmann::json probe(const std::vector<std::string>& command)
    {
        const Outcome outcome = Process(command).wait();
        const std::size_t start = outcome.output.find("PROBE ");
        if (start == std::string::npos)
            throw std::runtime_error(outcome.output + outcome.errors);
        return nlohmann::json::parse(outcome.output.substr(start + 6, outcome.output.find('\n', start) - start - 6));
    }

    nlohmann::json probeBlender()
    {
        return probe({"blender", "--background", "--factory-startup", "-P", exported.importers.at(0), "-P",
                      probes / "probe_blender.py"});
    }

    nlohmann::json probeGodot()
    {
        writeFile(folder / "project.godot", "[application]\n");
        fs::copy(probes / "probe_godot.gd", folder.path());
        return probe({"env", "XDG_DATA_HOME=" + toUtf8(home.path()), "LC_ALL=C.UTF-8", "xvfb-run", "--auto-servernum",
                      "timeout", "120", "godot3", "--no-window", "--audio-driver", "Dummy", "--resolution", "64x64",
                      "--path", folder.path(), "--script", "probe_godot.gd"});
    }

    [[nodiscard]] Numbers inWorld(int x, int y) const
    {
        return {(x + 0.5) * cell, (terrain.heights.height() - y - 0.5) * cell, terrain.heights(x, y)};
    }

    /// Each tree is its place, its scale, and radians anticlockwise.
    void expectTrees(const std::vector<Numbers>& trees) const
    {
        std::vector<Numbers> listed;
        for (const fs::path& file : exported.companions) {
            std::istringstream lines(file.extension() == ".csv" ? contentsOf(file) : "");
            for (std::string line; std::getline(lines, line);)
                if (line.starts_with("tree,"))
                    listed.push_back(nlohmann::json::parse('[' + line.substr(5) + ']').get<Numbers>());
        }
        ASSERT_GT(listed.size(), 50U);
        ASSERT_EQ(trees.size(), listed.size());
        for (const Numbers& tree : {listed.front(), listed[listed.size() / 2], listed.back()}) {
            const Numbers found = std::ranges::min(
                trees, {}, [&](const Numbers& own) { return std::hypot(own[0] - tree[0], own[1] - tree[1]); });
            EXPECT_THAT(std::span(found).first(4),
                        Pointwise(DoubleNear(0.02), Numbers(tree.begin(), tree.begin() + 4)));
            EXPECT_NEAR(std::remainder(found[4] * 180 / std::numbers::pi + tree[4], 360), 0, 0.5);
        }
    }

    void expectWhole(const nlohmann::json& scene, const std::string& title, double error = 0.02) const
    {
        EXPECT_EQ(scene["title"], title);
        EXPECT_THAT(scene["summit"].get<Numbers>(), Pointwise(DoubleNear(error), inWorld(90, 20)));
        for (int corner = 0; corner < 4; ++corner) {
            EXPECT_THAT(scene["corners"][corner].get<Numbers>(),
                        Pointwise(DoubleNear(error), inWorld(corner % 2 * 128, corner / 2 * 64)));
            const Rgb colour = quarters[corner];
            EXPECT_THAT(scene["colours"][corner].get<Numbers>(),
                        Pointwise(DoubleNear(2), Numbers{1.0 * colour.red, 1.0 * colour.green, 1.0 * colour.blue}));
        }
        EXPECT_LE(scene["water"].get<double>(), -1.99);
        expectTrees(scene["trees"]);
    }

    ScratchFolder folder;
    ScratchFolder home;
    HeightField terrain;
    Exported exported;
};

TEST_F(Engines, BlenderBuildsAHeightmapUnderAnyName)
{
    if (!isInstalled("blender"))
        GTEST_SKIP();
    exportLand(awkwardName + ".exr", {.preset = Preset::Blender, .tiles = {2, 2}});
    expectWhole(probeBlender(), awkwardName);
}

TEST_F(Engines, BlenderBuildsAMesh)
{
    if (!isInstalled("blender"))
        GTEST_SKIP();
    for (const char* name : {"isle.glb", "isle.obj"}) {
        exportLand(name, {Preset::Blender});
        expectWhole(probeBlender(), "isle");
    }
}

TEST_F(Engines, GodotBuildsAPaddedHeightmap)
{
    if (!isInstalled("godot3") || !isInstalled("xvfb-run"))
        GTEST_SKIP();
    const std::string name = "it's \"a\" 山 $(x) %s #1";
    exportLand(name + ".exr", {.preset = Preset::Godot, .fit = Fit::Pad});
    expectWhole(probeGodot(), name, 0.05);
}

TEST_F(Engines, GodotBuildsRawTiles)
{
    if (!isInstalled("godot3") || !isInstalled("xvfb-run"))
        GTEST_SKIP();
    exportLand("isle.r16", {.preset = Preset::Godot, .fit = Fit::Tile});
    EXPECT_EQ(exported.tiles.size(), 2U);
    expectWhole(probeGodot(), "isle", 0.05);
}

TEST_F(Engines, UnrealsScriptPutsTheSummitAndThePlantsInTheirPlacesOnAMock)
{
    if (!isInstalled("python3"))
        GTEST_SKIP();
    exportLand(awkwardName + ".png", {.preset = Preset::Unreal, .size = {127, 127}, .fit = Fit::Pad}, {127, 64});
    const nlohmann::json scene = probe({"python3", probes / "probe_unreal.py", exported.importers.at(0)});
    const Numbers scale = scene["scale"];
    const Numbers location = scene["location"];
    const int row = 20 + 127 - 64;
    const double level = decodeRaster(exported.tiles.at(0)).bands.at(0)(90, row);
    EXPECT_THAT((Numbers{(location[0] + 90 * scale[0]) / 100, -(location[1] + row * scale[1]) / 100,
                         (location[2] + (level - 32768) / 128 * scale[2]) / 100}),
                Pointwise(DoubleNear(0.005), inWorld(90, 20)));
    expectTrees(scene["trees"]);
}

TEST_F(Engines, UnitysScriptHasNoneOfAnAwkwardNameInIt)
{
    exportLand(awkwardName + ".raw", {.preset = Preset::Unity, .fit = Fit::Tile});
    EXPECT_THAT(contentsOf(exported.importers.at(0)),
                ::testing::ContainsRegex("public class Ridgeline_it_s__a_[_0-9xs]+\n"));
    EXPECT_EQ(nlohmann::json::parse(contentsOf(folder / (awkwardName + "_scene.json")))["title"], awkwardName);
    if (isInstalled("mcs")) {
        fs::copy(exported.importers.at(0), folder / "plain.cs");
        const Outcome parsed = Process({"mcs", "-d:UNITY_EDITOR", "--parse", folder / "plain.cs"}).wait();
        EXPECT_EQ(parsed.status, 0) << parsed.errors;
    }
}

TEST_F(Engines, KhronossValidatorFindsNoFaultInAnyMesh)
{
    const std::string validator = environmentVariable("RIDGELINE_GLTF_VALIDATOR");
    if (validator.empty())
        GTEST_SKIP();
    exportLand("few.glb", {.levelsOfDetail = 2});
    exportLand("many.gltf", {}, {300, 300});
    EXPECT_THAT(exported.notes, ::testing::Contains(::testing::HasSubstr("EXT_mesh_gpu_instancing")));
    exportLand("unreal.png", {Preset::Unreal, {127, 64}});
    const Outcome outcome = Process({"node", probes / "validate_gltf.js", validator, folder / "few.glb",
                                     folder / "few_lod1.glb", folder / "many.gltf", folder / "unreal_props.glb"})
                                .wait();
    EXPECT_EQ(outcome.output, "checked\nchecked\nchecked\nchecked\n") << outcome.errors;
}

} // namespace
} // namespace ridgeline::testing
