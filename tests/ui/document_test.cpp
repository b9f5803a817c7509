#include "core/grid/error.h"
#include "core/grid/random.h"
#include "tests/ui/allocation_watch.h"
#include "tests/ui/editor_fixture.h"

#include <QSemaphore>
#include <QThread>

namespace ridgeline::ui {
namespace {

void paintDot(Document& document, const BrushKind& kind, Vec2 centre)
{
    document.beginStroke({kind, 8}, {centre});
    document.finishStroke();
}

TEST(Worker, WorksOffTheUiThreadAndAnswersOnIt)
{
    Worker worker;
    std::vector<int> percents;
    QObject::connect(&worker, &Worker::progressed, [&](int percent) { percents.push_back(percent); });
    QThread* workedOn = nullptr;
    worker.start(
        [](const Worker::Context& job) {
            job.progress.report(0.5F);
            return QThread::currentThread();
        },
        [&](QThread* thread) {
            workedOn = thread;
            EXPECT_EQ(QThread::currentThread(), worker.thread());
        });
    ASSERT_TRUE(eventually([&] { return !worker.busy(); }));
    EXPECT_NE(workedOn, nullptr);
    EXPECT_NE(workedOn, worker.thread());
    EXPECT_EQ(percents, (std::vector{0, 50}));
}

TEST(Worker, ANewJobStopsTheRunningOneAndSilencesIt)
{
    QSemaphore running;
    std::vector<int> heard;
    Worker worker;
    const auto hear = [&](int result) { heard.push_back(result); };
    const auto endless = [&](const Worker::Context& job) -> int {
        job.post([&] { hear(1); }); // already in the UI thread's queue when the job goes stale
        running.release();
        for (;;)
            job.progress.checkCancelled();
    };
    worker.start(endless, hear);
    running.acquire();
    worker.start([](const Worker::Context&) { return 2; }, hear);
    ASSERT_TRUE(eventually([&] { return !worker.busy(); }));
    EXPECT_EQ(heard, std::vector{2});
}

TEST(Worker, ReportsWhatAJobThrows)
{
    Worker worker;
    QString message;
    QObject::connect(&worker, &Worker::failed, [&](const QString& text) { message = text; });
    worker.start([](const Worker::Context&) -> int { throw Error("höhe.tif: damaged"); }, [](int) { FAIL(); });
    ASSERT_TRUE(eventually([&] { return !worker.busy(); }));
    EXPECT_EQ(message, "höhe.tif: damaged");
}

TEST(History, ForgetsItsOldestStepsToStayWithinBudget)
{
    History history(250);
    std::array<bool, 5> made{};
    const auto payload = std::make_shared<int>();
    for (bool& flag : made)
        history.push({"Step", [&flag, payload] { flag = !flag; }, 100});
    EXPECT_EQ(history.bytes(), 200U);
    EXPECT_EQ(payload.use_count(), 3);
    for (int attempt = 0; attempt < 5; ++attempt)
        history.undo();
    EXPECT_FALSE(history.canUndo());
    EXPECT_EQ(made, (std::array{true, true, true, false, false}));
}

TEST(History, MemoryThatComesLaterCountsToo)
{
    History history(250);
    for (int step = 0; step < 3; ++step)
        history.push({"Step", [] {}, 10});
    history.charge(235);
    EXPECT_EQ(history.bytes(), 245U);
    history.undo();
    EXPECT_FALSE(history.canUndo());
}

TEST(Document, UndoesAndRedoesEveryKindOfEditExactly)
{
    Document document(smallProject());
    std::vector<Project> states{document.project()};
    for (int step = 0; step < 30; ++step) {
        const Random random = Random(7).at(step);
        const Vec2 point{60 * random.at(0).uniform(), 60 * random.at(1).uniform()};
        if (step % 6 == 1)
            document.change("Layout", [&](Project& project) {
                project.layout = {{100 + step, 80}, static_cast<std::uint64_t>(step)};
            });
        else if (step % 6 == 2)
            document.change("Style", [&](Project& project) { project.styles = {styleFromFile(std::to_string(step))}; });
        else if (step % 12 == 3)
            document.replaceLayer(&Project::sketch, Sketch({50 + step, 90}, 20), "Import");
        else if (step % 12 == 9)
            document.clear(&Project::sketch, "Clear");
        else
            paintDot(document, step % 4 == 0 ? brushes::ridge : brushes::valley, point);
        states.push_back(document.project());
    }
    const auto isAt = [&](const Project& state) {
        const Project& now = document.project();
        return *now.sketch == *state.sketch && now.styles == state.styles && now.layout == state.layout;
    };
    for (int step = 29; step >= 0; --step) {
        document.history().undo();
        ASSERT_TRUE(isAt(states[step])) << step;
    }
    for (int step = 1; step <= 30; ++step) {
        document.history().redo();
        ASSERT_TRUE(isAt(states[step])) << step;
    }
}

TEST(Document, NeverChangesASnapshot)
{
    Document document(smallProject());
    const Project snapshot = document.project();
    paintDot(document, brushes::ridge, {40, 40});
    EXPECT_EQ(*snapshot.sketch, Sketch(snapshot.sketch->size()));
    EXPECT_NE(*document.project().sketch, *snapshot.sketch);
}

TEST(Document, AStrokeThatChangesNothingIsNoEdit)
{
    Document document(smallProject());
    paintDot(document, brushes::erase, {40, 40});
    paintDot(document, brushes::ridge, {-400, 40});
    EXPECT_FALSE(document.history().canUndo());
    EXPECT_FALSE(document.hasUnsavedWork());
}

TEST(Document, UndoInMidStrokeAbandonsTheStroke)
{
    Document document(smallProject());
    paintDot(document, brushes::ridge, {20, 20});
    document.beginStroke({brushes::valley, 5}, {{60, 60}});
    document.history().undo();
    document.extendStroke({{70, 70}});
    document.finishStroke();
    EXPECT_EQ(document.shown(&Project::sketch), Sketch(document.shown(&Project::sketch).size()));
}

TEST(Document, WorkDoneDuringASaveIsStillUnsaved)
{
    Document document(smallProject());
    paintDot(document, brushes::ridge, {20, 20});
    const Version saving = document.version();
    paintDot(document, brushes::ridge, {60, 60});
    document.markSaved(saving, "a.ridge");
    EXPECT_TRUE(document.hasUnsavedWork());
    document.history().undo();
    EXPECT_FALSE(document.hasUnsavedWork());
}

TEST(Document, ALateSaveDoesNotNameAnotherProject)
{
    Document document(smallProject());
    const Version saving = document.version();
    document.reset(smallProject());
    document.markSaved(saving, "b.ridge");
    EXPECT_TRUE(document.file().empty());
}

TEST(Synthesiser, ABurstOfEditsYieldsOnlyTheTerrainOfTheLast)
{
    Document document(smallProject());
    const Synthesiser synthesiser(document);
    int results = 0;
    QObject::connect(&synthesiser, &Synthesiser::previewChanged, [&] { results += !synthesiser.preview().draft; });
    for (int side = 70; side < 80; ++side)
        document.setLayout({.size = {side, 64}}, "Resize");
    EXPECT_EQ(document.currentTerrain(), nullptr);
    ASSERT_TRUE(eventually([&] { return synthesiser.state() == Synthesiser::State::Done; }));
    EXPECT_EQ(results, 1);
    EXPECT_EQ(*document.currentTerrain(), Pipeline().run(document.project()));
}

TEST(Synthesiser, AMissingStyleStopsItWithTheCauseAndUndoRecovers)
{
    Document document(smallProject());
    const Synthesiser synthesiser(document);
    QString message;
    QObject::connect(&synthesiser, &Synthesiser::failed, [&](const QString& text) { message = text; });
    document.change("Style", [&](Project& project) { project.styles = {styleFromFile("gone.tif")}; });
    ASSERT_TRUE(eventually([&] { return synthesiser.state() == Synthesiser::State::Stopped; }));
    EXPECT_TRUE(message.contains("gone.tif"));
    document.history().undo();
    EXPECT_TRUE(eventually([&] { return document.currentTerrain() != nullptr; }));
}

TEST(Synthesiser, CatchesUpWithEditsMadeWhileABadStyleWasTried)
{
    Document document(smallProject());
    Synthesiser synthesiser(document);
    synthesiser.tryStyle(styleFromFile("gone.tif"), 0);
    document.setLayout({.size = {72, 64}}, "Resize");
    ASSERT_TRUE(eventually([&] { return synthesiser.state() == Synthesiser::State::Done; }));
    EXPECT_EQ(document.currentTerrain()->heights.size(), (Size{72, 64}));
    EXPECT_EQ(document.project().styles.at(0), smallProject().styles.at(0));
}

TEST(Synthesiser, AStyleThatIsStillLoadingDoesNotLandInAnotherProject)
{
    Document document(smallProject());
    Synthesiser synthesiser(document);
    synthesiser.tryStyle(findStyle("canyon"), 0);
    document.reset(smallProject());
    ASSERT_TRUE(eventually([&] { return synthesiser.state() == Synthesiser::State::Done; }));
    EXPECT_EQ(document.project().styles, smallProject().styles);
    EXPECT_FALSE(document.hasUnsavedWork());
}

/// A finished terrain, and then another by a new seed.
class DocumentUndo : public ::testing::Test {
protected:
    static constexpr Size mapSize{512, 512};
    static constexpr std::size_t terrainBytes = sizeof(float) * mapSize.width * mapSize.height;

    void SetUp() override
    {
        document.setLayout({.size = mapSize, .engine = Engine::Multiscale}, "Resize");
        first = finished();
        document.change("Reroll", [](Project& project) { ++project.layout.seed; });
        second = finished();
    }

    HeightField finished()
    {
        EXPECT_TRUE(eventually([&] { return synthesiser.state() == Synthesiser::State::Done; }));
        return *document.currentTerrain();
    }

    Document document{smallProject()};
    Synthesiser synthesiser{document};
    HeightField first;
    HeightField second;
};

TEST_F(DocumentUndo, LeavesTheCellsOfTheOldTerrainToAWorker)
{
    {
        const AllocationWatch watch;
        document.history().undo();
        EXPECT_LT(watch.bytes, terrainBytes / 10);
    }
    EXPECT_EQ(document.currentTerrain(), nullptr) << "the other step's terrain must not pass for this one's";
    EXPECT_TRUE(*document.copy().project().terrain == first) << "or a save would have the wrong terrain";
    EXPECT_TRUE(finished() == first);
}

TEST_F(DocumentUndo, WithNoMemoryToSpareItIsMadeWhollyOrNotAtAll)
{
    paintDot(document, brushes::ridge, {200, 200});
    const HeightField third = finished();
    const Sketch drawn = *document.project().sketch;
    QString message;
    QObject::connect(&document.history(), &History::failed, [&](const QString& text) { message = text; });
    const auto undoShortOfMemory = [&] {
        const AllocationWatch watch(terrainBytes / 2);
        document.history().undo();
    };

    undoShortOfMemory(); // a stroke needs a copy of its layer
    EXPECT_TRUE(message.contains("memory"));
    EXPECT_TRUE(*document.project().sketch == drawn);
    EXPECT_TRUE(finished() == third);
    document.history().undo();
    EXPECT_TRUE(finished() == second);

    undoShortOfMemory(); // a setting needs nothing large
    EXPECT_EQ(document.project().layout.seed, LayoutOptions().seed);
    EXPECT_TRUE(finished() == first);
}

} // namespace
} // namespace ridgeline::ui
