// The whole process, with nothing cached by the program.
#include "core/project/style_library.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/terrains.h"

namespace ridgeline::testing {
namespace {

namespace fs = std::filesystem;

constexpr double targetRatio = 0.55;
constexpr double targetMegabytes = 500;

void synth1024(benchmark::State& state)
{
    const fs::path style = benchmarkStyle();
    const fs::path sketch = benchmarkSketch();
    const ScratchFolder folder;
    const Gmic gmic;
    const std::vector<std::string> ours =
        ridgelineCli({"synth", "--sketch", sketch, "--style", style, "--size", "1024", "-o", folder / "ours.tif"});

    // They take turns, so that a change in the machine's load falls on both.
    std::vector<double> ourSeconds;
    std::vector<double> theirSeconds;
    double megabytes = 0;
    while (state.KeepRunning()) {
        const Outcome outcome = runToTheEnd(ours);
        state.SetIterationTime(outcome.seconds);
        ourSeconds.push_back(outcome.seconds);
        megabytes = std::max(megabytes, outcome.peakMegabytes);
        theirSeconds.push_back(gmic.seconds());
    }
    const double ratio = median(ourSeconds) / median(theirSeconds);
    state.counters["median_s"] = median(ourSeconds);
    state.counters["gmic_median_s"] = median(theirSeconds);
    state.SetLabel(style.stem().string() + ": ratio to G'MIC " + against(ratio, targetRatio) + ", peak memory " +
                   against(megabytes, targetMegabytes, " MB"));
}

BENCHMARK(guarded<synth1024>)->Name("synth1024")->UseManualTime()->Iterations(5)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ridgeline::testing
