#include "core/project/stages/detail/stage.h"

#include "core/project/stages/detail/detail_job.h"
#include "core/project/stages/style_store.h"

#include <utility>

namespace ridgeline {
namespace {

/// Keeps its last result, and makes again only the cells that an edit can have changed. That gives the same bytes as
/// making them all.
class DetailRunner : public StageRunner {
public:
    std::vector<std::string> run(Project& project, const StageRun& run) override
    {
        const DetailSettings settings{detailOptionsOf(project), project.detail.patches};
        validate(settings.options, project.shaped()->heights.size());
        validate(settings.patches);
        Project surveyed = project;
        surveyed.styles = run.styles.surveyed(project.styles, run.progress.part(0, 0));
        const auto job = std::make_shared<const DetailJob>(surveyed, project.shaped(), settings, project.layout.seed,
                                                           run.progress.part(0, 0.15F));
        const detail::DetailSynthesiser& synthesiser = job->synthesiser();
        if (const Rect changed = lastJob_ ? job->changeFrom(*lastJob_) : synthesiser.bounds(); !changed.empty()) {
            HeightField fine{synthesiser.cells(changed, run.progress.part(0.15F, 1)), synthesiser.cellSize()};
            if (changed != synthesiser.bounds()) {
                const Grid<float> part = std::exchange(fine.heights, lastResult_->heights);
                fine.heights.paste(part, changed.left, changed.top);
            }
            lastResult_ = std::make_shared<const HeightField>(std::move(fine));
        }
        lastJob_ = job;
        project.detailed = lastResult_;
        return synthesiser.notes();
    }

private:
    std::shared_ptr<const DetailJob> lastJob_;
    std::shared_ptr<const HeightField> lastResult_;
};

void markDetailStale(const Project& project, const PaintedCells& /*cells*/, Pending& pending)
{
    pending.detail |= project.detail.active();
}

} // namespace

DetailStage::DetailStage()
    : Stage({.name = "detail",
             .reads = {"layout", "skylines"},
             .stale = &Pending::detail,
             .inputs = {setting(&Project::detail), paintedLayer(&Project::detailRegions, markDetailStale)},
             .results = {remadeResult(&Project::detailed)},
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
    pending.detail |=
        (isActive(before) || isActive(after)) &&
        (before.detail != after.detail || before.detailRegions != after.detailRegions || before.styles != after.styles);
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
}

void DetailStage::addToWorld(const Project& project, Size cells, World& world, const Progress& progress) const
{
    // A terrain that is nearly large enough is stretched, by up to this much, rather than given another level.
    constexpr double mostStretch = 1.1;
    const Size own = project.result()->heights.size();
    DetailSettings settings{{.method = project.detail.options.method, .strength = project.detail.options.strength}};
    while (mostStretch * (own.longer() << settings.options.levels) < cells.longer())
        ++settings.options.levels;
    if (settings.options.levels == 0)
        return;
    Project surveyed = project;
    surveyed.styles = withSurveys(project.styles, progress.part(0, 0.5F));
    // A different seed, so that the world's extra levels do not repeat the project's.
    const std::uint64_t seed = ~project.layout.seed;
    const auto job =
        std::make_shared<const DetailJob>(surveyed, project.result(), settings, seed, progress.part(0.5F, 1));
    world.size = job->synthesiser().bounds().size();
    world.heights = [job, quiet = progress.quiet()](Rect window) { return job->synthesiser().cells(window, quiet); };
    world.fingerprint = job->fingerprint();
    world.sea = job->synthesiser().sea();
    world.notes = job->synthesiser().notes();
}

} // namespace ridgeline
