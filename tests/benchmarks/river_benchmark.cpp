// The drainage stage at 1024², against routing water over the same terrain once.
#include "core/analysis/drainage.h"
#include "core/io/files/text.h"
#include "core/project/pipeline.h"
#include "core/rivers/rivers.h"
#include "tests/benchmarks/baseline.h"

namespace ridgeline::testing {
namespace {

void drainage1024(benchmark::State& state, const DrainageSettings& settings)
{
    const HeightField terrain = Pipeline().run(benchmarkProject());
    double ownSeconds = 0;
    double routingSeconds = 0;
    while (state.KeepRunning()) {
        const double seconds = secondsFor([&] { benchmark::DoNotOptimize(drain(terrain, settings)); });
        state.SetIterationTime(seconds);
        ownSeconds += seconds;
        routingSeconds += secondsFor(
            [&] { benchmark::DoNotOptimize(routeFlow(terrain.heights, openEdges(terrain.heights.size()))); });
    }
    state.SetLabel("ratio to one routing " + toText(ownSeconds / routingSeconds, 2));
}

void foundRivers1024(benchmark::State& state)
{
    drainage1024(state, {});
}

void drawnRiver1024(benchmark::State& state)
{
    drainage1024(state, {0.5F, {{{{0.1F, 0.3F}, {0.5F, 0.45F}, {0.9F, 0.7F}}}}});
}

BENCHMARK(foundRivers1024)->UseManualTime()->Iterations(5)->Unit(benchmark::kMillisecond);
BENCHMARK(drawnRiver1024)->UseManualTime()->Iterations(5)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ridgeline::testing
