// What a picture of the 3D view costs, on whatever OpenGL the display has.
#include "core/io/files/text.h"
#include "core/project/library/sample.h"
#include "tests/benchmarks/baseline.h"
#include "ui/render/graphics.h"
#include "ui/render/model_of.h"
#include "ui/viewport/orbit.h"
#include "ui/viewport/walk.h"

#include <QGuiApplication>

namespace ridgeline::ui {
namespace {

/// A moving picture of release 0.1's renderer against G'MIC, on llvmpipe, from the air and from the ground: the median
/// of five runs of this benchmark's cameras.
constexpr std::array plainFrameToGmic{0.0156, 0.0100};

/// The sample from the orbit or from a meadow, with the camera turned a little further for each picture.
void frame(benchmark::State& state)
{
    const bool standing = state.range(0) != 0;
    const bool fine = state.range(1) != 0;
    qputenv("QT_QPA_PLATFORM", "xcb");
    if (qEnvironmentVariableIsEmpty("DISPLAY"))
        return state.SkipWithError("there is no display");
    int argumentCount = 0;
    const QGuiApplication application(argumentCount, nullptr);
    DrawingSurface surface;
    Graphics graphics(surface);
    const Project project = Pipeline().complete(sampleProject()).project;
    const auto model = modelOf(Previewer().previewOf(project.result(), project, false));
    const Look look = standing ? Look{.exaggeration = 1.0F} : Look();

    constexpr QSize picture(960, 540);
    const auto cameraAt = [&, bare = Scene(model, look)](float heading) {
        Orbit orbit;
        orbit.turn(heading, 0);
        return standing ? cameraOf({{0.53F, 0.7F}, personsEyeHeight, {heading}}, bare, picture)
                        : orbit.camera(bare, picture);
    };
    std::shared_ptr<const scenery::Surroundings> surroundings;
    const double surrounding = testing::secondsFor([&] {
        surroundings = std::make_shared<const scenery::Surroundings>(
            model->land.surroundingsOf(Scene(model, look).focusOf(cameraAt(0))));
    });
    const Scene scene(model, look, surroundings);
    const FrameQuality quality = fine ? FrameQuality{2, 1400, true} : FrameQuality{0.625F, 70};
    (void)graphics.render(scene, cameraAt(0), picture, quality);

    std::vector<double> seconds;
    while (state.KeepRunning()) {
        for (int heading = 0; heading < 360; heading += fine ? 120 : 10)
            seconds.push_back(graphics.render(scene, cameraAt(static_cast<float>(heading)), picture, quality).seconds);
        state.SetIterationTime(testing::median(seconds));
    }
    const double toGmic = testing::median(seconds) / testing::Gmic().seconds();
    state.SetLabel(
        fine ? "ratio to G'MIC " + toText(toGmic, 2) + ", after " + toText(surrounding, 2) + " s for the surroundings"
             : "ratio to release 0.1's " + testing::against(toGmic / plainFrameToGmic[standing ? 1 : 0], 1.5));
}

BENCHMARK(testing::guarded<frame>)
    ->Name("frame")
    ->ArgNames({"standing", "fine"})
    ->ArgsProduct({{0, 1}, {0, 1}})
    ->UseManualTime()
    ->Iterations(1)
    ->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ridgeline::ui
