#include "core/project/stages/earthworks/stage.h"

#include "core/earthworks/sculpt.h"
#include "core/earthworks/works.h"
#include "core/earthworks/works_index.h"
#include "core/project/rivers_of.h"
#include "core/project/water_on.h"

namespace ridgeline {
namespace {

/// Keeps the sculpted ground of its last run, so that one more stroke costs only that stroke.
class EarthworksRunner : public StageRunner {
public:
    std::vector<std::string> run(Project& project, const StageRun& run) override
    {
        const EarthworkSettings& settings = project.earthworks;
        validate(settings);
        if (base_ != project.beforeEarthworks()) {
            water_ = paintedOrGuessedWaterOn(*project.beforeEarthworks(), project);
            sculpted_ = base_ = project.beforeEarthworks();
            done_.clear();
        }
        sculpt(settings.strokes, run.progress.part(0, 0.3F));
        Works works;
        project.worked = sculpted_;
        if (!settings.pads.empty() || !settings.routes.empty()) {
            auto terrain = std::make_shared<HeightField>(*sculpted_);
            const auto rivers = riversOf(project, run.progress.quiet());
            works = buildWorks(*terrain, settings.pads, settings.routes, {water_, rivers.get()},
                               run.progress.part(0.3F, 1));
            project.worked = std::move(terrain);
        }
        project.works = std::make_shared<const Works>(std::move(works));
        return notesOf(*project.works);
    }

private:
    using Strokes = std::vector<std::shared_ptr<const SculptStroke>>;

    void sculpt(const Strokes& strokes, const Progress& progress)
    {
        if (strokes == done_)
            return;
        const bool continues = std::ranges::mismatch(done_, strokes).in1 == done_.end();
        auto terrain = std::make_shared<HeightField>(continues ? *sculpted_ : *base_);
        for (std::size_t index = continues ? done_.size() : 0; index < strokes.size(); ++index) {
            progress.report(static_cast<float>(index) / static_cast<float>(strokes.size()));
            earthworks::applyStroke(*terrain, *strokes[index], {base_->heights, water_});
        }
        sculpted_ = std::move(terrain);
        done_ = strokes;
    }

    std::shared_ptr<const HeightField> base_;
    Mask water_;   ///< on `base_`
    Strokes done_; ///< those that `sculpted_` has
    std::shared_ptr<const HeightField> sculpted_;
};

} // namespace

EarthworksStage::EarthworksStage()
    : Stage({.name = "earthworks",
             .reads = {"layout", "skylines", "drainage", "detail"},
             .stale = &Pending::earthworks,
             .inputs = {setting(&Project::earthworks)},
             .results = {remadeResult(&Project::worked), remadeResult(&Project::works)},
             .heights = &Project::worked,
             .cost = 0.5F,
             .draftBefore = true,
             .firstFormat = 2})
{
}

std::unique_ptr<StageRunner> EarthworksStage::makeRunner() const
{
    return std::make_unique<EarthworksRunner>();
}

void EarthworksStage::noteEdits(const Project& before, const Project& after, Pending& pending) const
{
    // The wetness decides where there are bridges, even while the drainage stage has nothing to do.
    pending.earthworks |= (isActive(before) || isActive(after)) &&
                          (before.earthworks != after.earthworks || before.drainage.wetness != after.drainage.wetness);
}

void EarthworksStage::listBlocks(const Project& project, SharedBlocks& blocks) const
{
    const auto& strokes = project.earthworks.strokes;
    blocks.emplace(strokes.data(), strokes.size() * sizeof(std::shared_ptr<void>));
    for (const auto& stroke : strokes)
        blocks.emplace(stroke.get(), stroke->dabs.size() * sizeof(Dab));
}

void EarthworksStage::outlineExport(const Project& project, ExportOutline& outline) const
{
    outline.hasWorks = isActive(project) && (!project.earthworks.pads.empty() || !project.earthworks.routes.empty());
}

void EarthworksStage::addToExport(const Project& project, const ExportOptions& options, ExportExtras& extras) const
{
    if (!isActive(project))
        return;
    extras.works = project.works;
    if (options.maps && !extras.water)
        extras.water = paintedOrGuessedWaterOn(*project.worked, project);
}

void EarthworksStage::addToWorld(const Project& project, Size /*cells*/, World& world,
                                 const Progress& /*progress*/) const
{
    if (!isActive(project) || project.works->empty() || !world.heights)
        return;
    const auto index = std::make_shared<const earthworks::WorksIndex>(*project.works, groundSizeOf(*project.worked),
                                                                      2 * static_cast<float>(project.worked->cellSize));
    world.heights = [index, size = world.size, detailed = std::move(world.heights)](Rect window) {
        Grid<float> heights = detailed(window);
        index->restoreLevels(heights, window, size);
        return heights;
    };
}

} // namespace ridgeline
