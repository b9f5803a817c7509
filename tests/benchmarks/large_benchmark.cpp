// The peak memory of the largest jobs, each as a whole process. They need 3 GB of disk.
#include "core/grid/statistics.h"
#include "core/io/files/text.h"
#include "tests/benchmarks/baseline.h"

#include <fstream>

namespace ridgeline::testing {
namespace {

constexpr double mostMegabytes = 2000;

void measure(benchmark::State& state, const std::vector<std::string>& arguments)
{
    while (state.KeepRunning()) {
        const Outcome outcome = runToTheEnd(ridgelineCli(arguments));
        state.SetIterationTime(outcome.seconds);
        state.SetLabel("peak memory " + against(outcome.peakMegabytes, mostMegabytes, " MB") + ", ratio to G'MIC " +
                       toText(outcome.seconds / Gmic().seconds(), 3));
    }
}

void synth4097(benchmark::State& state)
{
    const ScratchFolder folder;
    measure(state, {"synth", "--sketch", benchmarkSketch(), "--style", benchmarkStyle(), "--size", "4097", "-o",
                    folder / "out.tif"});
}

/// The example is the usual style and its mirror images, on 32768 by 32768 cells.
void gigapixelExample(benchmark::State& state)
{
    constexpr int side = 32768;
    const ScratchFolder folder;
    const Grid<float> heights = readElevation(benchmarkStyle()).terrain.heights;
    const auto mirrored = [](int cell, int count) {
        return std::min(cell % (2 * count), 2 * count - 1 - cell % (2 * count));
    };
    std::ofstream file(folder / "vast.r16", std::ios::binary);
    std::vector<std::int16_t> row(side);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x)
            row[x] = static_cast<std::int16_t>(heights(mirrored(x, heights.width()), mirrored(y, heights.height())));
        file.write(reinterpret_cast<const char*>(row.data()), side * sizeof row[0]);
    }
    file.close();
    measure(state, {"synth", "--sketch", benchmarkSketch(), "--style", folder / "vast.r16", "--raw-size", toText(side),
                    "--unit", "metres", "-o", folder / "out.tif"});
}

void world16385(benchmark::State& state)
{
    const ScratchFolder folder;
    runToTheEnd(ridgelineCli({"sample", "--dressed", "-o", folder / "isle.ridge"}));
    measure(state, {"build", folder / "isle.ridge", "--world", "16385", "-o", folder / "isle.png"});
}

void once(benchmark::internal::Benchmark* run)
{
    run->UseManualTime()->Iterations(1)->Unit(benchmark::kSecond);
}

BENCHMARK(guarded<synth4097>)->Name("large/synth4097")->Apply(once);
BENCHMARK(guarded<gigapixelExample>)->Name("large/gigapixelExample")->Apply(once);
BENCHMARK(guarded<world16385>)->Name("large/world16385")->Apply(once);

} // namespace
} // namespace ridgeline::testing
