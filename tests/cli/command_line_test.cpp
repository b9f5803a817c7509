#include "core/project/project_file.h"
#include "tests/cli/command_line_fixture.h"
#include "tests/support/skylines.h"

#include <nlohmann/json.hpp>

namespace ridgeline::testing {
namespace {

TEST_F(CommandLine, PrintsItsVersionAndHelp)
{
    EXPECT_THAT(run({"--version"}).output, ::testing::MatchesRegex("ridgeline-cli [0-9]+\\.[0-9]+\\.[0-9]+\n"));
    const Outcome help = run({"synth", "--help"});
    EXPECT_EQ(help.status, 0);
    EXPECT_THAT(help.output, HasSubstr("--sketch-from"));
}

TEST_F(CommandLine, BadUsageExitsWithTwo)
{
    expectFailure(run({}), 2, "give a command");
    expectFailure(run({"sculpt"}), 2, "sculpt");
    expectFailure(run({"info"}), 2, "file");
    expectFailure(run({"synth", "--style", style, "-o", output}), 2, "--sketch");
    expectFailure(run(synth({"--sketch", sketch, "--sketch-from", style})), 2, "--sketch");
    expectFailure(run(synth({"--features", "ridges"})), 2, "--sketch-from");
    expectFailure(run(synth({"--style", style, "--style", "jacksboro"})), 2, "several styles");
    expectFailure(run(synth({"--relief", "2"})), 2, "must follow a --style");
    expectFailure(run(synth({"--style", style, "--at", "1,2"})), 2, "must follow a --stamp");
    expectFailure(run(synth({"--style", style, "--scale", "1,5"})), 2, "not a number from 0.25 to 3");
    expectFailure(run(synth({"--style", style, "--crop", "1,2,3"})), 2, "not of the form X,Y,W,H");
    expectFailure(run(synth({"--pin", "1,2,nan"})), 2, "not a number");
    expectFailure(run(synth({"--invert-water"})), 2, "--water");
    expectFailure(run(synth({"--engine", "erosion"})), 2, "is not patch or multiscale");
    for (const char* size : {"63", "4098", "100x", "x100", "100x63", "1e3", "100x100x100", "99999999999"})
        expectFailure(run(synth({"--size", size})), 2, "from 64 to 4097");
    for (const char* option : {"--seed=-1", "--seed=1.5", "--threads=-1", "--patch-size=3"})
        expectFailure(run(synth({option})), 2, "not a whole number");
    EXPECT_THAT(outputs.names(), ::testing::IsEmpty());
}

TEST_F(CommandLine, SettingsBelongToTheStyleOrStampBeforeThem)
{
    const std::string halves =
        sketchFile("regions.png", tabulate({2, 1}, [](int x, int) { return x == 0 ? 0.0F : 255.0F; }));
    const std::string water =
        sketchFile("water.png", tabulate({8, 8}, [](int, int y) { return y < 7 ? 255.0F : 0.0F; }));
    const std::string file = outputs / "all.ridge";
    const Grid<float> heights = synthesised({"--style",
                                             style,
                                             "--relief",
                                             "2",
                                             "--stamp",
                                             style,
                                             "--crop",
                                             "10,20,40,30",
                                             "--at",
                                             "60,100",
                                             "--turn",
                                             "-30",
                                             "--scale",
                                             "1.6",
                                             "--style",
                                             "jacksboro",
                                             "--scale",
                                             "0.5",
                                             "--regions",
                                             halves,
                                             "--water",
                                             water,
                                             "--invert-water",
                                             "--pin",
                                             "200,60,900",
                                             "--pin",
                                             "5,190,-12.5",
                                             "--shore-play",
                                             "4",
                                             "--save-project",
                                             file});
    EXPECT_NEAR(heights(200, 60), 900, 1);
    EXPECT_EQ(heights(250, 185), -12.5F);

    const Project project = readProject(file);
    EXPECT_EQ(project.styles.at(0).settings, (StyleSettings{.relief = 2}));
    EXPECT_EQ(project.styles.at(1).settings, (StyleSettings{.scale = 0.5F}));
    const Stamp& stamp = project.stamps.at(0);
    EXPECT_EQ(stamp.piece->heights, simulatedHills({256, 256}, 1).heights.cropped({10, 20, 50, 50}));
    EXPECT_FLOAT_EQ(stamp.size, 0.25F);
    EXPECT_EQ(cellAt(stamp.place, heights.size()), 100 * 256 + 60);
    EXPECT_EQ(stamp.turn, -30);
    EXPECT_EQ(run({"build", file, "--regenerate", "-o", output}).status, 0);
    EXPECT_EQ(decodeRaster(output).bands.at(0), heights);
}

TEST_F(CommandLine, ControlsThatDoNotFitTheMapAreExplained)
{
    expectFailure(run(synth({"--pin", "256,0,5"})), 1, "pin 1 is off the map");
    expectFailure(run(synth({"--pin", "9,9,0", "--pin", "12,9,500"})), 1, "pin 2 cannot be met");
    expectFailure(run(synth({"--stamp", style, "--scale", "2"})), 1, "hills.tif: would be 2 times as wide as the map");
    expectFailure(run(synth({"--stamp", style, "--crop", "300,0,50,50"})), 1, "hills.tif: the crop lies outside");
    expectFailure(run(synth({"--stamp", style, "--crop", "0,0,5,50"})), 1, "hills.tif: the crop must take");
    const Outcome unused =
        run(synth({"--style", style, "--style", style, "--regions", sketchFile("black.png", Grid<float>({4, 4}))}));
    EXPECT_EQ(unused.status, 0);
    EXPECT_THAT(unused.errors, HasSubstr("gives no ground to style 2, whose colour is green"));
}

TEST_F(CommandLine, AHeightmapCanBeMadeToTileWithNoSketch)
{
    const std::string base = terrainFile("base.tif", simulatedHills({257, 257}, 2).heights);
    ASSERT_EQ(run({"synth", "--base", base, "--style", base, "--wrap", "-o", output}).status, 0);
    const Grid<float> heights = decodeRaster(output).bands.at(0);
    EXPECT_EQ(heights.cropped({0, 0, 257, 1}), heights.cropped({0, 256, 257, 257}));
    EXPECT_EQ(heights(128, 128), simulatedHills({257, 257}, 2).heights(128, 128));
}

TEST_F(CommandLine, SilhouetteRaisesAMountainAndSaysWhatItLeftOut)
{
    const std::string flat = terrainFile("flat.tif", Grid<float>({200, 200}, 100));
    const auto viewsWith = [&](const std::string& strokes) -> std::string {
        return writeFile(
            inputs / "views.json",
            R"({"views": [{"eye": [2500, 300, 102], "heading": 0, "pitch": 0, "fov": 50, "image": [1920, 1080], "strokes": )" +
                strokes + "}]}");
    };
    const std::string views = viewsWith("[[[600, 535], [960, 420], [1300, 535]], [[5, 5]]]");
    const Outcome outcome = run({"silhouette", flat, "--views", views, "-o", output});
    ASSERT_EQ(outcome.status, 0) << outcome.errors;
    EXPECT_THAT(outcome.errors, HasSubstr("views.json: view 1, stroke 2 is left out"));
    const Grid<float> heights = decodeRaster(output).bands.at(0);
    EXPECT_NEAR(skylineRow({heights, 25}, {{2500, 300}, 102}, 780), 477.5, 1);
    for (const Arguments& option : {Arguments{"--seed", "2"}, {"--style", style}, {"--threads", "1"}}) {
        ASSERT_EQ(run({"silhouette", flat, "--views", views, "-o", output, option[0], option[1]}).status, 0);
        EXPECT_EQ(decodeRaster(output).bands.at(0) == heights, option[0] == "--threads") << option[0];
    }
    expectFailure(run({"silhouette", flat, "--views", viewsWith("[[[5, 5]]]"), "-o", output}), 1,
                  "has no stroke that can be used; view 1, stroke 1 is left out");
    expectFailure(run({"silhouette", flat, "-o", output}), 2, "--views");
}

TEST_F(CommandLine, DetailDoublesTheCellsByEachMethodAndRefusesTooMany)
{
    const std::string base = terrainFile("base.tif", simulatedHills({41, 30}, 3).heights);
    const Arguments common{"detail", base, "--style", style, "-o", output};
    const auto with = [&](const Arguments& more) {
        Arguments all = common;
        all.insert(all.end(), more.begin(), more.end());
        return run(all);
    };
    std::vector<Grid<float>> results;
    for (const Arguments& option : {Arguments{"--method", "wavelet"},
                                    {"--method", "multifractal"},
                                    {"--method", "fbm"},
                                    {"--method", "smooth"},
                                    {"--replace", "1"},
                                    {"--strength", "2"},
                                    {"--seed", "2"},
                                    {"--place", "0,0,40,40,20,15,2,1"}}) {
        const Outcome outcome = with({"--levels", "2", option[0], option[1]});
        ASSERT_EQ(outcome.status, 0) << outcome.errors;
        EXPECT_EQ(outcome.errors.find("is too coarse to supply") == std::string::npos, option[1] == "smooth");
        const Grid<float> heights = decodeRaster(output).bands.at(0);
        EXPECT_EQ(heights.size(), (Size{164, 120}));
        EXPECT_EQ(std::ranges::count(results, heights), 0) << option[0];
        results.push_back(heights);
    }
    expectFailure(with({"--levels", "6"}), 2, "--levels");
    expectFailure(with({"--levels", "0"}), 2, "nothing to do");
    expectFailure(with({"--levels", "1", "--method", "erode"}), 2, "--method");
    expectFailure(with({"--levels", "1", "--place", "0,0,40,40,41,15,2,1"}), 1, "base.tif: is 41x30");
    expectFailure(run({"detail", terrainFile("wide.tif", Grid<float>({300, 4})), "--style", style, "--levels", "5",
                       "-o", output}),
                  1, "wide.tif: with detail it would be 9600 cells across");
}

TEST_F(CommandLine, SampleSavesAFinishedProject)
{
    expectFailure(run({"sample", "-o", output}), 1, ".ridge");
    ASSERT_EQ(run({"sample", "-o", outputs / "coast.ridge"}).status, 0);
    EXPECT_TRUE(readProject(outputs / "coast.ridge").upToDate());
}

TEST_F(CommandLine, AFullDiskGivesAMessageAndLeavesTheOldProjectWhole)
{
    const std::string file = writeFile(outputs / "work.ridge", "a week's work");
    // A limit on the size of files fails a write half way, as a full disk does.
    Arguments limited{"/bin/sh", "-c", R"(trap '' XFSZ; ulimit -f 100; exec "$@")", "sh"};
    std::ranges::copy(ridgelineCli(synth({"--save-project", file})), std::back_inserter(limited));
    expectFailure(Process(limited).wait(), 1, "work.ridge: ");
    EXPECT_EQ(contentsOf(file), "a week's work");
    EXPECT_THAT(outputs.names(), ::testing::ElementsAre("work.ridge"));
}

TEST_F(CommandLine, StylesListsNameTitleAndCredit)
{
    const Outcome outcome = run({"styles"});
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.output, ::testing::ContainsRegex("^jacksboro\t[^\t]*Tennessee\t[^\t]*SRTM"));
}

TEST_F(CommandLine, InfoGivesTheSameFactsAsTextAndAsJson)
{
    const std::string marker = "assumed that the value -9999 means no data (--no-data)";
    const std::string slope = "its mean slope is 87°, which is steeper than any land: its heights are probably in "
                              "centimetres, or its cells are wider (--unit centimetres, --cell-size)";
    Grid<float> heights({3, 2}, 10);
    heights(0, 0) = -4.5F;
    heights(2, 0) = 1250.25F;
    heights(1, 1) = -9999;
    const std::string file = terrainFile("$(small); 'grid'.tif", heights);

    const Outcome text = run({"info", file});
    EXPECT_EQ(text.output, "width 3\nheight 2\ncell_size 25\nmin -4.5\nmax 1250.25\nvoids_filled 1\n");
    EXPECT_EQ(text.errors, "note: " + file + ": " + marker + "\nnote: " + file + ": " + slope + "\n");
    EXPECT_EQ(nlohmann::json::parse(run({"info", file, "--json"}).output),
              (nlohmann::json{{"width", 3},
                              {"height", 2},
                              {"cell_size", 25},
                              {"min", -4.5},
                              {"max", 1250.25},
                              {"voids_filled", 1},
                              {"notes", {marker, slope}}}));
    expectFailure(run({"info", inputs / "two\nlines.tif"}), 1, "two lines.tif: no such file");
}

TEST_F(CommandLine, PreviewDrawsOnePixelForEachCell)
{
    const std::string terrain = terrainFile("wide.tif", simulatedHills({90, 40}, 2).heights);
    EXPECT_EQ(run({"preview", terrain, "-o", outputs / "a.png"}).status, 0);
    const Raster picture = decodeRaster(outputs / "a.png");
    ASSERT_EQ(picture.bands.size(), 3);
    EXPECT_EQ(picture.bands[0].size(), (Size{90, 40}));
    EXPECT_GT(rangeOf(picture.bands[0]).span(), 50);
    expectFailure(run({"preview", terrain, "-o", output}), 1, "must end in .png");
}

TEST_F(CommandLine, SynthTakesTheSketchsSizeAndTheStylesCells)
{
    const Outcome outcome = run(synth({"--engine", "patch"}));
    EXPECT_EQ(outcome.status, 0);
    EXPECT_EQ(outcome.errors, "");
    EXPECT_THAT(outcome.output, StartsWith(output + ": 256x192 cells of 25 m"));
    EXPECT_EQ(decodeRaster(output).transform, (GeoTransform{0, 25, 0, 192 * 25, 0, -25}));
    EXPECT_THAT(outputs.names(), ::testing::ElementsAre("out.tif"));
}

TEST_F(CommandLine, SynthMakesAnySize)
{
    EXPECT_EQ(synthesised({"--size", "64"}).size(), (Size{64, 64}));
    EXPECT_EQ(synthesised({"--size", "65x301"}).size(), (Size{65, 301}));
    EXPECT_EQ(synthesised({"--size", "4097x64", "--style", "jacksboro"}).size(), (Size{4097, 64}));

    const std::string icon = sketchFile("icon.png", Grid<float>({16, 16}));
    expectFailure(run(synth({"--sketch", icon})), 1, "icon.png: is 16x16");
    EXPECT_EQ(synthesised({"--sketch", icon, "--size", "80"}).size(), (Size{80, 80}));
}

TEST_F(CommandLine, SynthSaysWhatAPngsLevelsMean)
{
    const Outcome outcome = run(synth({"-o", outputs / "out.png"}));
    EXPECT_THAT(outcome.output, ::testing::ContainsRegex("cells of 25 m; black is [-0-9.]+ m and white is [0-9.]+ m"));
    EXPECT_EQ(rangeOf(decodeRaster(outputs / "out.png").bands.at(0)).span(), 65535);
}

TEST_F(CommandLine, ABadDestinationIsRefusedBeforeTheInputsAreRead)
{
    expectFailure(run(synth({"--style", "missing.tif", "-o", outputs / "a.jpg"})), 1, "a.jpg: ");
    expectFailure(run(synth({"--style", "missing.tif", "-o", outputs / "no/a.tif"})), 1, "folder does not exist");
}

TEST_F(CommandLine, ATerminalGetsABarThatIsErased)
{
    const Outcome outcome = Process(ridgelineCli(synth()), ErrorStream::Terminal).wait();
    EXPECT_EQ(outcome.status, 0);
    EXPECT_THAT(outcome.errors, ::testing::MatchesRegex("(\r\\[[# ]+\\] [0-9]+%)+\r +\r"));
}

TEST_F(CommandLine, InterruptingLeavesTheOldOutput)
{
    writeFile(output, "old");
    Process process(ridgelineCli(synth({"--size", "4097"})), ErrorStream::Terminal);
    process.awaitOnTerminal("%");
    process.interrupt();
    const Outcome outcome = process.wait();
    EXPECT_EQ(outcome.status, 1);
    EXPECT_THAT(outcome.errors, ::testing::EndsWith("\rridgeline-cli: cancelled\r\n"));
    EXPECT_EQ(contentsOf(output), "old");
    EXPECT_THAT(outputs.names(), ::testing::ElementsAre("out.tif"));
}

TEST_F(CommandLine, OneThreadAndTwoGiveTheSameBytes)
{
    for (const char* threads : {"1", "2"})
        ASSERT_EQ(run(synth({"--size", "400x300", "--threads", threads, "-o", outputs / threads += ".tif"})).status, 0);
    EXPECT_TRUE(contentsOf(outputs / "1.tif") == contentsOf(outputs / "2.tif"));
}

TEST_F(CommandLine, ABlankSketchGivesUnguidedTerrain)
{
    const Grid<float> heights = synthesised({"--sketch", sketchFile("blank.png", Grid<float>({256, 256}, 128))});
    const float styleRelief = rangeOf(decodeRaster(style).bands.at(0)).span();
    EXPECT_GT(rangeOf(heights).span(), styleRelief / 3);
    EXPECT_LT(rangeOf(heights).span(), styleRelief * 3);
}

TEST_F(CommandLine, ABadExampleGetsOneLineAndNoOutput)
{
    const std::string kept = writeFile(outputs / "kept.tif", "old");
    for (const auto& [example, cause] :
         {std::pair{terrainFile("a.tif", Grid<float>({256, 256}, 100)), "flat"},
          {terrainFile("b.tif", simulatedHills({8, 8}, 1).heights), "small"},
          {terrainFile("c.tif", Grid<float>({256, 256}, NAN)), "void"},
          {cutShort(terrainFile("d.tif", simulatedHills({256, 256}, 1).heights)), "truncated"},
          {inputs / "e.tif", "no such file"},
          {sketchFile("f.png", Grid<float>({256, 256}, 9)), "flat"}}) // the last has notes, which a failure leaves out
        for (const std::string& destination : {output, kept}) {
            const Outcome outcome = run(synth({"--style", example, "-o", destination}));
            expectFailure(outcome, 1, cause);
            EXPECT_THAT(outcome.errors, HasSubstr(example));
        }
    EXPECT_THAT(outputs.names(), ::testing::ElementsAre("kept.tif"));
    EXPECT_EQ(contentsOf(kept), "old");
}

TEST_F(CommandLine, EachOptionChangesTheTerrain)
{
    const Grid<float> plain = synthesised();
    for (const char* option : {"--seed=2", "--patch-size=21", "--keep-hollows"})
        EXPECT_GT(largestDifference(synthesised({option}), plain), 0) << option;
}

/// How far the middle of a row stands above the ground 35 cells to its north and south.
float prominenceOfRow(const Grid<float>& heights, int row)
{
    float sum = 0;
    for (int x = 78; x < 178; ++x)
        sum += heights(x, row) - (heights(x, row - 35) + heights(x, row + 35)) / 2;
    return sum / 100;
}

TEST_F(CommandLine, InvertTurnsASketchedRidgeIntoAValley)
{
    EXPECT_GT(prominenceOfRow(synthesised(), 60), 20);
    EXPECT_LT(prominenceOfRow(synthesised({"--invert"}), 60), -20);
}

TEST_F(CommandLine, ATracedCanyonBecomesARange)
{
    const std::string canyon = terrainFile(
        "canyon.tif", tabulate({256, 192}, [](int, int y) { return 15.0F * std::min(std::abs(y - 60), 40); }));
    const Grid<float> copy = synthesised({"--sketch-from", canyon, "--features", "valleys"});
    ASSERT_EQ(copy.size(), (Size{256, 192}));
    EXPECT_LT(prominenceOfRow(copy, 60), -20);
    EXPECT_GT(prominenceOfRow(synthesised({"--sketch-from", canyon, "--features", "valleys", "--invert"}), 60), 20);
}

TEST_F(CommandLine, BuildExportsTheSavedTerrainUnlessAskedToRegenerate)
{
    const std::string project = inputs / "land.ridge";
    const Grid<float> made = synthesised({"--save-project", project});
    Project edited = readProject(project);
    const HeightField other = simulatedHills(made.size(), 9);
    edited.terrain = std::make_shared<const HeightField>(other);
    writeProject(edited, project);
    std::filesystem::remove(style);

    ASSERT_EQ(run({"build", project, "-o", output}).status, 0);
    EXPECT_EQ(decodeRaster(output).bands.at(0), other.heights);
    ASSERT_EQ(run({"build", project, "--regenerate", "-o", output}).status, 0);
    EXPECT_EQ(decodeRaster(output).bands.at(0), made);
    expectFailure(run({"build", cutShort(project), "-o", output}), 1, "land.ridge");
}

TEST_F(CommandLine, ABaseChangesOnlyNearTheStrokes)
{
    const Grid<float> base = simulatedHills({200, 300}, 9).heights;
    const std::string dot =
        sketchFile("dot.png", tabulate({100, 100}, [](int x, int y) { return x < 9 && y < 9 ? 255.0F : 128.0F; }));
    const Grid<float> edited = synthesised({"--sketch", dot, "--base", terrainFile("base.tif", base)});
    ASSERT_EQ(edited.size(), base.size());
    EXPECT_NE(edited(9, 9), base(9, 9));
    EXPECT_EQ(edited.cropped({0, 150, 200, 300}), base.cropped({0, 150, 200, 300}));
}

} // namespace
} // namespace ridgeline::testing
