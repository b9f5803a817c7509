// The whole process, from a real photograph and its labels if there are any, and else from the built-in one.
#include "core/io/files/text.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/terrains.h"

namespace ridgeline::testing {
namespace {

Outcome colour(int side, const ScratchFolder& folder)
{
    std::vector<std::string> arguments{"texture", "--size", toText(Size{side, side}), "-o", folder / "ours.png"};
    if (const auto imagery = realData("imagery"))
        arguments.insert(arguments.end(), {"--image", *imagery / "zion.tif", "--image-labels",
                                           *imagery / "zion_labels.png", "--labels", *imagery / "target_labels.png"});
    else
        arguments.insert(arguments.end(), {"--image", "olinda", "--terrain", benchmarkStyle()});
    return runToTheEnd(ridgelineCli(arguments));
}

void texture1024(benchmark::State& state)
{
    const ScratchFolder folder;
    const Gmic gmic;
    std::vector<double> ours;
    std::vector<double> theirs;
    while (state.KeepRunning()) {
        state.SetIterationTime(ours.emplace_back(colour(1024, folder).seconds));
        theirs.push_back(gmic.seconds());
    }
    state.SetLabel("ratio to G'MIC " + against(median(ours) / median(theirs), 1.5));
}

void texture4096(benchmark::State& state)
{
    const ScratchFolder folder;
    while (state.KeepRunning()) {
        const Outcome large = colour(4096, folder);
        state.SetIterationTime(large.seconds);
        state.counters["peak_MB"] = large.peakMegabytes;
        state.SetLabel("ratio to 2048 " + against(large.seconds / colour(2048, folder).seconds, 4) + ", to 1024 " +
                       against(large.seconds / colour(1024, folder).seconds, 16));
    }
}

BENCHMARK(guarded<texture1024>)->Name("texture1024")->UseManualTime()->Iterations(3)->Unit(benchmark::kMillisecond);
BENCHMARK(guarded<texture4096>)->Name("texture4096")->UseManualTime()->Iterations(1)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ridgeline::testing
