#include "core/grid/random.h"
#include "core/project/edits.h"
#include "core/project/pending.h"
#include "core/project/project_file.h"
#include "tests/support/photographs.h"
#include "tests/support/skylines.h"
#include "tests/support/terrains.h"
#include "tests/ui/editor_fixture.h"
#include "ui/document/paths.h"

namespace ridgeline::ui {
namespace {

void changeAtRandom(Project& project, int choice, Random random)
{
    const Vec2 place{random.at(0).uniform(), random.at(1).uniform()};
    const bool removes = random.at(2).below(3) == 0;
    if (choice == 0) {
        project.layout = {.size = {96 + 16 * random.at(3).below(3), 96},
                          .seed = project.layout.seed + 1,
                          .wrap = removes,
                          .engine = place.x < 0.5F ? Engine::Patch : Engine::Multiscale};
    } else if (choice == 1 && removes) {
        removeStyle(project, random.at(3).below(static_cast<int>(project.styles.size())));
    } else if (choice == 1) {
        project.styles.resize(std::min<std::size_t>(project.styles.size() + 1, 3), project.styles.front());
        project.styles.back().settings.relief = 0.5F + place.x;
    } else if (choice == 2) {
        const Stamp stamp{"hill", std::make_shared<const HeightField>(testing::simulatedHills({16, 12}, 1)), place,
                          0.2F, 90 * place.x};
        project.stamps.assign(removes ? 0 : 1, stamp);
    } else if (choice == 3) {
        const Viewpoint view{{{place.x, 0.9F}, 200}, {testing::hump({700, 520}, {1200, 520}, 20 + 50 * place.y)}};
        project.skylines.views.assign(removes ? 0 : 1, view);
    } else if (choice == 4) {
        const DetailPatch patch{"hill", std::make_shared<const HeightField>(testing::simulatedHills({40, 24}, 1)),
                                place};
        project.detail = {{random.at(3).below(2), random.at(4).below(2)}, std::vector(removes ? 0 : 1, patch)};
    } else if (choice == 5) {
        const Classes bands = testing::wavyBands({48, 40});
        takePhotograph(project, segmented(std::make_shared<const Photograph>(testing::simulatedPhotograph(bands)),
                                          {bands, {{1, 1, 1}, {2, 2, 2}, {3, 3, 3}}}));
        project.colour.resolution = 128;
        project.colour.enabled = !removes;
    } else {
        project.pins.assign(removes ? 0 : 1, {place, 500 + 300 * place.y, 500.0F});
    }
}

/// Gives the model a painted layer. What that leaves pending is spelled out here, apart from the stages' own rules.
void paintModel(Project& model, const Brush& brush, Sketch painted)
{
    const Layer layer = brush.layer();
    const Sketch& old = *(model.*layer);
    const auto marked = [&](const Pending& pending, Redo why) {
        return withDifferences(pending, old, painted, old.bounds(), why);
    };
    if (brush.kind == brushes::reroll) {
        model.pending = marked(model.pending, Redo::Reroll);
        return;
    }
    if (layer == &Project::sketch || layer == &Project::regions || layer == &Project::water)
        model.pending = marked(model.pending, Redo::Restroke);
    if (layer == &Project::paintedClasses && model.colour.active())
        model.pending.repainted = marked({.places = model.pending.repainted}, Redo::Restroke).places;
    model.*layer = std::make_shared<const Sketch>(std::move(painted));
}

/// Makes the same edit in the document and in the model. The model takes nothing from the document.
void editAtRandom(Document& document, Project& model, Random random)
{
    const int choice = random.at(0).below(24);
    const auto point = [&](int key) { return Vec2{random.at(key, 0).uniform(), random.at(key, 1).uniform()}; };
    if (choice < 7) {
        document.change("Change", [&](Project& project) { changeAtRandom(project, choice, random.at(1)); });
        const Project before = model;
        changeAtRandom(model, choice, random.at(1));
        model.pending = pendingAfter(before, model);
    } else if (choice == 7) {
        document.regenerate();
        model.pending.everything = true;
    } else if (choice == 8) {
        const Brush brush{brushes::region, 0, random.at(2).below(3)};
        document.fill(brush, point(3));
        paintModel(model, brush, fillArea(*model.regions, brush, point(3)));
    } else {
        constexpr std::array kinds{brushes::ridge,  brushes::valley, brushes::erase,    brushes::lock,
                                   brushes::unlock, brushes::reroll, brushes::water,    brushes::land,
                                   brushes::region, brushes::detail, brushes::landClass};
        const Brush brush{kinds[random.at(5).below(model.colour.photograph ? 11 : 10)], 3, random.at(2).below(3)};
        document.beginStroke(brush, {point(3) * 95});
        document.extendStroke({point(4) * 95});
        document.finishStroke();
        BrushStroke stroke(model.*brush.layer(), model.layout.size, brush, {point(3) * 95});
        stroke.extend({point(4) * 95});
        stroke.finish();
        paintModel(model, brush, stroke.painted());
    }
}

/// All that is pending but the detail, which an undo may ask for again.
auto comparable(const Pending& pending)
{
    const auto cellsOf = [](const auto& places) { return places ? *places : Grid<Redo>(); };
    return std::tuple(pending.everything, cellsOf(pending.places), pending.pins, pending.released, pending.skylines,
                      pending.colour, cellsOf(pending.repainted));
}

/// The model is the plainest possible history: a whole project for each step, updated with no thread and no cache.
TEST(Document, TwoHundredRandomEditsUndosAndReopeningsEndWithTheRightTerrain)
{
    const QTemporaryDir folder;
    const auto file = toPath(folder.filePath("work.ridge"));
    const auto survey = std::make_shared<const Elevation>(Elevation{testing::simulatedHills({72, 72}, 1)});
    const auto photograph = std::make_shared<const Grid<Rgb>>(shadeRelief(survey->terrain));
    Document document({.styles = {{.name = "simulated", .survey = survey, .photograph = photograph}},
                       .layout = smallProject().layout});
    const Synthesiser synthesiser(document);
    std::vector<Project> model{document.project()};
    std::size_t now = 0;

    for (int step = 0; step < 200; ++step) {
        const Random random = Random(11).at(step);
        const int action = random.at(0).below(12);
        if (action < 3 && now > 0) {
            document.history().undo();
            --now;
        } else if (action < 5 && now + 1 < model.size()) {
            document.history().redo();
            ++now;
        } else if (action == 5) {
            writeProject(document.copy().project(), file);
            document.reset(readProject(file), {file});
            model = {model[std::exchange(now, 0)]};
        } else {
            const int revision = document.version().revision;
            Project edited = model[now];
            editAtRandom(document, edited, random.at(1));
            if (document.version().revision != revision) {
                model.resize(++now);
                model.push_back(edited);
            }
        }
        Project& expected = model[now];
        for (const Layer layer : allLayers)
            ASSERT_TRUE(*(document.project().*layer) == *(expected.*layer)) << "step " << step;
        ASSERT_TRUE(comparable(document.project().pending) == comparable(expected.pending)) << "step " << step;
        ASSERT_EQ(document.project().pins, expected.pins) << "step " << step;

        // Otherwise the next step overtakes the worker, whose result only arrives through the event loop.
        if (random.at(2).below(2) == 0 || step == 199) {
            ASSERT_TRUE(eventually([&] { return synthesiser.state() == Synthesiser::State::Done; }));
            expected.detailed.reset();
            expected = Pipeline().complete(expected).project;
            ASSERT_TRUE(*document.project().terrain == *expected.terrain) << "step " << step;
            ASSERT_TRUE(*document.currentTerrain() == *expected.result()) << "step " << step;
            const auto& texture = document.project().texture();
            ASSERT_TRUE(texture ? expected.texture() && *texture == *expected.texture() : !expected.texture())
                << "step " << step;
            ASSERT_EQ(synthesiser.preview().terrain, document.currentTerrain());
        }
    }
}

} // namespace
} // namespace ridgeline::ui
