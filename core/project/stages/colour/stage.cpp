#include "core/project/stages/colour/stage.h"

#include "core/grid/fingerprint.h"
#include "core/project/stages/stale_places.h"
#include "core/project/water_on.h"

namespace ridgeline {
namespace {

class ColourRunner : public StageRunner {
public:
    std::vector<std::string> run(Project& project, const StageRun& run) override
    {
        const Project& before = run.before;
        // The old texture lies on the old results, whichever stages have been switched on or off since.
        const HeightField* coloured = (before.drained    ? before.drained
                                       : before.skylined ? before.skylined
                                                         : before.terrain)
                                          .get();
        return updater_.colour(project, coloured, before.pending, run.progress);
    }

private:
    TextureUpdater updater_;
};

void markColourStale(const Project& project, const PaintedCells& /*cells*/, Pending& pending)
{
    pending.colour |= project.colour.active();
}

void markRepainted(const Project& project, const PaintedCells& cells, Pending& pending)
{
    if (project.colour.active())
        pending.repainted = withCells(pending.repainted, cells);
}

} // namespace

ColourStage::ColourStage()
    : Stage({.name = "colour",
             .reads = {"layout", "skylines", "drainage"},
             .stale = &Pending::colour,
             .inputs = {setting(&Project::colour), paintedLayer(&Project::photographClasses, markColourStale),
                        paintedLayer(&Project::paintedClasses, markRepainted)},
             .results = {keptResult(&Project::textured), keptResult(&Project::foundClasses)},
             .cost = 3,
             .draftBefore = true,
             .needsTerrain = false})
{
}

bool ColourStage::isActive(const Project& project) const
{
    return project.colour.active();
}

std::unique_ptr<StageRunner> ColourStage::makeRunner() const
{
    return std::make_unique<ColourRunner>();
}

void ColourStage::noteEdits(const Project& before, const Project& after, Pending& pending) const
{
    pending.colour |= (isActive(before) || isActive(after)) &&
                      (before.colour != after.colour || before.photographClasses != after.photographClasses ||
                       before.paintedClasses != after.paintedClasses || before.layout.wrap != after.layout.wrap);
}

bool ColourStage::hasEdits(const Pending& pending) const
{
    return pending.colour || pending.repainted;
}

void ColourStage::listBlocks(const Project& project, SharedBlocks& blocks) const
{
    if (const auto& photograph = project.colour.photograph) {
        blocks.add(photograph->colours);
        blocks.add(photograph->blank);
        blocks.add(photograph->ground);
    }
    blocks.add(project.pending.repainted);
}

void ColourStage::outlineExport(const Project& project, ExportOutline& outline) const
{
    outline.hasColour |= isActive(project);
    outline.classCount = isActive(project) ? static_cast<int>(project.colour.keys.size()) : 0;
}

void ColourStage::addToExport(const Project& project, const ExportOptions& /*options*/, ExportExtras& extras) const
{
    if (isActive(project)) {
        extras.classes = classesOf(project);
        extras.classCount = static_cast<int>(project.colour.keys.size());
    }
    // While this stage is inactive, the texture is the one that the layout made, if any.
    if (const auto& texture = project.texture())
        extras.colour = withWater(*texture, extras.water.value_or(Mask()), texture->size(), texture->bounds());
}

std::vector<std::string> ColourStage::credits(const Project& project) const
{
    return isActive(project) ? std::vector{project.colour.photograph->credit} : std::vector<std::string>();
}

void ColourStage::addToWorld(const Project& project, Size cells, World& world, const Progress& progress) const
{
    if (!isActive(project) || cells.longer() <= project.textured->size().longer() || cells.shorter() < smallestTexture)
        return;
    world.colour = [windows = textureWindowsOf(project, cells, progress), water = waterOn(*project.result(), project),
                    cells](Rect window) { return withWater(windows(window), water, cells, window); };
    const Photograph& photograph = *project.colour.photograph;
    world.fingerprint = Fingerprint()
                            .add(world.fingerprint, photograph.colours, photograph.ground.heights, project.colour.seed)
                            .add(*project.photographClasses, project.shaped()->heights)
                            .value();
}

} // namespace ridgeline
