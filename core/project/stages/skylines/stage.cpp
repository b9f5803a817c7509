#include "core/project/stages/skylines/stage.h"

#include "core/io/files/paths.h"
#include "core/project/locked_ground.h"
#include "core/project/stages/style_store.h"
#include "core/project/viewpoints.h"

namespace ridgeline {
namespace {

class SkylineRunner : public StageRunner {
public:
    std::vector<std::string> run(Project& project, const StageRun& run) override
    {
        // Mountains that rise from smooth ground take their hillsides from the first style.
        if (project.styles.empty())
            throw Error(phrase("skylines need a style"));
        const Style style = run.styles.surveyed(project.styles, run.progress.part(0, 0)).front();
        const bool asSurveyed = style.settings.crop.empty() && style.settings.scale == 1;
        const HeightField adjusted =
            asSurveyed ? HeightField() : aboutFile(style.file, [&] { return exampleOf(style).terrain; });
        if (run.before.pending.dimensions)
            project.skylined = scaledWithBase(run.before.skylined.get(), run.before.terrain.get(), *project.terrain);
        Skylines skylines = drawSkylines(project, asSurveyed ? &style.survey->terrain : &adjusted, run.progress);
        restoreLockedGround(skylines.terrain.heights, project, *project.terrain, project.skylined.get());
        project.skylined = std::make_shared<const HeightField>(std::move(skylines.terrain));
        run.views = std::move(skylines.views);
        return notesOf(run.views);
    }
};

/// The settings without the pictures to trace, which have no effect on the terrain.
SkylineSettings withoutPictures(SkylineSettings skylines)
{
    for (Viewpoint& view : skylines.views)
        view.reference = {};
    return skylines;
}

} // namespace

SkylineStage::SkylineStage()
    : Stage({.name = "skylines",
             .reads = {"layout"},
             .stale = &Pending::skylines,
             .inputs = {setting(&Project::skylines)},
             .results = {keptResult(&Project::skylined)},
             .heights = &Project::skylined})
{
}

bool SkylineStage::isActive(const Project& project) const
{
    return project.skylines.active();
}

std::unique_ptr<StageRunner> SkylineStage::makeRunner() const
{
    return std::make_unique<SkylineRunner>();
}

void SkylineStage::noteEdits(const Project& before, const Project& after, Pending& pending) const
{
    pending.skylines |=
        (isActive(before) || isActive(after)) && withoutPictures(before.skylines) != withoutPictures(after.skylines);
}

void SkylineStage::listBlocks(const Project& project, SharedBlocks& blocks) const
{
    for (const Viewpoint& view : project.skylines.views) {
        blocks.add(view.reference.picture);
        for (const SkylineStroke& stroke : view.strokes)
            blocks.emplace(stroke.points.data(), stroke.points.size() * sizeof(Vec2));
    }
}

} // namespace ridgeline
