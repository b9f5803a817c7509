#include "tests/benchmarks/baseline.h"

#include "core/io/files/text.h"
#include "core/io/sketch_file.h"
#include "core/io/write_heightmap.h"
#include "core/project/style_library.h"
#include "tests/support/terrains.h"

#include <chrono>

namespace ridgeline::testing {

std::filesystem::path benchmarkStyle()
{
    return realData("elevation/san_gabriel.tif").value_or(builtInStyles().front().file);
}

std::filesystem::path benchmarkSketch()
{
    return realData("sketches/range_and_river.png").value_or(resourceFolder() / "samples/highlands.png");
}

Project benchmarkProject()
{
    return {.sketch = std::make_shared<const Sketch>(readSketch(benchmarkSketch())),
            .styles = {styleFromFile(benchmarkStyle())}};
}

Gmic::Gmic()
{
    writeHeightmap(readElevation(benchmarkStyle()).terrain, folder_ / "example.png");
}

double Gmic::seconds() const
{
    return runToTheEnd(
               {"gmic", folder_ / "example.png", "syntexturize_matchpatch", "1024,1024", "-o", folder_ / "out.tif"})
        .seconds;
}

double secondsFor(const std::function<void()>& job)
{
    const auto start = std::chrono::steady_clock::now();
    job();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

Outcome runToTheEnd(const std::vector<std::string>& command)
{
    // A process starts with its parent's peak memory, so a small one stands between.
    const ScratchFolder folder;
    std::vector<std::string> timed{"time", "--format=%M", "--output", folder / "kilobytes"};
    timed.insert(timed.end(), command.begin(), command.end());
    Outcome outcome = Process(timed).wait();
    if (outcome.status != 0)
        throw std::runtime_error(command.front() + " failed: " + outcome.errors);
    outcome.peakMegabytes = std::stod(contentsOf(folder / "kilobytes")) / 1024;
    return outcome;
}

double median(std::vector<double> values)
{
    std::sort(values.begin(), values.end());
    return values[values.size() / 2];
}

std::string against(double figure, double target, const std::string& unit)
{
    return toText(figure, 3) + unit + " (target " + toText(target) + unit + (figure <= target ? ": met)" : ": MISSED)");
}

std::string atLeast(double figure, double target)
{
    return toText(figure, 3) + " (target " + toText(target) + (figure >= target ? ": met)" : ": MISSED)");
}

} // namespace ridgeline::testing
