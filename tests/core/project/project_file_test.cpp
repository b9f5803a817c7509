#include "core/project/project_file.h"

#include "core/grid/random.h"
#include "core/io/files/archive.h"
#include "core/io/write_heightmap.h"
#include "core/project/pipeline.h"
#include "core/project/undo/snapshot.h"
#include "tests/support/drawing.h"
#include "tests/support/files.h"
#include "tests/support/terrains.h"

#include <gmock/gmock.h>
#include <utility>

namespace ridgeline {
namespace {

using namespace testing;
using ::testing::AllOf;
using ::testing::HasSubstr;

template <class T>
std::shared_ptr<const T> shared(T value)
{
    return std::make_shared<const T>(std::move(value));
}

/// Heights that tell each cell from every other, and use all the bits of a float.
HeightField marker(Size size, float first)
{
    HeightField terrain{Grid<float>(size), 12.5};
    for (int cell = 0; cell < terrain.heights.count(); ++cell)
        terrain.heights[cell] = first + static_cast<float>(cell) / 3;
    return terrain;
}

/// Uses every field. `saved/version-1.ridge` was written from this, so it must not change.
Project everyField()
{
    Elevation survey{marker({33, 32}, -40), Mask({33, 32}), 1};
    survey.voids(4, 5) = 1;
    Grid<Redo> places({3, 2});
    places(2, 0) = Redo::Reroll;
    places(0, 1) = Redo::Restroke;
    Regions regions({5, 4});
    regions(3, 1) = 1;
    Grid<Rgb> picture({3, 2});
    picture(1, 0) = {10, 120, 250};
    const Style style{"crête 山.tif", "<b>Crête", "Simulated", "crête 山.tif", shared(survey)};
    Style cropped = style;
    cropped.settings = {{1, 0, 33, 32}, 0.7F, 1.3F};
    cropped.photograph = shared(Grid<Rgb>({33, 32}, {1, 2, 3}));
    return {.sketch = shared(drawSketch({40, 30}, {{{2, 3}, {30, 5}}}, {{{5, 20}, {9, 28}}}, 3)),
            .styles = {style, cropped},
            .layout = {{65, 64},
                       18446744073709551615U,
                       Hollows::Keep,
                       18,
                       true,
                       7,
                       Engine::Multiscale,
                       {0.3F, {0.1F, 0.2F, 0.3F, 0.7F, 0.9F}, GuideKind::Glued, 4}},
            .terrain = shared(marker({65, 64}, 100)),
            .locks = shared(drawSketch({20, 20}, {{{15, 2}, {15, 9}}}, {}, 3)),
            .imported = true,
            .pending = {true, shared(places), true, {{{0.3F, 0.9F}, 5, 6.5F}}, true, true, true, shared(places)},
            .regions = shared(regions),
            .water = shared(drawSketch({12, 20}, {{{2, 2}, {5, 9}}}, {}, 3)),
            .stamps = {{"<i>Puy", shared(marker({9, 8}, 7)), {0.1F, 0.2F}, 0.02F, -33.3F, 0.05F}},
            .pins = {{{0, 1}, 2400.1F}, {{0.6F, 0.7F}, -3, 0.1F}},
            .reference = {shared(picture), 0.35F},
            .skylines = {{{{{0.7F, 0.3F}, 12.3F, {-33.3F, 4.1F, 61, {800, 600}}},
                           {{{{1.1F, 2}, {300, 4}}}, {{{5, 6}}, 700.7F, true, Backdrop::Sky}},
                           {shared(picture), 0.6F}}},
                         false,
                         false},
            .skylined = shared(marker({65, 64}, 300)),
            .detail = {{1, 2, DetailMethod::Fbm, 1.7F},
                       {{"<u>Karst", shared(marker({8, 9}, 3)), {0.9F, 0.4F}, 4, 0.3F}},
                       false},
            .detailRegions = shared(Regions({3, 2}, 2)),
            .detailed = shared(marker({130, 128}, 500)),
            .guide = {"<s>Level", shared(marker({10, 8}, 9)), 1.9F},
            .colours = shared(Grid<Rgb>({65, 64}, {200, 100, 7})),
            .colour = {shared(Photograph{picture, Mask({3, 2}, 1), marker({3, 2}, 11), "<q>Côte", "Simulated"}),
                       {{1, 2, 3}, {250, 0, 9}},
                       {{Habitat::Valleys, 0.35F}, {Habitat::Nowhere, 1}},
                       777,
                       false,
                       false,
                       99},
            .photographClasses = shared(Classes({3, 2}, 2)),
            .paintedClasses = shared(Classes({2, 5}, 1)),
            .foundClasses = shared(Classes({65, 64}, 2)),
            .textured = shared(Grid<Rgb>({17, 16}, {9, 8, 70})),
            .place = Georeference{"LOCAL_CS[\"Simulated\"]", {0.1, 2, 0, -3, 0, -2.5}, {7, 9}},
            .credit = "© Simulated"};
}

void expectEveryField(const Project& read)
{
    const Project written = everyField();
    for (const Layer layer : allLayers)
        EXPECT_EQ(*(read.*layer), *(written.*layer));
    EXPECT_TRUE(*read.terrain == *written.terrain);
    EXPECT_EQ(read.layout, written.layout);
    EXPECT_TRUE(read.place == written.place && read.credit == written.credit);
    EXPECT_TRUE(read.imported && read.pending.everything);
    EXPECT_EQ(*read.pending.places, *written.pending.places);
    EXPECT_TRUE(read.pending.pins && read.pending.skylines && read.pending.detail);
    EXPECT_TRUE(*read.detailed == *written.detailed);
    EXPECT_TRUE(*read.detail.patches.at(0).piece == *written.detail.patches[0].piece);
    EXPECT_TRUE(*read.skylined == *written.skylined);
    EXPECT_EQ(*read.skylines.views.at(0).reference.picture, *written.reference.picture);
    EXPECT_EQ(read.pending.released, written.pending.released);
    EXPECT_EQ(read.pins, written.pins);
    EXPECT_EQ(*read.reference.picture, *written.reference.picture);
    EXPECT_EQ(read.reference.opacity, written.reference.opacity);

    ASSERT_EQ(read.styles.size(), 2);
    EXPECT_TRUE(read.styles[0].survey->terrain == written.styles[0].survey->terrain);
    EXPECT_EQ(read.styles[0].survey->voids, written.styles[0].survey->voids);
    ASSERT_EQ(read.stamps.size(), 1);
    EXPECT_TRUE(*read.stamps[0].piece == *written.stamps[0].piece);
    EXPECT_EQ(*read.styles[1].photograph, *written.styles[1].photograph);
    EXPECT_TRUE(*read.guide.ground == *written.guide.ground);
    EXPECT_EQ(*read.colours, *written.colours);
    const Photograph& photograph = *read.colour.photograph;
    const Photograph& original = *written.colour.photograph;
    EXPECT_TRUE(photograph.colours == original.colours && photograph.blank == original.blank &&
                photograph.ground == original.ground);
    EXPECT_EQ(photograph.title + photograph.credit, original.title + original.credit);
    EXPECT_EQ(*read.foundClasses, *written.foundClasses);
    EXPECT_EQ(*read.textured, *written.textured);
    EXPECT_TRUE(read.pending.colour && *read.pending.repainted == *written.pending.repainted);
    // Ground and pictures are compared by their addresses.
    Project expected = written;
    expected.styles[0].survey = expected.styles[1].survey = read.styles[0].survey;
    expected.stamps[0].piece = read.stamps[0].piece;
    expected.skylines.views[0].reference.picture = read.skylines.views[0].reference.picture;
    expected.detail.patches[0].piece = read.detail.patches[0].piece;
    expected.styles[1].photograph = read.styles[1].photograph;
    expected.guide.ground = read.guide.ground;
    expected.colour.photograph = read.colour.photograph;
    EXPECT_EQ(read.colour, expected.colour);
    EXPECT_EQ(read.guide, expected.guide);
    EXPECT_EQ(read.detail, expected.detail);
    EXPECT_EQ(read.skylines, expected.skylines);
    EXPECT_EQ(read.styles, expected.styles);
    EXPECT_EQ(read.stamps, expected.stamps);
}

class ProjectFile : public ::testing::Test {
protected:
    void SetUp() override { writeProject(everyField(), file); }

    /// The error from reading the file, once `change` has been at its entries. The manifest is the first.
    std::string errorAfter(const std::function<void(std::vector<ArchiveEntry>&)>& change)
    {
        std::vector<ArchiveEntry> entries;
        const Archive archive(file);
        for (const char* name : {"project.json",
                                 "terrain.tif",
                                 "sketch.png",
                                 "locks.png",
                                 "pending.png",
                                 "styles/0.tif",
                                 "styles/0-voids.png",
                                 "regions.png",
                                 "water.png",
                                 "reference.png",
                                 "stamps/0.tif",
                                 "views/0.png",
                                 "skylined.tif",
                                 "patches/0.tif",
                                 "detail-regions.png",
                                 "detailed.tif",
                                 "styles/1-photograph.png",
                                 "guide.tif",
                                 "colours.png",
                                 "photograph.png",
                                 "photograph-blank.png",
                                 "photograph.tif",
                                 "photograph-classes.png",
                                 "painted-classes.png",
                                 "found-classes.png",
                                 "texture.png",
                                 "repainted.png"})
            entries.push_back({name, archive.read(name, 1U << 20U)});
        change(entries);
        Deflater deflater;
        const std::vector<std::uint8_t> bytes = encodeArchive(entries, deflater);
        const auto changed = writeFile(folder / "changed.ridge", std::string(bytes.begin(), bytes.end()));
        return errorFrom([&] { (void)readProject(changed); });
    }

    std::string errorWithManifest(const std::string& from, const std::string& to)
    {
        return errorAfter([&](std::vector<ArchiveEntry>& entries) {
            std::string text(entries[0].bytes.begin(), entries[0].bytes.end());
            text.replace(text.rfind(from), from.size(), to);
            entries[0].bytes.assign(text.begin(), text.end());
        });
    }

    ScratchFolder folder;
    std::filesystem::path file = folder / "land.ridge";
};

TEST_F(ProjectFile, KeepsEveryFieldAndGivesTheSameBytesAgain)
{
    expectEveryField(readProject(file));
    writeProject(readProject(file), folder / "again.ridge");
    EXPECT_EQ(contentsOf(folder / "again.ridge"), contentsOf(file));
}

TEST_F(ProjectFile, Version1StillOpensWhole)
{
    expectEveryField(readProject(std::filesystem::path(RIDGELINE_SAVED_PROJECTS) / "version-1.ridge"));
}

TEST_F(ProjectFile, HoldsItsStyleButNotTheFolderThatItCameFrom)
{
    const HeightField hills = simulatedHills({80, 80}, 1);
    writeHeightmap(hills, folder / "hills.tif");
    const Project project{.styles = {styleFromFile(folder / "hills.tif")}, .layout = {{64, 64}}};
    const HeightField terrain = Pipeline().run(project);
    writeProject(project, file);
    std::filesystem::remove(folder / "hills.tif");

    const Project read = readProject(file);
    EXPECT_EQ(read.styles.at(0).name, "hills.tif");
    EXPECT_TRUE(Pipeline().update(read) == terrain);
}

TEST_F(ProjectFile, RefusesWhatItCannotTrustAndNamesTheCause)
{
    EXPECT_EQ(errorAfter([](auto&) {}), "");
    EXPECT_THAT(errorWithManifest("\"version\": 1", "\"version\": " + std::to_string(projectFormatVersion + 1)),
                AllOf(HasSubstr("changed.ridge"), HasSubstr("newer")));
    EXPECT_THAT(errorWithManifest("ridgeline project", "shopping list"), HasSubstr("not a Ridgeline project"));
    EXPECT_THAT(errorWithManifest("\"width\": 65", "\"width\": 4000000000"), HasSubstr("width"));
    EXPECT_THAT(errorWithManifest("\"width\": 65", "\"width\": 66"), HasSubstr("should be 66x64"));
    EXPECT_THAT(errorWithManifest("\"cell_size\": 12.5", "\"cell_size\": 0"), HasSubstr("cell size"));
    EXPECT_THAT(errorWithManifest("\"seed\"", "\"seeds\""), HasSubstr("'seed' not found"));
    EXPECT_THAT(errorWithManifest("\"x\": 0.1", "\"x\": 1.1"), HasSubstr("its x is out of range"));
    EXPECT_THAT(errorWithManifest("\"scale\": 1.", "\"scale\": 1000."), HasSubstr("its scale is out of range"));
    EXPECT_THAT(errorWithManifest("\"height\": 8", "\"height\": 500000"), HasSubstr("its height"));
    EXPECT_THAT(errorWithManifest("\"styles\": [", "\"styles\": [], \"other\": ["), HasSubstr("not a list of 1 to 8"));
    EXPECT_THAT(errorWithManifest("true", std::string(200000, '[')), HasSubstr("damaged"));
    EXPECT_THAT(errorWithManifest("terrain.tif", "/etc/hostname"), HasSubstr("is missing"));
    EXPECT_THAT(errorAfter([](auto& entries) { entries[1].bytes.resize(20'000'000); }),
                HasSubstr("claims 20000000 bytes"));
    EXPECT_THAT(errorAfter([](auto& entries) { entries[1].bytes.assign(50, '<'); }), HasSubstr("not a TIFF"));
    for (const char* outside : {"../escape", "/tmp/escape", "a\\..\\..\\escape", "C:escape"})
        EXPECT_THAT(errorAfter([&](auto& entries) { entries.push_back({outside, {1}}); }), HasSubstr("outside"));
}

TEST_F(ProjectFile, ADamagedCopyIsRefusedOrWhole)
{
    const std::string bytes = contentsOf(file);
    for (int trial = 0; trial < 300; ++trial) {
        std::string damaged = bytes;
        const int place = Random(trial).below(static_cast<int>(bytes.size()));
        if (trial % 10 == 0)
            damaged.resize(place);
        else
            damaged[place] = static_cast<char>(~damaged[place]);
        const auto copy = writeFile(folder / "damaged.ridge", damaged);
        EXPECT_THAT(errorFrom([&] { expectEveryField(readProject(copy)); }),
                    ::testing::AnyOf("", HasSubstr("damaged.ridge: ")));
    }
}

TEST_F(ProjectFile, AFailedOrCancelledSaveLeavesTheOldFile)
{
    const std::string before = contentsOf(file);
    EXPECT_THAT(errorFrom([&] { writeProject({.styles = {styleFromFile(folder / "gone.tif")}}, file); }),
                HasSubstr("gone.tif"));
    std::stop_source stop;
    const Progress stopping([&](float) { stop.request_stop(); }, stop.get_token());
    EXPECT_THROW(writeProject(everyField(), file, stopping), Cancelled);
    EXPECT_EQ(contentsOf(file), before);
    EXPECT_THAT(folder.names(), ::testing::ElementsAre("land.ridge"));
}

TEST_F(ProjectFile, AFlatHeightmapIsAStartButNotAStyle)
{
    const HeightField flat{Grid<float>({128, 128}, 100), 10};
    writeHeightmap(flat, folder / "flat.tif");
    Project project = projectFromHeightmap(styleFromFile(folder / "flat.tif"), builtInStyles().front());
    EXPECT_EQ(project.styles.at(0), builtInStyles().front());
    EXPECT_TRUE(Pipeline().update(project) == flat);

    project.sketch = shared(drawSketch({128, 128}, {{{40, 64}, {90, 64}}}, {}, 5));
    project.pending.everything = true;
    const HeightField raised = Pipeline().update(project);
    EXPECT_GT(raised.heights(64, 64), 105);
    EXPECT_EQ(raised.heights(64, 10), 100);
}

TEST(TerrainSnapshot, RestoresExactlyAndPaysOnlyForWhatChanged)
{
    HeightField terrain = marker({200, 130}, 0);
    const Snapshot<HeightField> first(terrain, {});
    terrain.heights(70, 70) = -1;
    const Snapshot<HeightField> second(terrain, first);
    EXPECT_TRUE(*first.restore() == marker({200, 130}, 0));
    EXPECT_TRUE(*second.restore() == terrain);
    EXPECT_NEAR(second.ownBytes(), 64 * 64 * 4, 500);
    EXPECT_EQ(Snapshot<HeightField>().restore(), nullptr);
}

TEST_F(ProjectFile, Version2StillOpensWhole)
{
    Project read = readProject(std::filesystem::path(RIDGELINE_SAVED_PROJECTS) / "version-2.ridge");
    EXPECT_EQ(std::exchange(read.colour.size, {}), (Size{40, 90}));
    const View fixed{{-150.25F, 80}, 912.5F, {10, -5, 40, {640, 480}}, {{.points = {{1, 2}, {300, 4}}}}};
    EXPECT_EQ(std::exchange(read.skylines.fixedViews, {}), std::vector{fixed});
    RidgeHeights heights(read.sketch->size());
    heights(1, 2) = ridgeHeightPaint(1.5F);
    EXPECT_EQ(*std::exchange(read.ridgeHeights, {}), heights);
    EXPECT_EQ(std::exchange(read.dimensions, {}), (Dimensions{2000.5F, 321, {129, 128}}));
    EXPECT_EQ(*std::exchange(read.heightMapping, {}), (HeightMapping{-12.5F, 0.25F, 30.1}));
    EXPECT_TRUE(std::exchange(read.pending.dimensions, false));
    EXPECT_EQ(std::exchange(read.detail.options.erosion, 0), 0.75F);
    EXPECT_EQ(*std::exchange(read.erosionPaint, {}), Sketch({3, 2}, -100));
    EXPECT_EQ(*std::exchange(read.erosionMaps, {}), (ErosionMaps{Mask({130, 128}, 7), Mask({130, 128}, 250)}));
    EXPECT_EQ(std::exchange(read.drainage, {}),
              (DrainageSettings{0.25F, {{{{-0.5F, 0.1F}, {0.7F, 0.3F}}, 12.5F}}, {{{0.2F, 0.6F}, 7.5F}}}));
    EXPECT_EQ(
        *std::exchange(read.rivers, {}),
        (RiverNetwork{
            {65, 64}, 30.1, {{{{{1, 2}, 30, 4}, {{5.5F, 6}, 20, 8}}, 0}}, {{17.5F, {3, 4, 6, 6}, Mask({3, 2}, 1)}}}));
    EXPECT_EQ(*std::exchange(read.drained, {}), (HeightField{Grid<float>({65, 64}, 3.5F), 30.1}));
    EXPECT_TRUE(std::exchange(read.pending.drainage, false));
    Biome moor{.title = "Moor", .forest = 0.25F};
    moor.materials[0].dry = {1, 2, 3};
    const SurfaceSettings surface = std::exchange(read.surface, {});
    EXPECT_EQ(surface.biome.value_or(Biome()).title, moor.title);
    EXPECT_EQ(surface.biome.value_or(Biome()).forest, moor.forest);
    EXPECT_EQ(surface.biome.value_or(Biome()).materials[0].dry, moor.materials[0].dry);
    EXPECT_EQ(surface.treeLine, 120.5F);
    EXPECT_FALSE(surface.snowLine);
    EXPECT_EQ(*std::exchange(read.materialPaint, {}), Sketch({3, 2}, 6));
    EXPECT_EQ(*std::exchange(read.plantPaint, {}), Sketch({3, 2}, -28));
    const EarthworkSettings earthworks = std::exchange(read.earthworks, {});
    const std::vector<Vec2> corners{{0, 0}, {0.5F, 0}, {0.25F, 1}};
    EXPECT_TRUE(*earthworks.strokes.at(0) ==
                (SculptStroke{SculptMode::Ramp, 12.5F, 0.25F, 0.75F, 3, 4, {{{0.25F, 0.5F}, 0.125F}}}));
    EXPECT_TRUE(earthworks.routes == (std::vector<Route>{{{{0, 0.5F}, {1, 0.75F}}, 7, 0.125F}}));
    EXPECT_TRUE(earthworks.pads == std::vector<Pad>{{corners}});
    EXPECT_FALSE(earthworks.enabled);
    EXPECT_TRUE(*std::exchange(read.works, {}) ==
                (Works{{{corners, 2.5F}}, {{7, 0.125F, {{{0.5F, 0.25F}, 9, true}}}}}));
    EXPECT_EQ(*std::exchange(read.worked, {}), (HeightField{Grid<float>({65, 64}, 3.5F), 30.1}));
    EXPECT_TRUE(std::exchange(read.pending.earthworks, false));
    expectEveryField(read);
}

} // namespace
} // namespace ridgeline
