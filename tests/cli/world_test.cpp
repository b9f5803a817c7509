#include "core/grid/phrase.h"
#include "core/grid/resample.h"
#include "core/io/export_plan.h"
#include "core/project/colour_stage.h"
#include "core/project/pipeline.h"
#include "core/project/project_file.h"
#include "tests/cli/command_line_fixture.h"
#include "tests/support/filters.h"
#include "tests/support/photographs.h"

#include <map>

namespace ridgeline::testing {
namespace {

namespace fs = std::filesystem;

/// Every file under a folder, with its bytes.
std::map<fs::path, std::string> filesIn(const ScratchFolder& folder)
{
    std::map<fs::path, std::string> files;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder.path()))
        if (entry.is_regular_file())
            files[entry.path().lexically_relative(folder.path())] = contentsOf(entry.path());
    return files;
}

/// A project of 128 by 128 cells with a lake, a level of detail and colour, made into 3 by 3 tiles of 343.
class Worlds : public CommandLine {
protected:
    Worlds()
    {
        project.detail.options.levels = 1;
        project.water = std::make_shared<const Sketch>(tabulate({128, 128}, [](int x, int y) {
            return length(cellCentre(x - 43, y - 43)) < 12 ? fullStroke : std::int8_t{0};
        }));
        const Classes bands = wavyBands({200, 160});
        takePhotograph(project, segmented(std::make_shared<const Photograph>(simulatedPhotograph(bands)), 3));
        project.colour.resolution = 256;
        save();
    }

    void save()
    {
        project = Pipeline().complete(project).project;
        writeProject(project, file);
    }

    [[nodiscard]] Arguments build(const ScratchFolder& folder, const Arguments& more = {}) const
    {
        Arguments arguments{"build", file, "--world", "1025", "--tiles", "3", "-o", folder / "w.tif"};
        arguments.insert(arguments.end(), more.begin(), more.end());
        return arguments;
    }

    [[nodiscard]] Grid<float> tile(const std::string& name) const { return decodeRaster(outputs / name).bands.at(0); }

    Project project{.styles = {styleFromFile(style)}, .layout = {{128, 128}}};
    std::string file = inputs / "isle.ridge";
};

TEST_F(Worlds, KeepTheProjectsLandAddDetailAndHaveNoSeams)
{
    ASSERT_EQ(run(build(outputs, {"--maps", "all"})).status, 0);
    Grid<float> whole({1027, 1027});
    for (int index = 0; index < 9; ++index)
        whole.paste(tile(phrase("w_x%1_y%2.tif", index % 3, index / 3)), 342 * (index % 3), 342 * (index / 3));
    const Grid<float>& own = project.result()->heights;
    EXPECT_LT(meanMagnitude(mapCells(std::minus<>(), resample(whole, own.size()), own)), 0.002F * rangeOf(own).span());
    const auto grain = [](const Grid<float>& heights) {
        return meanMagnitude(mapCells(std::minus<>(), heights, smoothed(heights, 1)));
    };
    EXPECT_GT(grain(whole), 1.5F * grain(resample(own, whole.size())));
    const Range lake = rangeOf(whole.cropped(Rect{344, 344, 345, 345}.grown(12)));
    EXPECT_LT(lake.span(), 1e-3F);

    for (const std::string map : {"", "_colour", "_normal", "_flow", "_occlusion", "_water", "_class1"}) {
        const char* extension = map.empty() ? "tif" : "png";
        const auto at = [&](int x, int y) { return tile(phrase("w%1_x%2_y%3.%4", map, x, y, extension)); };
        ASSERT_EQ(at(1, 1).size(), (Size{343, 343})) << map;
        EXPECT_TRUE(at(0, 1).cropped({342, 0, 343, 343}) == at(1, 1).cropped({0, 0, 1, 343})) << map;
        EXPECT_TRUE(at(1, 0).cropped({0, 342, 343, 343}) == at(1, 1).cropped({0, 0, 343, 1})) << map;
    }
}

TEST_F(Worlds, OfAnySizeHaveNothingBelowTheSea)
{
    project.water = std::make_shared<const Sketch>(
        tabulate({128, 128}, [](int x, int) { return x < 30 ? fullStroke : std::int8_t{0}; }));
    project.pending.everything = true;
    save();
    for (const char* side : {"129", "300", "513", "700"}) {
        ASSERT_EQ(run({"build", file, "--world", side, "--edges", "separate", "--maps", "none", "-o", output}).status,
                  0);
        EXPECT_EQ(rangeOf(tile("out.tif")).min, 0) << side;
    }
}

TEST_F(Worlds, OneThatWrapsEndsWithItsFirstRow)
{
    project.layout.wrap = project.pending.everything = true;
    save();
    ASSERT_EQ(run(build(outputs)).status, 0);
    EXPECT_TRUE(tile("w_x2_y1.tif").cropped({342, 0, 343, 343}) == tile("w_x0_y1.tif").cropped({0, 0, 1, 343}));
}

TEST_F(Worlds, ExportingAgainWithFewerMapsLeavesNoneOfThem)
{
    ASSERT_EQ(run(build(outputs)).status, 0);
    ASSERT_TRUE(fs::exists(outputs / "w_colour_x2_y2.png"));
    ASSERT_EQ(run(build(outputs, {"--maps", "none"})).status, 0);
    EXPECT_EQ(outputs.names().size(), 9 + 1U); // the heights, and the folder of their checksums
}

TEST_F(Worlds, TilesMadeAloneUnderGnuParallelAreThoseOfTheWhole)
{
    ASSERT_EQ(run(build(outputs)).status, 0);
    const ScratchFolder spread;
    Arguments command = ridgelineCli(
        build(spread, {"--threads", "1", "--tile", "{1},{2}", ":::", "0", "1", "2", ":::", "2", "1", "0"}));
    command.insert(command.begin(), {"parallel", "--plain", "--quote"});
    const Outcome outcome = Process(command).wait();
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    EXPECT_EQ(filesIn(spread).size(), 9 * 6U); // heights, colour, three classes and a receipt
    EXPECT_TRUE(filesIn(spread) == filesIn(outputs));
}

TEST_F(Worlds, ResumeAfterAnInterruptionAndMakeAgainWhatIsDamagedOrStale)
{
    const ScratchFolder unbroken;
    ASSERT_EQ(run(build(unbroken)).status, 0);
    Process stopped(ridgelineCli(build(outputs, {"--threads", "1"})), ErrorStream::Terminal);
    stopped.awaitOnTerminal(std::string(20, '#')); // half of the progress bar
    stopped.interrupt();
    (void)stopped.wait();
    ASSERT_TRUE(fs::exists(outputs / "w_x0_y0.tif"));
    const fs::file_time_type first = fs::last_write_time(outputs / "w_x0_y0.tif");
    EXPECT_THAT(run(build(outputs)).errors, HasSubstr("were kept"));
    EXPECT_EQ(fs::last_write_time(outputs / "w_x0_y0.tif"), first);
    EXPECT_TRUE(filesIn(outputs) == filesIn(unbroken));

    cutShort(outputs / "w_colour_x1_y1.png");
    fs::remove(outputs / "w_x2_y0.tif");
    EXPECT_THAT(run(build(outputs)).errors, HasSubstr("were kept: 7"));
    EXPECT_TRUE(filesIn(outputs) == filesIn(unbroken));

    std::string other = contentsOf(outputs / "w_x1_y1.tif"); // as long, as another export's would be
    other[other.size() / 2] ^= 1;
    writeFile(outputs / "w_x1_y1.tif", other);
    EXPECT_THAT(run(build(outputs)).errors, HasSubstr("were kept: 8"));

    const std::vector<std::function<void()>> edits{[&] { ++project.colour.seed; },
                                                   [&] { project.detail.options.strength = 2; },
                                                   [&] { project.styles.front().settings.relief = 2; }};
    for (const auto& edit : edits) {
        edit();
        save();
        EXPECT_THAT(run(build(outputs, {"--tile", "0,0"})).errors, ::testing::Not(HasSubstr("were kept")));
    }
}

TEST_F(Worlds, AnyExportsTileCanBeMadeAloneAndHasTheNumbersOfItsName)
{
    const ScratchFolder alone;
    for (const ScratchFolder* folder : {&alone, &std::as_const(outputs)}) {
        Arguments arguments{"build", file,     "--preset", "unity", "--tiles",
                            "2",     "--maps", "none",     "-o",    *folder / "w.raw"};
        if (folder == &alone)
            arguments.insert(arguments.end(), {"--tile", "1,0"});
        ASSERT_EQ(run(arguments).status, 0);
    }
    EXPECT_THAT(alone.names(), ::testing::ElementsAre("w.raw.json", "w_1_0.raw", "w_import.cs", "w_scene.json"));
    EXPECT_EQ(contentsOf(alone / "w_1_0.raw"), contentsOf(outputs / "w_1_0.raw"));
}

TEST_F(Worlds, WhatCannotBeMadeIsRefusedWithItsCause)
{
    expectFailure(run(build(outputs, {"--tile", "3,0"})), 1, "there is no tile 3,0: there are 3x3");
    expectFailure(run(build(outputs, {"--tile", "1"})), 2, "--tile");
    expectFailure(run({"build", file, "--world", "16386", "-o", output}), 2, "16385");
    expectFailure(run({"build", file, "--world", "16385", "--tiles", "2", "-o", output}), 1, "at most 4097");
    EXPECT_TRUE(outputs.names().empty());
}

TEST(WorldPlans, HaveTilesThatEachEngineTakesAndStayWithinTheLimit)
{
    const auto plan = [](Size terrain, ExportOptions options) {
        options.world = options.world > 0 ? options.world : 16385;
        const ExportPlan planned = planExport({terrain, 30, {0, 1000}}, options, HeightmapFormat::Png);
        return phrase("%1 of %2", planned.tiles, planned.tile);
    };
    EXPECT_EQ(plan({1024, 1024}, {}), "8x8 of 2049x2049");
    EXPECT_EQ(plan({1024, 512}, {Preset::Unity}), "8x4 of 2049x2049");
    EXPECT_EQ(plan({1024, 1024}, {Preset::Unreal}), "8x8 of 2048x2048"); // 129 components of 127, and a row
    EXPECT_EQ(plan({1024, 1024}, {.preset = Preset::Unreal, .sharedEdges = true}), "8x8 of 2017x2017");
    EXPECT_EQ(plan({1024, 1024}, {Preset::Unreal, {4033, 0}}), "4x4 of 4033x4033");
    EXPECT_EQ(plan({1024, 1024}, {Preset::Gis}), "8x8 of 2048x2048");
    EXPECT_EQ(plan({1024, 1024}, {.tiles = {5, 5}}), "5x5 of 3277x3277");
    EXPECT_EQ(plan({1024, 1024}, {Preset::Gis, {2049, 0}}), "7x7 of 2049x2049");
    EXPECT_EQ(plan({129, 65}, {.size = {4097, 0}}), "4x3 of 4097x2753");
    EXPECT_EQ(plan({1024, 1024}, {.world = 2049}), "1x1 of 2049x2049");
}

} // namespace
} // namespace ridgeline::testing
