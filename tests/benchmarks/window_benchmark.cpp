// How soon the editor answers, and how long its own thread is held at a time while the engine works for it.
#include "core/io/files/text.h"
#include "core/project/library/sample.h"
#include "core/project/project_writer.h"
#include "tests/benchmarks/baseline.h"
#include "tests/support/skylines.h"
#include "ui/document/synthesiser.h"

#include <QApplication>
#include <QElapsedTimer>
#include <benchmark/benchmark.h>

namespace ridgeline::ui {
namespace {

/// Times each event that the thread handles, and whatever else it is given to do.
class Stopwatch : public QApplication {
public:
    using QApplication::QApplication;

    void time(const std::function<void()>& action)
    {
        QElapsedTimer timer;
        timer.start();
        action();
        longest = std::max(longest, static_cast<double>(timer.nsecsElapsed()) / 1e9);
    }

    bool notify(QObject* receiver, QEvent* event) override
    {
        bool handled = false;
        time([&] { handled = QApplication::notify(receiver, event); });
        return handled;
    }

    double longest = 0; ///< seconds
};

void uiThreadHeld(benchmark::State& state)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    int argumentCount = 0;
    Stopwatch application(argumentCount, nullptr);
    Document document(sampleProject());
    const Synthesiser synthesiser(document);
    const auto perform = [&](const std::function<void()>& action) {
        application.time(action);
        while (synthesiser.state() == Synthesiser::State::Working)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    };
    const auto stroke = [&](const BrushKind& kind, float row) {
        perform([&] { document.beginStroke({kind}, {{50, row}}); });
        perform([&] { document.extendStroke({{100, row}}); });
        perform([&] { document.finishStroke(); });
    };
    perform([] {});

    double longest = 0;
    for (float row = 130; state.KeepRunning(); row += 15) {
        application.longest = 0;
        stroke(brushes::ridge, row);
        stroke(brushes::water, row + 25);
        perform([&] { document.change("Pin", [&](Project& project) { project.pins = {{{0.7F, 0.6F}, row / 2}}; }); });
        perform([&] { document.change("Summit", [&](Project& project) { project.dimensions.summit += 30; }); });
        perform([&] { document.regenerate(); });
        perform([&] { document.history().undo(); });
        perform([&] { document.history().redo(); });
        perform([&] { document.reset(document.project()); }); // as Open does
        state.SetIterationTime(application.longest);
        longest = std::max(longest, application.longest);
    }
    state.SetLabel("longest " + toText(1000 * longest, 3) + " ms (target: a frame, 16.7 ms)");
}

/// From the end of a stroke to each picture that the window is given. The last is the eroded island at 2048.
/// The project is then saved, as autosave would.
void strokeAnswered(benchmark::State& state)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    int argumentCount = 0;
    const QApplication application(argumentCount, nullptr);
    Project project = state.range() == 0 ? sampleProject() : dressedSampleProject();
    if (state.range() != 0)
        project.skylines.views = {{{{0.52F, 0.72F}, 25}, {testing::hump({830, 330}, {1450, 340}, 120)}}};
    Document document(project);
    const Synthesiser synthesiser(document);
    QElapsedTimer timer;
    std::vector<double> answers; // milliseconds
    QObject::connect(&synthesiser, &Synthesiser::previewChanged,
                     [&] { answers.push_back(static_cast<double>(timer.nsecsElapsed()) / 1e6); });
    const auto finish = [&] {
        answers.clear();
        timer.start();
        document.finishStroke();
        while (synthesiser.state() == Synthesiser::State::Working)
            QApplication::processEvents(QEventLoop::WaitForMoreEvents);
    };
    finish();

    const testing::ScratchFolder folder;
    const auto millisecondsToSave = [&](ProjectWriter& writer) {
        return 1000 * testing::secondsFor([&] { writer.write(document.project(), folder / "isle.ridge"); });
    };
    ProjectWriter editorsWriter;
    millisecondsToSave(editorsWriter);

    const double savedUnchanged = millisecondsToSave(editorsWriter);
    std::vector<double> savedAgain;
    std::vector<double> savedWhole;
    std::vector<double> first;
    std::vector<double> last;
    for (float row = 110; state.KeepRunning(); row += 10) {
        document.beginStroke({brushes::ridge, 3}, {{50, row}});
        document.extendStroke({{99, row + 10}});
        finish();
        first.push_back(answers.front());
        state.SetIterationTime(last.emplace_back(answers.back()) / 1000);
        savedAgain.push_back(millisecondsToSave(editorsWriter));
        ProjectWriter newWriter;
        savedWhole.push_back(millisecondsToSave(newWriter));
    }
    state.SetLabel("first picture " + testing::against(testing::median(first), 100, " ms") + ", last " +
                   toText(testing::median(last), 4) + " ms; saved again in " + toText(testing::median(savedAgain), 3) +
                   " ms, or " + toText(testing::median(savedAgain) / testing::median(savedWhole), 2) +
                   " of a first save, and unchanged in " + toText(savedUnchanged, 3) + " ms");
}

BENCHMARK(strokeAnswered)
    ->ArgName("everyStage")
    ->Arg(0)
    ->Arg(1)
    ->UseManualTime()
    ->Iterations(7)
    ->Unit(benchmark::kMillisecond);
BENCHMARK(uiThreadHeld)->UseManualTime()->Iterations(3)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace ridgeline::ui
