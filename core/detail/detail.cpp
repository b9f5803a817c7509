#include "core/detail/detail.h"

#include "core/detail/chaikin.h"
#include "core/detail/holds.h"
#include "core/detail/patch.h"
#include "core/detail/quilt.h"
#include "core/detail/rivers.h"
#include "core/grid/error.h"
#include "core/grid/flood.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

#include <optional>
#include <utility>

namespace ridgeline {
namespace {

using namespace detail;

constexpr float hurst = 0.85F; ///< the paper's, for its control
constexpr int wrapMargin = 8;  ///< cells of the base

/// Of about variance 1: the sum of three uniform numbers.
float gaussianAt(Random random, int x, int y)
{
    const Random cell = random.at(x, y);
    return cell.centred() + cell.at(1).centred() + cell.at(2).centred();
}

int exampleAt(const DetailDesign& design, Vec2 place)
{
    const std::int8_t index = design.regions != nullptr && !design.regions->empty()
                                  ? (*design.regions)[cellAt(place, design.regions->size())]
                                  : std::int8_t{0};
    return index > 0 && index < std::ssize(design.examples) ? index : 0;
}

/// Takes a terrain to finer cells, by one method.
class Refiner {
public:
    Refiner(const DetailDesign& design, const DetailOptions& options) : design_(design), options_(options)
    {
        const Regions everywhere({1, 1});
        const Regions& regions = design.regions != nullptr && !design.regions->empty() ? *design.regions : everywhere;
        std::vector<bool> used(design.examples.size());
        for (int cell = 0; cell < regions.count() && !used.empty(); ++cell)
            used[regions[cell] > 0 && regions[cell] < std::ssize(used) ? regions[cell] : 0] = true;
        for (int index = 0; index < std::ssize(used); ++index)
            if (used[index] && options.method != DetailMethod::Smooth)
                used_.push_back(index);
        if (used_.empty() && options.method != DetailMethod::Smooth)
            throw Error("there is no example to take detail from");
        for (const int index : used_)
            if (design.examples[index].terrain.heights.size().shorter() < smallestDetailExample)
                throw Error(design.examples[index].name + ": an example needs at least " +
                            std::to_string(smallestDetailExample) + " cells on each side");
    }

    [[nodiscard]] std::vector<std::string> notes(double cellSize, int levels) const
    {
        std::vector<std::string> lines;
        for (const int index : used_)
            if (const int lacking =
                    std::min(levels, -halvingsBetween(design_.examples[index].terrain.cellSize, cellSize));
                lacking > 0)
                lines.push_back(
                    design_.examples[index].name + ": is too coarse to supply " +
                    (lacking == 1 ? "the finest level" : "the finest " + std::to_string(lacking) + " levels") +
                    " at true size, so its own finest detail is shrunk to fit");
        return lines;
    }

    /// `frame` is where the terrain's corners lie on the map, which is from (0, 0) to (1, 1).
    [[nodiscard]] Grid<float> refine(HeightField terrain, int levels, std::pair<Vec2, Vec2> frame,
                                     const Progress& progress) const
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

private:
    [[nodiscard]] Grid<float> byExample(const HeightField& base, int levels, Random random, std::pair<Vec2, Vec2> frame,
                                        const Progress& progress) const
    {
        const bool noisy = options_.method == DetailMethod::Multifractal;
        std::vector<std::optional<Catalogue>> catalogues(design_.examples.size());
        parallelFor(static_cast<int>(used_.size()), [&](int index) {
            progress.checkCancelled();
            Catalogue& catalogue =
                catalogues[used_[index]].emplace(design_.examples[used_[index]], base.cellSize / (1 << levels), levels);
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
            detail =
                tabulate(detail.size(), [&](int x, int y) { return detail(x, y) * gaussianAt(random.at(-1), x, y); });
        imposeMeans(detail, base.heights, levels);
        if (options_.strength > 0)
            keepRiversOpen(detail, base, 1 << levels, progress.part(0.8F, 1));
        return detail;
    }

    /// Miller's subdivision with Voss's successive additions. The first scale is that of the example's residuals.
    [[nodiscard]] Grid<float> fractional(HeightField terrain, int levels, const Progress& progress) const
    {
        const Catalogue catalogue(design_.examples[used_.front()], terrain.cellSize / 2, 1);
        float scale =
            options_.strength *
            static_cast<float>(terrain.cellSize * std::sqrt(meanProduct(catalogue.detail(), catalogue.detail())));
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

    const DetailDesign& design_;
    const DetailOptions& options_;
    std::vector<int> used_; ///< the examples that serve anywhere
};

/// Refines with a margin that repeats the far side. Inside the west and north edges, the ground then fades from what
/// lies beyond the east and south to its own.
Grid<float> refineWrapped(const Refiner& refiner, const HeightField& base, int levels, const Progress& progress)
{
    const Size size = base.heights.size();
    const int margin = std::min(wrapMargin, size.shorter());
    const Grid<float> padded = tabulate({size.width + 2 * margin, size.height + 2 * margin}, [&](int x, int y) {
        return base.heights((x - margin + size.width) % size.width, (y - margin + size.height) % size.height);
    });
    const Vec2 beyond =
        Vec2{1 / static_cast<float>(size.width), 1 / static_cast<float>(size.height)} * static_cast<float>(margin);
    const Grid<float> fine = refiner.refine({padded, base.cellSize}, levels, {-beyond, Vec2{1, 1} + beyond}, progress);

    const Size period{size.width << levels, size.height << levels};
    const int start = margin << levels;
    const auto faded = [&](int at, int length, const auto& line) {
        const float own = smoothstep(0, static_cast<float>(start) / 4, static_cast<float>(at));
        return own < 1 ? std::lerp(line(start + at + length), line(start + at), own) : line(start + at);
    };
    return tabulate(period, [&](int x, int y) {
        return faded(y, period.height,
                     [&](int row) { return faded(x, period.width, [&](int column) { return fine(column, row); }); });
    });
}

} // namespace

Detailed addDetail(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
                   const Progress& progress)
{
    validate(options, base.heights.size());
    validate(design.patches);
    const int levels = options.levels + options.replaced;
    const int factor = 1 << options.levels;
    const HeightField forms{reduce(base.heights, 1 << options.replaced), base.cellSize * (1 << options.replaced)};
    const Refiner refiner(design, options);
    const Progress refining = progress.part(0, 0.9F);
    Detailed result{{design.wrap ? refineWrapped(refiner, forms, levels, refining)
                                 : refiner.refine(forms, levels, {{0, 0}, {1, 1}}, refining),
                     base.cellSize / factor}};
    result.notes = refiner.notes(result.terrain.cellSize, levels);
    Grid<float>& fine = result.terrain.heights;
    if (const Rect all{0, 0, base.heights.width() * factor, base.heights.height() * factor}; fine.bounds() != all)
        fine = fine.cropped(all);

    DetailHolds holds = design.holds;
    for (const DetailPatch& patch : design.patches) {
        progress.checkCancelled();
        const Rect area = areaOf(patch, fine.size(), result.terrain.cellSize).intersected(fine.bounds());
        fine.paste(patched(result.terrain, patch, area), area.left, area.top);
        if (holds.waterIsGuessed && !holds.water.empty())
            holds.water.paste(Mask({area.width() / factor, area.height() / factor}), area.left / factor,
                              area.top / factor);
    }
    progress.report(0.95F);
    if (holds.water == design.holds.water)
        keepAboveSea(fine, base.heights, holds.water);
    applyHolds(fine, base.heights, factor, holds, Random(design.seed).at(-1));
    progress.report(1);
    return result;
}

Mask levelSheets(const Grid<float>& heights)
{
    // Seven by seven, since a survey in whole metres has many a small level patch on its plains.
    Mask sheets = tabulate(heights.size(), [&](int x, int y) -> std::uint8_t {
        for (int tap = 0; tap < 49; ++tap)
            if (heights.clamped(x + tap % 7 - 3, y + tap / 7 - 3) != heights(x, y))
                return 0;
        return 1;
    });
    std::vector<int> seeds;
    for (int cell = 0; cell < sheets.count(); ++cell)
        if (sheets[cell])
            seeds.push_back(cell);
    if (seeds.empty())
        return {};
    flood(sheets.size(), std::move(seeds),
          [&](int from, int cell) { return heights[cell] == heights[from] && !std::exchange(sheets[cell], 1); });
    return sheets;
}

} // namespace ridgeline
