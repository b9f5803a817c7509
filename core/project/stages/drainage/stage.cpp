#include "core/project/stages/drainage/stage.h"

#include "core/project/locked_ground.h"
#include "core/project/rivers_of.h"
#include "core/project/water_on.h"
#include "core/rivers/rivers.h"

namespace ridgeline {
namespace {

Beds bedsOf(const Project& project)
{
    return project.detail.active() && project.detail.options.levels > 0 ? Beds::Cut : Beds::None;
}

class DrainageRunner : public StageRunner {
public:
    std::vector<std::string> run(Project& project, const StageRun& run) override
    {
        validate(project.drainage);
        const HeightField& base = *project.beforeDrainage();
        Mask water = paintedOrGuessedWaterOn(base, project);
        if (!project.drainage.hasDrawing()) {
            project.rivers = std::make_shared<const RiverNetwork>(
                findRivers(base, water, project.drainage.wetness, run.progress, bedsOf(project)));
            project.drained = nullptr;
            return {};
        }
        if (const Project& before = run.before; before.pending.dimensions)
            project.drained =
                scaledWithBase(before.drained.get(), (before.skylined ? before.skylined : before.terrain).get(), base);
        const HeightField* last = project.drained.get();
        const auto keepLocks = [&](Grid<float>& heights) { restoreLockedGround(heights, project, base, last); };
        Drained result = drain(
            base, project.drainage,
            {std::move(water), fixedGroundOf(project, base, last), project.layout.seed, bedsOf(project), keepLocks},
            run.progress);
        result.rivers.notes = result.notes;
        project.rivers = std::make_shared<const RiverNetwork>(std::move(result.rivers));
        project.drained = std::make_shared<const HeightField>(std::move(result.terrain));
        return std::move(result.notes);
    }
};

} // namespace

DrainageStage::DrainageStage()
    : Stage({.name = "drainage",
             .reads = {"layout", "skylines"},
             .stale = &Pending::drainage,
             .inputs = {setting(&Project::drainage)},
             .results = {keptResult(&Project::rivers), keptResult(&Project::drained)},
             .heights = &Project::drained,
             .cost = 0.4F,
             .firstFormat = 2})
{
}

bool DrainageStage::isActive(const Project& project) const
{
    return project.drainage.hasDrawing() ||
           (project.drainage.wetness > 0 && project.detail.active() && project.detail.options.erosion > 0);
}

bool DrainageStage::makesHeights(const Project& project) const
{
    return project.drainage.hasDrawing();
}

std::unique_ptr<StageRunner> DrainageStage::makeRunner() const
{
    return std::make_unique<DrainageRunner>();
}

void DrainageStage::noteEdits(const Project& before, const Project& after, Pending& pending) const
{
    pending.drainage |= isActive(before) != isActive(after) ||
                        (isActive(after) && (before.drainage != after.drainage || bedsOf(before) != bedsOf(after)));
}

void DrainageStage::listBlocks(const Project& project, SharedBlocks& blocks) const
{
    for (const DrawnRiver& river : project.drainage.rivers)
        blocks.emplace(river.places.data(), river.places.size() * sizeof(Vec2));
}

void DrainageStage::addToExport(const Project& project, const ExportOptions& options, ExportExtras& extras) const
{
    extras.rivers = wantsRivers(options, project.texture() != nullptr) ? riversOf(project) : project.rivers;
}

} // namespace ridgeline
