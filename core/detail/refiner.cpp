#include "core/detail/refiner.h"

#include "core/detail/chaikin.h"
#include "core/detail/quilt.h"
#include "core/detail/rivers.h"
#include "core/grid/error.h"
#include "core/grid/parallel.h"
#include "core/grid/statistics.h"

#include <optional>

namespace ridgeline::detail {
namespace {

constexpr float hurst = 0.85F; ///< the paper's, for its control

/// Of about variance 1: the sum of three uniform numbers.
float gaussianAt(Random random, int x, int y)
{
    const Random cell = random.at(x, y);
    return cell.centred() + cell.at(1).centred() + cell.at(2).centred();
}

const Regions& regionsOf(const DetailDesign& design)
{
    static const Regions everywhere({1, 1});
    return design.regions != nullptr && !design.regions->empty() ? *design.regions : everywhere;
}

int exampleAt(const DetailDesign& design, Vec2 place)
{
    const Regions& regions = regionsOf(design);
    return styleOf(regions[cellAt(place, regions.size())], design.examples.size());
}

} // namespace

Refiner::Refiner(const DetailDesign& design, const DetailOptions& options) : design_(design), options_(options)
{
    std::vector<bool> used(std::max<std::size_t>(design.examples.size(), 1));
    for (const std::int8_t number : regionsOf(design))
        used[styleOf(number, used.size())] = true;
    for (int index = 0; index < std::ssize(design.examples); ++index)
        if (used[index] && options.method != DetailMethod::Smooth)
            used_.push_back(index);
    if (used_.empty() && options.method != DetailMethod::Smooth)
        throw Error("there is no example to take detail from");
    for (const int index : used_)
        if (design.examples[index].terrain.heights.size().shorter() < smallestDetailExample)
            throw Error(design.examples[index].name + ": an example needs at least " +
                        std::to_string(smallestDetailExample) + " cells on each side");
}

std::vector<std::string> Refiner::notes(double cellSize, int levels) const
{
    std::vector<std::string> lines;
    for (const int index : used_)
        if (const int lacking = std::min(levels, -halvingsBetween(design_.examples[index].terrain.cellSize, cellSize));
            lacking > 0)
            lines.push_back(design_.examples[index].name + ": is too coarse to supply " +
                            (lacking == 1 ? "the finest level" : "the finest " + std::to_string(lacking) + " levels") +
                            " at true size, so its own finest detail is shrunk to fit");
    return lines;
}

Grid<float> Refiner::refine(HeightField terrain, int levels, Frame frame, const Progress& progress) const
{
    if (options_.method == DetailMethod::Smooth)
        return subdivide(terrain.heights, levels);
    if (options_.method == DetailMethod::Fbm)
        return fractional(std::move(terrain), levels, progress);
    // Each step has several times the cells of all before it.
    const auto shareAt = [&](int level) { return std::pow(4.0F, static_cast<float>(level - levels)); };
    for (int done = 0; done < levels;) {
        // Two levels at once look as well as one after the other, for a fifth of the searches.
        const int step = options_.method == DetailMethod::Wavelet && (levels - done) % 2 == 0 ? 2 : 1;
        terrain = {byExample(terrain, step, Random(design_.seed).at(done), frame,
                             progress.part(shareAt(done), shareAt(done + step))),
                   terrain.cellSize / (1 << step)};
        done += step;
    }
    return std::move(terrain.heights);
}

Grid<float> Refiner::byExample(const HeightField& base, int levels, Random random, Frame frame,
                               const Progress& progress) const
{
    const bool noisy = options_.method == DetailMethod::Multifractal;
    std::vector<std::optional<Catalogue>> catalogues(design_.examples.size());
    parallelFor(static_cast<int>(used_.size()), [&](int index) {
        progress.checkCancelled();
        const DetailExample& example = design_.examples[used_[index]];
        Catalogue& catalogue =
            catalogues[used_[index]].emplace(levelsOf(example, base.cellSize / (1 << levels), levels), example.name);
        if (noisy)
            catalogue.keepOnlyScale();
    });
    const auto catalogueAt = [&](Vec2 place) -> const Catalogue& {
        return *catalogues[exampleAt(design_, {std::lerp(frame.first.x, frame.second.x, place.x),
                                               std::lerp(frame.first.y, frame.second.y, place.y)})];
    };
    Grid<float> detail =
        quiltDetail(base, catalogueAt, {levels, options_.strength, !noisy, random}, progress.part(0.1F, 0.8F));
    if (noisy)
        detail = tabulate(detail.size(), [&](int x, int y) { return detail(x, y) * gaussianAt(random.at(-1), x, y); });
    imposeMeans(detail, base.heights, levels);
    if (options_.strength > 0)
        keepRiversOpen(detail, base, 1 << levels, progress.part(0.8F, 1));
    return detail;
}

/// Miller's subdivision with Voss's successive additions. The first scale is that of the example's residuals.
Grid<float> Refiner::fractional(HeightField terrain, int levels, const Progress& progress) const
{
    const Grid<float> residuals = levelsOf(design_.examples[used_.front()], terrain.cellSize / 2, 1).detail;
    float scale =
        options_.strength * static_cast<float>(terrain.cellSize * std::sqrt(meanProduct(residuals, residuals)));
    for (int level = 0; level < levels; ++level) {
        const Random random = Random(design_.seed).at(level);
        const Grid<float> smooth = subdivide(terrain.heights, 1);
        terrain.heights =
            tabulate(smooth.size(), [&](int x, int y) { return smooth(x, y) + scale * gaussianAt(random, x, y); });
        scale *= std::exp2(-hurst);
        progress.report(static_cast<float>(level + 1) / static_cast<float>(levels));
    }
    return std::move(terrain.heights);
}

} // namespace ridgeline::detail
