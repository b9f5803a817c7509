#include "core/project/stages/detail/stage.h"

#include "core/project/stages/detail/runner.h"
#include "core/project/stages/style_store.h"

#include <mutex>

namespace ridgeline {
namespace {

/// Keeps the last window of a job, since an export asks for a tile's heights and then for its maps.
class WindowCache {
public:
    WindowCache(std::shared_ptr<const DetailJob> job, Progress progress)
        : job_(std::move(job)), progress_(std::move(progress))
    {
    }

    [[nodiscard]] std::shared_ptr<const erosion::ErodedCells> cellsIn(Rect window)
    {
        if (const std::scoped_lock lock(mutex_); window == window_)
            return cells_;
        auto cells = std::make_shared<const erosion::ErodedCells>(job_->synthesiser().cellsAndMaps(window, progress_));
        const std::scoped_lock lock(mutex_);
        window_ = window;
        return cells_ = std::move(cells);
    }

private:
    std::shared_ptr<const DetailJob> job_;
    Progress progress_;
    std::mutex mutex_;
    Rect window_;
    std::shared_ptr<const erosion::ErodedCells> cells_;
};

void markDetailStale(const Project& project, const PaintedCells& /*cells*/, Pending& pending)
{
    pending.detail |= project.detail.active();
}

} // namespace

DetailStage::DetailStage()
    : Stage({.name = "detail",
             .reads = {"layout", "skylines", "drainage"},
             .stale = &Pending::detail,
             .inputs = {setting(&Project::detail), paintedLayer(&Project::detailRegions, markDetailStale),
                        paintedLayer(&Project::erosionPaint, markDetailStale)},
             .results = {remadeResult(&Project::detailed), remadeResult(&Project::erosionMaps)},
             .heights = &Project::detailed,
             .cost = 2,
             .draftBefore = true})
{
}

bool DetailStage::isActive(const Project& project) const
{
    return project.detail.active();
}

std::unique_ptr<StageRunner> DetailStage::makeRunner() const
{
    return std::make_unique<DetailRunner>();
}

void DetailStage::noteEdits(const Project& before, const Project& after, Pending& pending) const
{
    pending.detail |= (isActive(before) || isActive(after)) &&
                      (before.detail != after.detail || before.detailRegions != after.detailRegions ||
                       before.styles != after.styles || before.erosionPaint != after.erosionPaint);
}

void DetailStage::listBlocks(const Project& project, SharedBlocks& blocks) const
{
    for (const DetailPatch& patch : project.detail.patches)
        blocks.add(patch.piece);
}

void DetailStage::outlineExport(const Project& project, ExportOutline& outline) const
{
    const int factor = isActive(project) ? 1 << detailOptionsOf(project).levels : 1;
    outline.size = allOf(outline.size).times(factor).size();
    outline.cellSize /= factor;
    outline.isEroded = isActive(project) && project.detail.options.erosion > 0;
}

void DetailStage::addToExport(const Project& project, const ExportOptions& /*options*/, ExportExtras& extras) const
{
    extras.erosion = project.erosionMaps;
}

void DetailStage::addToWorld(const Project& project, Size cells, World& world, const Progress& progress) const
{
    // A terrain that is nearly large enough is stretched, by up to this much, rather than given another level.
    constexpr double mostStretch = 1.1;
    const Size own = project.result()->heights.size();
    DetailSettings settings{{.method = project.detail.options.method, .strength = project.detail.options.strength}};
    settings.options.erosion = isActive(project) ? project.detail.options.erosion : 0;
    while (mostStretch * (own.longer() << settings.options.levels) < cells.longer())
        ++settings.options.levels;
    if (settings.options.levels == 0)
        return;
    Project surveyed = project;
    surveyed.styles = withSurveys(project.styles, progress.part(0, 0.5F));
    // A different seed, so that the world's extra levels do not repeat the project's.
    const std::uint64_t seed = ~project.layout.seed;
    const auto job = std::make_shared<const DetailJob>(surveyed, project.result(), settings, seed,
                                                       progress.part(0.5F, 1), project.erosionMaps);
    world.size = job->synthesiser().bounds().size();
    const auto windows = std::make_shared<WindowCache>(job, progress.quiet());
    world.heights = [windows](Rect window) { return windows->cellsIn(window)->heights; };
    if (settings.options.erosion > 0)
        world.erosion = [windows](Rect window) { return windows->cellsIn(window)->maps; };
    world.water = [job](Rect window) { return job->synthesiser().waterIn(window); };
    world.fingerprint = job->fingerprint();
    world.sea = job->synthesiser().sea();
    world.notes = job->synthesiser().notes();
}

} // namespace ridgeline
