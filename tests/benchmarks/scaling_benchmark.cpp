// Each stage on two threads against one, and on sixteen times the cells. No file is read or written while it is timed.
#include "core/grid/blur.h"
#include "core/grid/resample.h"
#include "core/io/files/text.h"
#include "core/project/pipeline.h"
#include "core/project/viewpoints.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/skylines.h"
#include "tests/support/terrains.h"

namespace ridgeline::testing {
namespace {

using Job = std::function<void()>;

/// With nothing analysed yet.
Job layout(Engine engine, int side)
{
    Project project = benchmarkProject();
    project.styles = withSurveys(project.styles);
    project.layout = {.size = {side, side}, .engine = engine};
    return [project] { benchmark::DoNotOptimize(Pipeline().run(project)); };
}

/// The same land at every size.
Project laidOut(int side)
{
    static const HeightField land = Pipeline().run(benchmarkProject());
    Project project{.styles = {withSurvey(styleFromFile(benchmarkStyle()))}, .layout = {{side, side}}};
    project.terrain = std::make_shared<const HeightField>(
        HeightField{resample(land.heights, {side, side}), land.cellSize * 1024 / side});
    return project;
}

Job skylines(int side)
{
    Project project = laidOut(side);
    project.skylines.views = {{{{0.5F, 0.85F}, 300}}};
    const float row = skylineRow(*project.terrain, viewsOf(project.skylines, *project.terrain).front(), 960);
    project.skylines.views.front().strokes = {hump({250, row}, {800, row - 65}, 90), hump({650, row}, {1250, row}, 92),
                                              hump({1650, row}, {1100, row - 65}, 110)};
    return [project] { benchmark::DoNotOptimize(drawSkylines(project, &project.styles.front().survey->terrain)); };
}

/// One level, which is the most that the larger terrain takes.
Job detail(int side)
{
    Project project = laidOut(side);
    project.detail.options.levels = 1;
    return [project] { (void)Pipeline().runStage("detail", project); };
}

/// For a terrain of 1024 cells a side, with its classes found by rules.
Job colour(int side)
{
    Project project = laidOut(1024);
    const auto photograph =
        std::make_shared<const Photograph>(loadPhotograph(realData("imagery/zion.tif").value_or("olinda")).photograph);
    takePhotograph(project, segmented(photograph, usualClassCount));
    project.colour.resolution = side;
    return [project]() mutable { TextureUpdater().colour(project, nullptr, {}, {}); };
}

/// What the machine gives for a second thread at this moment. A busy host gives much less than 2.
double gainOfPlainArithmetic()
{
    const Grid<float> noise = whiteNoise({128, 128}, 1);
    const auto work = [&] { parallelFor(400, [&](int) { benchmark::DoNotOptimize(blur(noise, 4)); }); };
    std::array<double, 2> seconds{};
    for (const int threads : {1, 2})
        withThreads(threads, [&] { seconds[threads - 1] = secondsFor(work); });
    return seconds[0] / seconds[1];
}

void scale(benchmark::State& state, const std::function<Job(int side)>& jobOf)
{
    const Job small = jobOf(1024);
    std::vector<double> one;
    std::vector<double> two;
    std::vector<double> ceilings;
    while (state.KeepRunning()) {
        ceilings.push_back(gainOfPlainArithmetic());
        withThreads(1, [&] { one.push_back(secondsFor(small)); });
        withThreads(2, [&] { state.SetIterationTime(two.emplace_back(secondsFor(small))); });
    }
    const Job large = jobOf(4096);
    double largeSeconds = 0;
    withThreads(2, [&] {
        large(); // which takes its memory from the system, as the first of the small runs did
        largeSeconds = secondsFor(large);
    });
    state.counters["large_s"] = largeSeconds;
    state.SetLabel("two threads to one " + atLeast(median(one) / median(two), 1.6) + " where plain arithmetic gains " +
                   toText(median(ceilings), 3) + ", 16 times the cells " + against(largeSeconds / median(two), 20));
}

void brief(benchmark::internal::Benchmark* run)
{
    run->UseManualTime()->Iterations(7)->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(scale, patch, [](int side) { return layout(Engine::Patch, side); })->Apply(brief);
BENCHMARK_CAPTURE(scale, multiscale, [](int side) { return layout(Engine::Multiscale, side); })->Apply(brief);
BENCHMARK_CAPTURE(scale, skylines, skylines)->Apply(brief);
BENCHMARK_CAPTURE(scale, detail, detail)->Apply(brief);
BENCHMARK_CAPTURE(scale, colour, colour)->Apply(brief);

} // namespace
} // namespace ridgeline::testing
