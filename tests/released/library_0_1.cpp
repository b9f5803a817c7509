// A program written against the public headers of Ridgeline 0.1. It is never edited: if it stops building or passing,
// a change has broken the programs that others wrote against that release.
#include "core/analysis/level_sheets.h"
#include "core/detail/detail.h"
#include "core/detail/detail_options.h"
#include "core/grid/colour.h"
#include "core/grid/error.h"
#include "core/grid/geometry.h"
#include "core/grid/grid.h"
#include "core/grid/height_field.h"
#include "core/grid/parallel.h"
#include "core/grid/phrase.h"
#include "core/grid/progress.h"
#include "core/grid/statistics.h"
#include "core/grid/system.h"
#include "core/io/class_file.h"
#include "core/io/export_options.h"
#include "core/io/export_terrain.h"
#include "core/io/fetch.h"
#include "core/io/georeference.h"
#include "core/io/import_options.h"
#include "core/io/mask_files.h"
#include "core/io/photograph_file.h"
#include "core/io/read_elevation.h"
#include "core/io/sketch_file.h"
#include "core/io/views_file.h"
#include "core/io/write_heightmap.h"
#include "core/project/colour_stage.h"
#include "core/project/edits.h"
#include "core/project/export.h"
#include "core/project/pending.h"
#include "core/project/pipeline.h"
#include "core/project/places.h"
#include "core/project/project.h"
#include "core/project/project_file.h"
#include "core/project/style_library.h"
#include "core/project/viewpoints.h"
#include "core/project/water_on.h"
#include "core/silhouette/skylines.h"
#include "core/silhouette/view.h"
#include "core/synthesis/design.h"
#include "core/synthesis/layout_options.h"
#include "core/synthesis/revision.h"
#include "core/synthesis/simulation.h"
#include "core/synthesis/sketch.h"
#include "core/synthesis/trace.h"
#include "core/texture/classes.h"
#include "core/texture/texture.h"

#include <iostream>

namespace {

using namespace ridgeline;
namespace fs = std::filesystem;

constexpr Size mapSize{128, 96};
int failures = 0;

void expect(bool holds, int line)
{
    if (!holds)
        std::cerr << "line " << line << " does not hold\n";
    failures += holds ? 0 : 1;
}
#define EXPECT(...) expect(static_cast<bool>(__VA_ARGS__), __LINE__)

template <class Exception, class Job>
bool throws(Job job)
{
    try {
        job();
    } catch (const Exception&) {
        return true;
    }
    return false;
}

std::shared_ptr<const Sketch> painted(Rect area, std::int8_t paint)
{
    return std::make_shared<const Sketch>(
        tabulate(mapSize, [&](int x, int y) { return area.contains(x, y) ? paint : std::int8_t{0}; }));
}

Project drawnProject(const Style& style)
{
    return {.sketch = painted({20, 28, 100, 33}, fullStroke),
            .styles = {style},
            .layout = {.size = mapSize,
                       .seed = 3,
                       .hollows = Hollows::Drain,
                       .patchSize = 0,
                       .wrap = false,
                       .shorePlay = 4,
                       .engine = Engine::Patch,
                       .multiscale = {.variety = 0.5F,
                                      .jitter = {0, 0, 0, 0.4F, 1},
                                      .guide = GuideKind::Brushed,
                                      .magnification = 1}},
            .terrain = nullptr,
            .locks = nullptr,
            .imported = false,
            .pending = {.everything = true,
                        .places = nullptr,
                        .pins = false,
                        .released = {},
                        .skylines = false,
                        .detail = false,
                        .colour = false,
                        .repainted = nullptr},
            .regions = nullptr,
            .water = painted({0, 80, 128, 96}, fullStroke),
            .stamps = {},
            .pins = {},
            .reference = {.picture = nullptr, .opacity = 0.5F},
            .skylines = {.views = {}, .enabled = true, .complete = true},
            .skylined = nullptr,
            .detail = {.options = {.levels = 0, .replaced = 0, .method = DetailMethod::Wavelet, .strength = 1},
                       .patches = {},
                       .enabled = true},
            .detailRegions = nullptr,
            .detailed = nullptr,
            .guide = {.title = "", .ground = nullptr, .relief = 1},
            .colours = nullptr,
            .colour = {.photograph = nullptr,
                       .keys = {},
                       .rules = {},
                       .resolution = 128,
                       .learned = true,
                       .enabled = true,
                       .seed = 1},
            .photographClasses = nullptr,
            .paintedClasses = nullptr,
            .foundClasses = nullptr,
            .textured = nullptr,
            .place = std::nullopt,
            .credit = ""};
}

void useGrids()
{
    Grid<float> grid = tabulate({4, 2}, [](int x, int y) { return static_cast<float>(x + 4 * y); });
    addTo(grid, mapCells([](float cell) { return cell; }, grid));
    EXPECT(rangeOf(grid).span() == 14 && grid.cropped({1, 0, 3, 1}).count() == 2 && grid.clamped(9, 9) == 14);
    EXPECT(Distribution(grid).quantile(0) == 0 && meanMagnitude(grid) == 7);
    EXPECT(length(Vec2{3, 4}) == 5 && Limits{0, 1}.hold(0.5F) && allOf(mapSize).grown(1).width() == 130);
    EXPECT(mix(Rgb{0, 0, 0}, Rgb{100, 100, 100}, 0.5F) == Rgb{50, 50, 50});
    EXPECT(phrase("%1 of %2", 1, Size{2, 3}) == "1 of 2x3" && phraseWith("%1", {Filler("a")}) == "a");
    translateWith(nullptr);
    std::array<int, 2> done{};
    withThreads(1, [&] { parallelFor(2, [&](int index) { done[index] = 1; }); });
    EXPECT(done == std::array{1, 1});
    EXPECT(levelSheets(Grid<float>({32, 32}), SheetOptions{.side = 7}).count() == 1024);
    EXPECT(guessWater(Grid<float>({32, 32})).empty());
    EXPECT(cellAt(toPlace({5, 2}, mapSize), mapSize) == 261 && isWet(fullStroke) && styleOf(9, 2) == 0);
    EXPECT(parseSite("36.5, -112").latitude == 36.5 && !findPlace(famousPlaces().at(0).name).title.empty());
}

Project usePipeline(const Style& style)
{
    Pipeline moved;
    Pipeline pipeline = std::move(moved);
    const Project drawn = drawnProject(style);
    EXPECT(pipeline.prepare(drawn.styles, Progress()).at(0).survey);
    int drafts = 0;
    const Pipeline::DraftListener onDraft = [&](const HeightField&) { ++drafts; };
    const HeightField terrain = pipeline.run(drawn, {}, onDraft);
    EXPECT(terrain.heights.size() == mapSize && drafts > 0);
    const Rect window{8, 8, 72, 72};
    const auto [part, colours] = pipeline.runWindow(drawn, window, {}, onDraft);
    EXPECT(part.heights == terrain.heights.cropped(window) && colours.empty());

    float share = 0;
    auto [project, views, detailNotes, colourNotes] =
        pipeline.complete(drawn, Progress([&](float done) { share = done; }), onDraft);
    EXPECT(*project.terrain == terrain && project.upToDate() && !project.pending.any() && share > 0.5F);
    EXPECT(views.empty() && detailNotes.empty() && colourNotes.empty() && !project.texture());
    EXPECT(project.result() == project.terrain && pipeline.update(project, {}, onDraft) == terrain);
    EXPECT(waterOn(terrain, project)(64, 94) != 0 && cellSizeOf(project) == terrain.cellSize);

    std::stop_source stop;
    stop.request_stop();
    EXPECT(throws<Cancelled>([&] { (void)pipeline.run(drawn, Progress({}, stop.get_token())); }));
    EXPECT(throws<Error>([] { validate(LayoutOptions{.size = {smallestSide - 1, largestSide}}); }));
    return project;
}

void useEdits(const Project& project)
{
    const std::array<Layer, 7> layers = allLayers;
    EXPECT(layers[0] == &Project::sketch && layers[6] == &Project::paintedClasses);
    Project edited = project;
    for (const Layer layer : allLayers)
        edited.*layer = edited.*layer ? edited.*layer : painted({}, 0);
    const auto stroke = painted({90, 50, 110, 54}, -fullStroke);
    EXPECT(pendingAfterPainting(edited, &Project::sketch, *stroke, stroke->bounds()).places);
    EXPECT(!pendingAfterPainting(edited, &Project::locks, *stroke, stroke->bounds()).any());
    EXPECT(withDifferences({}, *edited.locks, *stroke, stroke->bounds(), Redo::Reroll).inLayout());
    EXPECT(everythingDrawn(project).places && unsharedBytes(edited, project) > 0);

    edited = project;
    Pin pin = pinAt({0.5F, 0.5F}, project);
    pin.height += 20;
    edited.pins = {movedTo({0.5F, 0.55F}, pin, project)};
    edited.pending = pendingAfter(project, edited);
    EXPECT(edited.pending.pins && edited.pending.inHeights() && !edited.pending.everything);
    EXPECT(meets(Pipeline().update(edited), edited.pins.at(0)));

    const HeightField& survey = project.styles.at(0).survey->terrain;
    const Stamp stamp = stampFrom(survey, cropWithin({0, 0, 32, 32}, survey.heights.size(), 8), "hill", project);
    EXPECT(stamp.size == trueSizeOf(stamp, project) && *stamp.piece == *pieceOf(survey, {0, 0, 32, 32}));
    edited.styles.push_back(edited.styles.front());
    removeStyle(edited, 1);
    EXPECT(edited.styles.size() == 1);
}

Project useLaterStages(Project project)
{
    const Stance stance{.place = {0.5F, 0.8F}, .eyeHeight = 300, .lens = {.heading = 0, .pitch = 0, .fieldOfView = 50}};
    const SkylineStroke stroke{.points = {{700, 560}, {960, 480}, {1200, 560}}, .backdrop = Backdrop::Automatic};
    project.skylines.views[ensureView(stance, project.skylines)].strokes = {stroke};
    project.detail.options.levels = 1;
    const PhotographFile read = loadPhotograph(builtInPhotographs().at(0).name);
    takePhotograph(project, segmented(std::make_shared<const Photograph>(read.photograph), usualClassCount));
    project.pending.skylines = project.pending.detail = project.pending.colour = true;
    const Completed completed = Pipeline().complete(project);
    const Project& done = completed.project;
    EXPECT(done.upToDate() && done.shaped() == done.skylined && done.result() == done.detailed);
    EXPECT(done.terrain == project.terrain && done.detailed->heights.size() == Size{256, 192});
    EXPECT(done.texture() == done.textured && done.textured->size() == textureSizeOf(done));
    EXPECT(completed.views.size() == 1 && reportSkylines(done).at(0).strokes.size() == 1);
    EXPECT(classesOf(done).size() == mapSize && sightlinesOf(done).ceiling.size() == mapSize);
    EXPECT(textureWindowsOf(done, {64, 48})({0, 0, 16, 16}).count() == 256);
    EXPECT(viewFrom(stance, done.skylines) == 0 && altitudeOf(stance, *done.terrain) > 299);
    EXPECT(drawSkylines(done, nullptr).terrain.heights.size() == mapSize);

    Project again = done;
    again.textured = nullptr;
    EXPECT(Colourist().colour(again, nullptr, Pending{.colour = true}, {}).empty());
    EXPECT(*again.textured == *done.textured);
    return done;
}

void useEngines(const Project& project)
{
    const HeightField& terrain = *project.terrain;
    const std::vector<View> views = viewsOf(project.skylines, terrain);
    const SkylineOptions options{.complete = true, .seed = 1, .held = nullptr, .example = &terrain};
    const Skylines skylines = drawSkylines(terrain, views, options);
    EXPECT(skylines.views.at(0).strokes.at(0).depth == 0 && notesOf(skylines.views).size() < 9);
    EXPECT(viewpointsOf(views, terrain).size() == 1 && hasHillsides(project.styles.at(0).survey->terrain));

    const std::array examples{DetailExample{.terrain = project.styles.at(0).survey->terrain, .name = "hills"}};
    const DetailHolds holds{.water = {}, .pins = {}, .sight = Sightlines(), .waterIsGuessed = false};
    const Detailed detailed = addDetail(terrain, DetailDesign{.examples = examples, .holds = holds, .seed = 2},
                                        DetailOptions{.levels = 1, .method = DetailMethod::Multifractal});
    EXPECT(detailed.terrain.cellSize == terrain.cellSize / 2 && mostLevelsFor(mapSize) == mostDetailLevels);

    const Photograph& photograph = *project.colour.photograph;
    const Classes own = segment(photograph, 2);
    const std::vector<Rule> rules{{.habitat = Habitat::Cliffs, .share = 0.3F}, {}};
    const Classes classes = classify(terrain, {}, rules);
    const Texturer texturer(photograph, own);
    const TextureDesign design{.classes = classes, .terrain = &terrain, .wrap = false, .seed = 1};
    EXPECT(texturer.has(1) && texturer.synthesise(design, {64, 48}).size() == Size{64, 48});
    EXPECT(guessRules(appearancesOf(photograph, own, 2)).size() == 2 && weightsOf(classes, 1, {8, 8}).count() == 64);
    EXPECT(traceSketch(terrain, TraceOptions{.ridges = true, .valleys = false}).size() == mapSize);
}

void useFiles(const Project& project, const fs::path& folder)
{
    writeProject(project, folder / "work.ridge");
    const Project read = readProject(folder / "work.ridge");
    EXPECT(*read.result() == *project.result() && *read.texture() == *project.texture() && projectFormatVersion >= 1);

    const ExportOptions options{.preset = Preset::Unity, .size = {129, 0}, .maps = std::set{MapKind::Normal}};
    checkExport(folder / "unity.raw", options);
    const Exported exported = exportProject(read, folder / "unity.raw", options);
    EXPECT(exported.tiles.size() == 1 && fs::exists(folder / "unity_normal.png") && !describe(exported).empty());
    EXPECT(exportTerrain(*read.terrain, ExportExtras{.wraps = false, .credit = "us"}, folder / "a.exr", {})
               .heightmap.format == HeightmapFormat::Exr);

    const WrittenHeightmap written = writeHeightmap(*project.terrain, folder / "plain.tif");
    const auto base = std::make_shared<const Elevation>(readElevation(folder / "plain.tif", ImportOptions{}));
    EXPECT(base->terrain == *project.terrain && written.size == mapSize && projectOn(base, "plain.tif").imported);
    EXPECT(projectFromHeightmap(styleFromFile(folder / "plain.tif"), builtInStyles().at(0)).styles.size() == 1);
    EXPECT(exampleOf(withSurvey(findStyle("jacksboro"))).terrain.heights.count() > 0);

    writeSketch(*project.sketch, folder / "sketch.png");
    EXPECT(readSketch(folder / "sketch.png") == *project.sketch);
    writeWater(*project.water, folder / "water.png");
    EXPECT(isWet(swapLandAndWater(readWater(folder / "water.png"))(0, 0)));
    writeRegions(*painted({0, 0, 64, 96}, 1), folder / "regions.png");
    EXPECT(readRegions(folder / "regions.png", 2)(0, 0) == 1 && readLabels(folder / "regions.png").keys.size() == 2);
    writeViews(viewsOf(project.skylines, *project.terrain), folder / "views.json");
    EXPECT(readViews(folder / "views.json").size() == 1 && localPlace(mapSize, 2, 2).on({64, 48}).transform[1] == 4);
}

/// The 64-bit FNV-1a hash of a grid's bytes.
template <class T>
std::uint64_t checksumOf(const Grid<T>& grid)
{
    std::uint64_t sum = 0xcbf29ce484222325U;
    for (const std::byte byte : std::as_bytes(std::span(grid.data(), grid.count())))
        sum = (sum ^ std::to_integer<std::uint64_t>(byte)) * 0x100000001b3U;
    return sum;
}

/// The file was saved by the release with every stage on, and the checksums are those that the release read from it.
void openSavedProject(const fs::path& file, const fs::path& folder)
{
    writeProject(readProject(file), folder / "saved-again.ridge");
    for (const fs::path& copy : {file, folder / "saved-again.ridge"}) {
        const Project project = Pipeline().complete(readProject(copy)).project;
        EXPECT(checksumOf(project.terrain->heights) == 0x500fd0f24affb6f1U);
        EXPECT(checksumOf(project.skylined->heights) == 0x64a219f05995b305U);
        EXPECT(checksumOf(project.detailed->heights) == 0xb50fa30d655ac017U);
        EXPECT(checksumOf(*project.textured) == 0xa67aa75822d6ac11U);
        EXPECT(checksumOf(*project.sketch) == 0xcae9761804328195U);
    }
}

} // namespace

/// Takes the names of a folder to write in, and of project_0_1.ridge.
int main(int count, char** arguments)
{
    try {
        keepFreedMemory();
        if (count != 3)
            return 2;
        const fs::path folder = arguments[1];
        fs::create_directories(folder);
        openSavedProject(arguments[2], folder);
        useGrids();
        const HeightField hills = simulateLand({.landform = Landform::Hills, .side = 160, .seed = 1});
        const Style style{.name = "hills",
                          .title = "Hills",
                          .survey = std::make_shared<const Elevation>(Elevation{.terrain = hills}),
                          .settings = {.crop = {}, .relief = 1, .scale = 1}};
        const Project laidOut = usePipeline(style);
        useEdits(laidOut);
        const Project finished = useLaterStages(laidOut);
        useEngines(finished);
        useFiles(finished, folder);
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
    return failures == 0 ? 0 : 1;
}
