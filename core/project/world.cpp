#include "core/project/world.h"

#include "core/grid/fingerprint.h"
#include "core/project/colour_stage.h"
#include "core/project/detail_stage.h"
#include "core/project/water_on.h"

namespace ridgeline {
namespace {

/// A terrain may be stretched by this much rather than get another level.
constexpr double mostStretch = 1.1;

void addHeights(World& world, Project project, Size cells, const Progress& progress)
{
    const Size own = project.result()->heights.size();
    DetailSettings settings{{.method = project.detail.options.method, .strength = project.detail.options.strength}};
    while (mostStretch * (own.longer() << settings.options.levels) < cells.longer())
        ++settings.options.levels;
    if (settings.options.levels == 0)
        return;
    project.styles = withSurveys(project.styles, progress.part(0, 0.5F));
    // Or its random numbers would be those of the project's own first level.
    project.layout.seed = ~project.layout.seed;
    const auto job = std::make_shared<const DetailJob>(project, project.result(), settings, progress.part(0.5F, 1));
    world.size = job->detailer().bounds().size();
    world.heights = [job, quiet = progress.quiet()](Rect window) { return job->detailer().cells(window, quiet); };
    world.fingerprint = job->fingerprint();
    world.sea = job->detailer().sea();
    world.notes = job->detailer().notes();
}

void addColour(World& world, const Project& project, Size cells, const Progress& progress)
{
    world.colour = [windows = textureWindowsOf(project, cells, progress), water = waterOn(*project.result(), project),
                    cells](Rect window) { return withWater(windows(window), water, cells, window); };
    const Photograph& photograph = *project.colour.photograph;
    world.fingerprint = Fingerprint()
                            .add(world.fingerprint, photograph.colours, photograph.ground.heights, project.colour.seed)
                            .add(*project.photographClasses, project.shaped()->heights)
                            .value();
}

} // namespace

World worldOf(const Project& project, Size cells, const Progress& progress)
{
    World world;
    addHeights(world, project, cells, progress.part(0, 0.3F));
    if (project.colour.active() && cells.longer() > project.textured->size().longer() &&
        cells.shorter() >= smallestTexture)
        addColour(world, project, cells, progress.part(0.3F, 1));
    return world;
}

} // namespace ridgeline
