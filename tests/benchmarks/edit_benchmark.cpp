// What the editor's worker does after a stroke, against what it does for a whole terrain. The style is already
// analysed.
#include "core/graphics/shaded_relief.h"
#include "core/io/files/text.h"
#include "core/project/painting/brush.h"
#include "core/project/pending.h"
#include "core/project/pipeline.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/terrains.h"

#include <chrono>
#include <thread>

namespace ridgeline::testing {
namespace {

Project withStroke(Project project, Vec2 from, Vec2 to)
{
    BrushStroke stroke(project.sketch, project.layout.size, {}, {from});
    stroke.extend({to});
    stroke.finish();
    project.pending = withDifferences({}, *project.sketch, stroke.painted(), stroke.area(), Redo::Restroke);
    project.sketch = std::make_shared<const Sketch>(stroke.painted());
    return project;
}

double secondsToPreview(Pipeline& pipeline, const Project& project)
{
    return secondsFor([&] { benchmark::DoNotOptimize(shadeRelief(pipeline.update(project))); });
}

void stroke200(benchmark::State& state)
{
    Pipeline pipeline;
    const Project whole = benchmarkProject();
    Project finished = whole;
    finished.terrain = std::make_shared<const HeightField>(pipeline.run(whole));
    double strokeSeconds = 0;
    double wholeSeconds = 0;
    for (float left = 100; state.KeepRunning(); left += 130) {
        const double seconds = secondsToPreview(pipeline, withStroke(finished, {left, 770}, {left + 196, 810}));
        state.SetIterationTime(seconds);
        strokeSeconds += seconds;
        wholeSeconds += secondsToPreview(pipeline, whole);
    }
    state.SetLabel("ratio to a whole terrain " + toText(strokeSeconds / wholeSeconds, 2) + " (target 0.2)");
}

void cancel1024(benchmark::State& state)
{
    Pipeline pipeline;
    const Project project = benchmarkProject();
    pipeline.prepare(project.styles);
    double slowest = 0;
    for (std::chrono::milliseconds wait(10); state.KeepRunning(); wait += std::chrono::milliseconds(70)) {
        std::jthread worker([&](const std::stop_token& stop) {
            try {
                (void)pipeline.run(project, Progress({}, stop));
            } catch (const Cancelled&) {
            }
        });
        std::this_thread::sleep_for(wait);
        const double seconds = secondsFor([&] {
            worker.request_stop();
            worker.join();
        });
        slowest = std::max(slowest, seconds);
        state.SetIterationTime(seconds);
    }
    state.SetLabel("slowest " + toText(1000 * slowest, 3) + " ms (target 100 ms)");
}

BENCHMARK(stroke200)->UseManualTime()->Iterations(5)->Unit(benchmark::kMillisecond);
BENCHMARK(cancel1024)->UseManualTime()->Iterations(20)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ridgeline::testing
