#include "tests/cli/command_line_fixture.h"

namespace ridgeline::testing {
namespace {

namespace fs = std::filesystem;

class Inputs : public CommandLine {
protected:
    /// The command must fail, name the input, and write nothing.
    void expectRefusal(const Arguments& arguments, const std::string& input)
    {
        const std::string bytes = contentsOf(input);
        const std::vector<std::string> names = inputs.names();
        expectFailure(run(arguments), 1, "would replace the input " + input);
        EXPECT_EQ(contentsOf(input), bytes);
        EXPECT_EQ(inputs.names(), names);
    }

    std::string picture(const char* name) { return sketchFile(name, ridgeDrawing()); }
    std::string heightPicture(const char* name)
    {
        EXPECT_EQ(run({"convert", style, "-o", inputs / name}).status, 0);
        return inputs / name;
    }
};

TEST_F(Inputs, SynthReplacesNoneOfItsInputs)
{
    expectRefusal(synth({"-o", sketch}), sketch);
    expectRefusal(synth({"-o", style}), style);
    expectRefusal(synth({"--save-project", sketch}), sketch);
    const std::string ground = terrainFile("ground.tif", simulatedHills({64, 64}, 2).heights);
    for (const char* flag : {"--stamp", "--guide", "--sketch-from"})
        expectRefusal({"synth", "--style", style, flag, ground, "-o", ground}, ground);
    const std::string water = picture("isle_water.png");
    expectRefusal(synth({"--water", water, "--maps", "water", "-o", inputs / "isle.png"}), water);
    const std::string tile = picture("isle_x1_y0.png");
    expectRefusal(synth({"--sketch", tile, "--tiles", "2", "-o", inputs / "isle.png"}), tile);
    const std::string photograph = sketchFile("isle_colour.png", Grid<float>({64, 64}, 90));
    expectRefusal(
        synth({"--engine", "multiscale", "--style", style, "--colour", photograph, "-o", inputs / "isle.tif"}),
        photograph);
    expectFailure(run(synth({"--save-project", output})), 1, "is also a file of the export");
}

TEST_F(Inputs, LinksAndOtherSpellingsAreTheSameFile)
{
    fs::create_symlink(sketch, inputs / "soft.png");
    fs::create_hard_link(sketch, inputs / "hard.png");
    fs::create_symlink(sketch, inputs / "isle_slope.png");
    fs::create_directory_symlink(inputs.path(), outputs / "there");
    for (const fs::path& name :
         {inputs / "soft.png", inputs / "hard.png", inputs / "./sketch.png", outputs / "there/sketch.png"})
        expectRefusal(synth({"-o", name}), sketch);
    expectRefusal(synth({"--maps", "slope", "-o", inputs / "isle.png"}), sketch);
}

TEST_F(Inputs, NoOtherCommandReplacesAnInput)
{
    const std::string terrain = heightPicture("land_normal.png");
    const std::string photograph = heightPicture("photo_class1.png");
    expectRefusal({"texture", "--image", photograph, "--terrain", terrain, "-o", photograph}, photograph);
    expectRefusal({"texture", "--image", photograph, "--terrain", terrain, "-o", terrain}, terrain);
    expectRefusal({"texture", "--image", photograph, "--terrain", terrain, "--weights", "-o", inputs / "photo.png"},
                  photograph);
    expectRefusal({"preview", terrain, "-o", terrain}, terrain);
    expectRefusal({"preview", terrain, "--colour", photograph, "-o", photograph}, photograph);
    expectRefusal({"convert", terrain, "--maps", "normal", "-o", inputs / "land.tif"}, terrain);
    expectRefusal({"detail", terrain, "--style", style, "--levels", "1", "-o", style}, style);
    const std::string views = writeFile(inputs / "out.r16.json", R"({"views": [{"eye": [3000, 100, 900], "heading": 0,
        "pitch": 0, "fov": 50, "image": [1920, 1080], "strokes": [[[700, 620], [960, 540], [1200, 620]]]}]})");
    expectRefusal({"silhouette", terrain, "--views", views, "-o", inputs / "out.r16"}, views);
    const std::string project = inputs / "work.ridge";
    ASSERT_EQ(run(synth({"--size", "64", "--save-project", project})).status, 0);
    fs::create_symlink(project, inputs / "built.tif");
    expectRefusal({"build", project, "-o", inputs / "built.tif"}, project);
}

TEST_F(Inputs, ANameThatTheExportDoesNotWriteIsNoObstacle)
{
    EXPECT_EQ(run(synth({"--water", picture("isle_water.png"), "--size", "64", "-o", inputs / "isle.png"})).status, 0);
    EXPECT_EQ(run({"convert", heightPicture("land_wear.png"), "--maps", "all", "-o", inputs / "land.png"}).status, 0);
    EXPECT_EQ(run(synth({"--size", "64", "--tiles", "2", "-o", sketch})).status, 0);
}

} // namespace
} // namespace ridgeline::testing
