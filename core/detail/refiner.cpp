#include "core/detail/refiner.h"

#include "core/detail/chaikin.h"
#include "core/detail/examples.h"
#include "core/detail/quilt.h"
#include "core/detail/rivers.h"
#include "core/grid/parallel.h"
#include "core/grid/phrase.h"
#include "core/grid/statistics.h"

namespace ridgeline::detail {
namespace {

constexpr float hurst = 0.85F; ///< the Hurst exponent of the fractional Brownian motion that the paper compares with

/// How far, in its coarse cells, one stage spreads a change.
constexpr int stageReach = std::max(quiltReach + meansReach + cutReach, catchmentReach);

} // namespace

Refiner::Refiner(HeightField base, int margin, const DetailDesign& design, const DetailOptions& options,
                 const Progress& progress)
    : base_(std::move(base)), margin_(margin), design_(design), options_(options),
      levels_(options.levels + options.replaced)
{
    if (options.method != DetailMethod::Smooth)
        used_ = examplesInUse(design);
    for (int done = 0; done < levels_; done += stages_.back().levels)
        stages_.push_back(prepareStage(done, progress));
    if (options.method == DetailMethod::Fbm) {
        const Grid<float> residuals = decomposeExample(design.examples[used_.front()], cellSizeAt(1), 1).detail;
        firstScale_ =
            options.strength * static_cast<float>(base_.cellSize * std::sqrt(meanProduct(residuals, residuals)));
    }
}

Refiner::Stage Refiner::prepareStage(int done, const Progress& progress) const
{
    const DetailMethod method = options_.method;
    if (method == DetailMethod::Smooth || method == DetailMethod::Fbm)
        return {done, method == DetailMethod::Smooth ? levels_ : 1};
    // Two levels at once look as well as one after the other, for a fifth of the searches.
    Stage stage{done, method == DetailMethod::Wavelet && (levels_ - done) % 2 == 0 ? 2 : 1};
    stage.blockIndices.resize(design_.examples.size());
    parallelFor(static_cast<int>(used_.size()), [&](int index) {
        progress.checkCancelled();
        const DetailExample& example = design_.examples[used_[index]];
        BlockIndex& blockIndex = stage.blockIndices[used_[index]].emplace(
            decomposeExample(example, cellSizeAt(done + stage.levels), stage.levels), example.name);
        if (method == DetailMethod::Multifractal)
            blockIndex.keepOnlyScale();
    });
    return stage;
}

int Refiner::reach() const
{
    int cells = 0;
    for (const Stage& stage : stages_)
        cells += 1 + (stageReach >> stage.done);
    return cells;
}

std::vector<std::string> Refiner::notes() const
{
    std::vector<std::string> lines;
    for (const int index : used_) {
        const DetailExample& example = design_.examples[index];
        if (const int lacking = std::min(levels_, -halvingsBetween(example.terrain.cellSize, cellSizeAt(levels_)));
            lacking > 0)
            lines.push_back(phrase(
                "%1: is too coarse to supply %2 at true size, so its own finest detail is shrunk to fit", example.name,
                lacking == 1 ? phrase("the finest level") : phrase("the finest %1 levels", lacking)));
    }
    return lines;
}

Grid<float> Refiner::refine(Rect window, const Progress& progress) const
{
    return refineThrough(stages_, window, progress);
}

Grid<float> Refiner::refineThrough(std::span<const Stage> stages, Rect window, const Progress& progress) const
{
    if (stages.empty())
        return base_.heights.cropped(window);
    const Stage& stage = stages.back();
    const int factor = 1 << stage.levels;
    const Rect area =
        window.inBlocks(factor).grown(stageReach).intersected(base_.heights.bounds().times(1 << stage.done));
    const Step origin{area.left / 2 * 2, area.top / 2 * 2};
    // The earlier stages' share of the progress is small, since each stage has several times the cells of the last.
    const float before = stages.size() > 1 ? 1 / square(static_cast<float>(factor)) : 0;
    const HeightField coarse{refineThrough(stages.first(stages.size() - 1),
                                           {origin.x, origin.y, area.right, area.bottom}, progress.part(0, before)),
                             cellSizeAt(stage.done)};
    Grid<float> fine = options_.method == DetailMethod::Smooth ? subdivide(coarse.heights, stage.levels)
                       : options_.method == DetailMethod::Fbm
                           ? byNoise(stage, coarse.heights, origin)
                           : byExample(stage, coarse, origin, progress.part(before, 1));
    progress.report(1);
    const Rect wanted = window.movedBy(-origin.x * factor, -origin.y * factor);
    return wanted == fine.bounds() ? std::move(fine) : fine.cropped(wanted);
}

Grid<float> Refiner::byExample(const Stage& stage, const HeightField& coarse, Step origin,
                               const Progress& progress) const
{
    const bool noisy = options_.method == DetailMethod::Multifractal;
    const int factor = 1 << stage.levels;
    const Random random = Random(design_.seed).at(stage.done);
    const Rect map = base_.heights.bounds().grown(-margin_).times(1 << stage.done);
    const auto blockIndexAt = [&](Vec2 cell) -> const BlockIndex& {
        const Vec2 onMap = cell - cellCentre(map.left, map.top);
        return *stage.blockIndices[exampleAt(
            design_, {onMap.x / static_cast<float>(map.width()), onMap.y / static_cast<float>(map.height())})];
    };
    Grid<float> detail = quiltDetail(coarse, blockIndexAt, {stage.levels, options_.strength, !noisy, random, origin},
                                     progress.part(0, 0.7F));
    if (noisy)
        detail = tabulate(detail.size(), [&](int x, int y) {
            return detail(x, y) * random.at(-1, origin.x * factor + x, origin.y * factor + y).gaussian();
        });
    imposeMeans(detail, coarse.heights, stage.levels);
    if (options_.strength > 0)
        keepRiversOpen(detail, coarse, factor, progress.part(0.8F, 1));
    return detail;
}

/// Miller's subdivision with Voss's successive additions. The first scale is that of the example's residuals.
Grid<float> Refiner::byNoise(const Stage& stage, const Grid<float>& coarse, Step origin) const
{
    const float scale = firstScale_ * std::exp2(-hurst * static_cast<float>(stage.done));
    const Random random = Random(design_.seed).at(stage.done);
    const Grid<float> smooth = subdivide(coarse, 1);
    return tabulate(smooth.size(), [&](int x, int y) {
        return smooth(x, y) + scale * random.at(2 * origin.x + x, 2 * origin.y + y).gaussian();
    });
}

} // namespace ridgeline::detail
