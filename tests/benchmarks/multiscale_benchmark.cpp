#include "core/grid/resample.h"
#include "core/io/files/text.h"
#include "core/project/pipeline.h"
#include "core/synthesis/multiscale/stack.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/terrains.h"

#include <hwy/targets.h>

namespace ridgeline::testing {
namespace {

/// From the sketch to the finished heights, with the example already analysed.
void multiscale1024(benchmark::State& state)
{
    Project project = benchmarkProject();
    project.layout.engine = Engine::Multiscale;
    Pipeline pipeline;
    const auto run = [&] { benchmark::DoNotOptimize(pipeline.run(project)); };
    run();
    const Gmic gmic;
    std::vector<double> ours;
    std::vector<double> scalar;
    std::vector<double> theirs;
    while (state.KeepRunning()) {
        state.SetIterationTime(ours.emplace_back(secondsFor(run)));
        hwy::SetSupportedTargetsForTest(hwy::SupportedAndGeneratedTargets().back());
        scalar.push_back(secondsFor(run));
        hwy::SetSupportedTargetsForTest(0);
        theirs.push_back(gmic.seconds());
    }
    state.counters["gmic_median_s"] = median(theirs);
    state.SetLabel("ratio to G'MIC " + against(median(ours) / median(theirs), 0.25) + "; with the plainest kernel " +
                   toText(median(scalar) / median(ours), 3) + " times as long");
}

void analyse1024(benchmark::State& state)
{
    const HeightField survey = readElevation(realData("elevation/grand_canyon.tif").value_or(benchmarkStyle())).terrain;
    const HeightField example{resample(survey.heights, {1024, 1024}), survey.cellSize};
    std::vector<double> ours;
    while (state.KeepRunning())
        state.SetIterationTime(ours.emplace_back(
            secondsFor([&] { benchmark::DoNotOptimize(multiscale::buildStack(analyseExemplar(example))); })));
    state.SetLabel("ratio to G'MIC " + against(median(ours) / Gmic().seconds(), 1));
}

/// A scalar version of the projection kernel, as a baseline for the SIMD one.
void projectPlainly(const multiscale::Descriptor* cells, int side, multiscale::Window window, float datum, float gain,
                    multiscale::Descriptor& sum)
{
    for (int term = 0; term < multiscale::descriptorTerms; ++term) {
        float total = 0;
        for (int y = 0; y < side; ++y) {
            float line = 0;
            for (int x = 0; x < side; ++x)
                line += (window.centre[(y - side / 2) * window.down + (x - side / 2) * window.across] - datum) *
                        cells[y * side + x].terms[term];
            total += line;
        }
        sum.terms[term] += gain * total;
    }
}

void projectionKernel(benchmark::State& state)
{
    const multiscale::Stack stack = multiscale::buildStack(analyseExemplar(readElevation(benchmarkStyle()).terrain));
    const multiscale::StackLevel& stackLevel = stack.levels.front();
    const auto secondsWith = [&](multiscale::Projector project) {
        return secondsFor([&] {
            for (const int cell : stackLevel.treeCells)
                benchmark::DoNotOptimize(stackLevel.describe(project, {cell}));
        });
    };
    std::vector<double> vector;
    std::vector<double> scalar;
    while (state.KeepRunning()) {
        state.SetIterationTime(vector.emplace_back(secondsWith(multiscale::projector())));
        scalar.push_back(secondsWith(projectPlainly));
    }
    state.SetLabel(hwy::TargetName(hwy::SupportedAndGeneratedTargets().front()) +
                   (": " + toText(median(scalar) / median(vector), 3)) + " times as fast as scalar code");
}

BENCHMARK(guarded<multiscale1024>)
    ->Name("multiscale1024")
    ->UseManualTime()
    ->Iterations(5)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(guarded<analyse1024>)->Name("analyse1024")->UseManualTime()->Iterations(3)->Unit(benchmark::kMillisecond);
BENCHMARK(projectionKernel)->UseManualTime()->Iterations(20)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ridgeline::testing
