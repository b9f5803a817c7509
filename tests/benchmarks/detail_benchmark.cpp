#include "core/project/edits.h"
#include "core/project/stages/detail/detail_job.h"
#include "core/project/stages/detail/patch_preview.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/terrains.h"

namespace ridgeline::testing {
namespace {

/// The whole process, from a synthesised terrain, in turns with GDAL's cubic enlargement of the same file.
void detail4096(benchmark::State& state)
{
    const ScratchFolder folder;
    const std::string base = folder / "base.tif";
    const std::filesystem::path sketch = benchmarkSketch();
    runToTheEnd(ridgelineCli({"synth", "--sketch", sketch, "--style", benchmarkStyle(), "--size", "1024", "-o", base}));
    std::vector<double> ours;
    std::vector<double> theirs;
    double megabytes = 0;
    while (state.KeepRunning()) {
        const Outcome outcome = runToTheEnd(
            ridgelineCli({"detail", base, "--style", benchmarkStyle(), "--levels", "2", "-o", folder / "ours.tif"}));
        state.SetIterationTime(ours.emplace_back(outcome.seconds));
        megabytes = std::max(megabytes, outcome.peakMegabytes);
        theirs.push_back(runToTheEnd({"gdal_translate", "-q", "-r", "cubic", "-outsize", "400%", "400%", base,
                                      folder / "theirs.tif"})
                             .seconds);
    }
    state.counters["gdal_s"] = median(theirs);
    state.SetLabel("ratio to gdal_translate " + against(median(ours) / median(theirs), 8) + ", peak memory " +
                   against(megabytes, 500, " MB"));
}

/// A level of 4 km at 1 m with erosion, as a whole process, in turns with G'MIC.
void level4096(benchmark::State& state)
{
    const ScratchFolder folder;
    const Gmic gmic;
    std::vector<double> ours;
    std::vector<double> theirs;
    double megabytes = 0;
    while (state.KeepRunning()) {
        const Outcome outcome =
            runToTheEnd(ridgelineCli({"synth", "--sketch", benchmarkSketch(), "--style", benchmarkStyle(), "--extent",
                                      "4096", "--size", "4096", "-o", folder / "level.tif"}));
        state.SetIterationTime(ours.emplace_back(outcome.seconds));
        megabytes = std::max(megabytes, outcome.peakMegabytes);
        theirs.push_back(gmic.seconds());
    }
    state.counters["gmic_s"] = median(theirs);
    state.SetLabel("ratio to G'MIC " + against(median(ours) / median(theirs), 3) + ", peak memory " +
                   against(megabytes, 1500, " MB"));
}

/// A region of 384 by 384 cells, the largest that the editor starts with, to its picture on a map of 4096 by 4096.
void previewPatch384(benchmark::State& state)
{
    const DetailExample example = detailExampleOf(withSurvey(styleFromFile(benchmarkStyle())));
    const HeightField terrain = addDetail(simulatedHills({1024, 1024}, 1), {{&example, 1}}, {2}).terrain;
    const ReliefScale scale = reliefScaleOf(terrain);
    std::vector<double> seconds;
    while (state.KeepRunning())
        state.SetIterationTime(seconds.emplace_back(secondsFor([&] {
            benchmark::DoNotOptimize(
                previewPatch(terrain, {}, scale, {"", pieceOf(example.terrain, {0, 0, 384, 384})}));
        })));
    state.SetLabel("slowest " + against(1000 * std::ranges::max(seconds), 100, " ms"));
}

BENCHMARK(guarded<detail4096>)->Name("detail4096")->UseManualTime()->Iterations(5)->Unit(benchmark::kMillisecond);
BENCHMARK(guarded<level4096>)->Name("level4096")->UseManualTime()->Iterations(3)->Unit(benchmark::kMillisecond);
BENCHMARK(previewPatch384)->UseManualTime()->Iterations(20)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ridgeline::testing
