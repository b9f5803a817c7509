#pragma once

#include "core/grid/parallel.h"
#include "core/grid/statistics.h"
#include "tests/support/files.h"
#include "tests/support/process.h"
#include "tests/support/rasters.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>

namespace ridgeline::testing {

using Arguments = std::vector<std::string>;
using ::testing::HasSubstr;
using ::testing::StartsWith;

inline Outcome run(const Arguments& arguments)
{
    return Process(ridgelineCli(arguments)).wait();
}

inline void expectFailure(const Outcome& outcome, int status, const std::string& cause)
{
    EXPECT_EQ(outcome.status, status) << outcome.errors;
    EXPECT_EQ(outcome.output, "");
    EXPECT_THAT(outcome.errors, ::testing::MatchesRegex("ridgeline-cli: [^\n]+\n"));
    EXPECT_THAT(outcome.errors, HasSubstr(cause));
}

class CommandLine : public ::testing::Test {
protected:
    std::string terrainFile(const char* name, const Grid<float>& heights)
    {
        return writeRaster(inputs / name, {.bands = {heights}, .transform = GeoTransform{0, 25, 0, 9000, 0, -25}});
    }

    std::string sketchFile(const char* name, const Grid<float>& greys)
    {
        return writeRaster(inputs / name, {.bands = {greys}, .format = "PNG", .type = "Byte"});
    }

    /// `synth` with these arguments, and with the fixture's sketch, style and output where they give none.
    Arguments synth(Arguments arguments = {})
    {
        for (const auto& [option, value] : {std::pair{"--sketch", sketch}, {"--style", style}, {"-o", output}})
            if (std::ranges::none_of(arguments, [name = option](const auto& word) { return word.starts_with(name); }))
                arguments.insert(arguments.end(), {option, value});
        arguments.insert(arguments.begin(), "synth");
        return arguments;
    }

    Grid<float> synthesised(const Arguments& arguments = {})
    {
        const Outcome outcome = run(synth(arguments));
        if (outcome.status != 0)
            throw std::runtime_error(outcome.errors);
        return decodeRaster(output).bands.at(0);
    }

    /// A ridge that runs from west to east along row 60.
    static Grid<float> ridgeDrawing()
    {
        return tabulate({256, 192},
                        [](int x, int y) { return std::abs(y - 60) < 5 && x > 30 && x < 226 ? 255.0F : 128.0F; });
    }

    ScratchFolder inputs;
    ScratchFolder outputs;
    std::string sketch = sketchFile("sketch.png", ridgeDrawing());
    std::string style = terrainFile("hills.tif", simulatedHills({256, 256}, 1).heights);
    std::string output = outputs / "out.tif";
};

} // namespace ridgeline::testing
