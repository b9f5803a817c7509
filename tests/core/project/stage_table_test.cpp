#include "core/project/export.h"
#include "core/project/file/manifest.h"
#include "core/project/project_file.h"
#include "core/project/stages/stage.h"
#include "tests/core/project/controls_fixture.h"
#include "tests/support/photographs.h"
#include "tests/support/skylines.h"

namespace ridgeline::testing {
namespace {

Project projectWithEveryStage()
{
    Project project{.styles = {simulatedStyle(1)}, .layout = {{96, 64}}};
    project.skylines.views = {{{{0.5F, 0.9F}, 200}, {hump({700, 520}, {1200, 520}, 50)}}};
    project.drainage.rivers = {{{{0.1F, 0.5F}, {0.9F, 0.5F}}}};
    project.detail.options.levels = 1;
    const Classes bands = wavyBands({48, 40});
    takePhotograph(project, segmented(std::make_shared<const Photograph>(simulatedPhotograph(bands)),
                                      {bands, {{1, 1, 1}, {2, 2, 2}, {3, 3, 3}}}));
    project.colour.resolution = 96;
    project.earthworks.pads = {{{{0.1F, 0.1F}, {0.3F, 0.1F}, {0.2F, 0.3F}}}};
    return project;
}

std::vector<std::string_view> staleStagesOf(const Project& project)
{
    std::vector<std::string_view> names;
    for (const Stage* stage : allStages())
        if (stage->isStale(project) && !stage->info.results.empty())
            names.push_back(stage->info.name);
    return names;
}

int formatVersionOf(const std::filesystem::path& file)
{
    const Archive archive(file);
    return project_format::Reader(archive, {}).manifest.at("version");
}

TEST(StageTable, EachStageHasItsOwnNameAndMembersAndReadsOnlyEarlierStages)
{
    std::set<std::string_view> earlier;
    for (const Stage* stage : allStages()) {
        for (const std::string_view name : stage->info.reads)
            EXPECT_TRUE(earlier.contains(name)) << stage->info.name << " reads " << name;
        EXPECT_TRUE(earlier.insert(stage->info.name).second);
        EXPECT_EQ(stage->info.results.empty(), stage->makeRunner() == nullptr);
    }
    const Project project;
    std::set<const void*> owned;
    for (const InputMember& input : allInputs())
        EXPECT_TRUE(owned.insert(input.addressIn(project)).second);
    for (const Layer layer : allLayers)
        EXPECT_TRUE(owned.contains(&(project.*layer)));
}

TEST(StageTable, AnEditMakesItsStageAndThoseThatReadItStaleAndNoOthers)
{
    using ::testing::ElementsAre;
    const Project done = Pipeline().complete(projectWithEveryStage()).project;
    const auto staleAfter = [&](void (*edit)(Project&)) {
        Project edited = done;
        edit(edited);
        edited.pending = pendingAfter(done, edited);
        std::vector<std::string_view> stale = staleStagesOf(edited);
        const Project next = Pipeline().complete(edited).project;
        for (const Stage* stage : allStages()) {
            if (stage->info.results.empty())
                continue;
            const ResultMember& result = stage->info.results.front();
            EXPECT_EQ(result.pointerIn(next) != result.pointerIn(done), std::ranges::count(stale, stage->info.name) > 0)
                << stage->info.name;
        }
        return stale;
    };
    EXPECT_THAT(staleAfter([](Project& project) { ++project.layout.seed; }),
                ElementsAre("layout", "skylines", "drainage", "detail", "earthworks", "colour"));
    EXPECT_THAT(staleAfter([](Project& project) { project.skylines.enabled = false; }),
                ElementsAre("skylines", "drainage", "detail", "earthworks", "colour"));
    EXPECT_THAT(staleAfter([](Project& project) { project.drainage.wetness = 1; }),
                ElementsAre("drainage", "detail", "earthworks", "colour"));
    EXPECT_THAT(staleAfter([](Project& project) { project.detail.options.strength = 2; }),
                ElementsAre("detail", "earthworks"));
    EXPECT_THAT(staleAfter([](Project& project) { project.earthworks.pads[0].level = 9; }), ElementsAre("earthworks"));
    EXPECT_THAT(staleAfter([](Project& project) { ++project.colour.seed; }), ElementsAre("colour"));
    EXPECT_THAT(staleAfter([](Project& project) { project.surface.snowLine = 5; }), ElementsAre());
    EXPECT_THAT(staleAfter([](Project& project) { project.reference.opacity = 1; }), ElementsAre());
}

TEST(StageTable, AStageRunAloneGivesWhatThePipelineDoesOrSaysWhatItLacks)
{
    const Project inputs = projectWithEveryStage();
    const Project done = Pipeline().complete(inputs).project;
    Project stepwise = inputs;
    for (const Stage* stage : allStages())
        if (stage->isActive(inputs))
            stepwise = Pipeline().runStage(stage->info.name, stepwise).project;
    EXPECT_TRUE(*stepwise.result() == *done.result());
    EXPECT_TRUE(*stepwise.texture() == *done.texture());

    const auto errorOf = [](const char* name, const Project& project) {
        return errorFrom([&] { (void)Pipeline().runStage(name, project); });
    };
    EXPECT_THAT(errorOf("detail", inputs), HasSubstr("needs the layout stage"));
    EXPECT_THAT(errorOf("detail", {}), HasSubstr("nothing to do"));
    EXPECT_THAT(errorOf("weather", inputs), HasSubstr("no stage called weather"));
    EXPECT_THAT(errorOf("colour", inputs), HasSubstr("needs a terrain or painted classes"));
}

TEST(StageTable, AProjectIsSavedInTheOldestFormatThatHoldsIt)
{
    const ScratchFolder folder;
    const auto file = folder / "work.ridge";
    Project plain = projectWithEveryStage();
    writeProject(plain, file);
    EXPECT_EQ(formatVersionOf(file), 2);
    plain.drainage = {};
    plain.earthworks = {};
    writeProject(plain, file);
    EXPECT_EQ(formatVersionOf(file), 1);

    Project sized = plain;
    sized.colour.size = {40, 90};
    writeProject(sized, file);
    EXPECT_EQ(formatVersionOf(file), 2);
    EXPECT_EQ(readProject(file).colour.size, sized.colour.size);

    Project fixed = plain;
    fixed.skylines.fixedViews = {{{-150.25F, 80}, 912.5F, {}, {{.points = {{1, 2}, {300, 4}}}}}};
    writeProject(fixed, file);
    EXPECT_EQ(formatVersionOf(file), 2);
    EXPECT_EQ(readProject(file).skylines, fixed.skylines);
}

TEST(StageTable, TheFilesOfAnExportAreKnownBeforeTheTerrainIsMade)
{
    Project inputs = projectWithEveryStage();
    inputs.styles.push_back(simulatedStyle(2));
    inputs.regions = std::make_shared<const Regions>(Size{2, 2});
    Project bare{.styles = {simulatedStyle(1)}, .layout = inputs.layout};
    Project tinted = bare;
    tinted.layout.engine = Engine::Multiscale;
    tinted.styles.front().photograph =
        std::make_shared<const Grid<Rgb>>(shadeRelief(tinted.styles.front().survey->terrain));
    const std::set someMaps{MapKind::Colour, MapKind::Water, MapKind::StyleWeights, MapKind::ClassWeights};
    const std::vector<std::pair<std::string, ExportOptions>> exports{
        {"a.png", {}},
        {"a.obj", {.tiles = {2, 1}}},
        {"a.r16", {.preset = Preset::Unreal, .size = {1009, 505}, .maps = someMaps}},
        {"a.raw", {.preset = Preset::Unity, .tiles = {2, 2}, .maps = someMaps, .only = TileNumber{1, 0}}},
        {"a.tif", {.size = {129, 0}, .world = 300}}};
    for (const Project& project : {inputs, bare, tinted}) {
        const Project done = Pipeline().complete(project).project;
        for (const auto& [name, options] : exports) {
            const ScratchFolder folder;
            std::vector<std::string> listed;
            for (const auto& file : filesOfExport(exportOutlineOf(project), folder / name, options))
                listed.push_back(file.filename().string());
            exportProject(done, folder / name, options);
            std::vector<std::string> written = folder.names();
            std::erase(written, name + ".done");
            std::erase(written, '.' + name + ".exported");
            EXPECT_THAT(listed, ::testing::UnorderedElementsAreArray(written)) << name;
        }
    }
}

} // namespace
} // namespace ridgeline::testing
