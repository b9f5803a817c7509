#include "core/skyline/hillsides.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/numerics/poisson.h"

namespace ridgeline::skyline {
namespace {

constexpr int patchRadius = 22;          ///< cells
constexpr int patchSpacing = 18;         ///< cells
constexpr float widestForm = 4;          ///< cells of blur: wider forms are left to the displacement
constexpr int block = 4;                 ///< cells along a side of the blocks on which slopes are measured
constexpr float detailAmplitude = 0.45F; ///< the detail's mean slope, relative to that of the raised ground

struct Hillside {
    Vec2 centre;
    Vec2 uphill;
};

Grid<float> slopesOf(const Grid<float>& heights, float cellSize)
{
    return tabulate(heights.size(), [&](int x, int y) { return length(stepsAt(heights, x, y)) / cellSize; });
}

std::vector<Hillside> steepestHillsides(const Grid<float>& example)
{
    const Grid<float> forms = blur(reduce(example, block), widestForm / block);
    const Rect inner = forms.bounds().grown(-std::min(patchRadius / block + 1, (forms.size().shorter() - 1) / 2));
    const float steep = Distribution(slopesOf(forms, 1).cropped(inner)).quantile(0.9F);
    std::vector<Hillside> hillsides;
    for (int y = inner.top; y < inner.bottom; ++y)
        for (int x = inner.left; x < inner.right; ++x)
            if (const Vec2 rise = stepsAt(forms, x, y); length(rise) >= steep && steep > 0)
                hillsides.push_back({fromReduced(cellCentre(x, y), block), normalised(rise)});
    return hillsides;
}

/// A square of the example's detail, turned to rise in this direction, with a mean rise of 1 from cell to cell.
Grid<float> turnedDetail(const Grid<float>& example, const Hillside& hillside, Vec2 uphill)
{
    const Grid<float> turned = tabulate({2 * patchRadius + 1, 2 * patchRadius + 1}, [&](int x, int y) {
        const Vec2 offset = cellCentre(x - patchRadius, y - patchRadius);
        return sampleLanczos(example, hillside.centre + hillside.uphill * dot(offset, uphill) +
                                          perpendicular(hillside.uphill) * cross(uphill, offset));
    });
    const Grid<float> detail = bandPass(turned, 0, widestForm);
    const float rise = meanMagnitude(slopesOf(detail, 1)) + 1e-9F;
    return mapCells([&](float height) { return height / rise; }, detail);
}

/// For each block, from 0 to 1: how much too smooth the ground is for the slopes that have been added to it. It is
/// averaged over about the hill's width, or a lake on a hillside would be carved into a pit.
Grid<float> barenessOf(const Grid<float>& ground, const Grid<float>& raise, float cellSize)
{
    const float sigma = 2 + rangeOf(raise).max / (cellSize * block);
    const Grid<float> own = blur(reduce(slopesOf(bandPass(ground, 1, 1.5F * widestForm), 1), block), sigma);
    const Grid<float> added = blur(slopesOf(reduce(raise, block), block), sigma);
    return mapCells([](float has, float slope) { return smoothstep(0.6F, 0.1F, has / (slope + 1e-9F)); }, own, added);
}

/// Blends rotated patches of the example's hillsides into detail that runs down the slopes of `ground`, wherever some
/// is `wanted`. Its mean rise from cell to cell is 1.
Grid<float> quilt(const Grid<float>& ground, const Grid<float>& wanted, const Grid<float>& example,
                  const std::vector<Hillside>& hillsides, Random random, const Progress& progress)
{
    const Grid<float> forms = blur(ground, 3);
    Grid<Grid<float>> patches({ground.width() / patchSpacing + 2, ground.height() / patchSpacing + 2});
    const auto squareOf = [&](int index) {
        const auto jitter = [&](int axis) { return random.at(index, axis).below(patchSpacing / 2) - patchSpacing / 4; };
        return Rect{0, 0, 1, 1}
            .grown(patchRadius)
            .movedBy(index % patches.width() * patchSpacing + jitter(0),
                     index / patches.width() * patchSpacing + jitter(1));
    };
    parallelFor(patches.count(), [&](int index) {
        progress.checkCancelled();
        const Rect whole = squareOf(index);
        const int x = std::clamp(whole.left + patchRadius, 0, std::max(ground.width() - 2, 0));
        const int y = std::clamp(whole.top + patchRadius, 0, std::max(ground.height() - 2, 0));
        if (rangeOf(wanted.cropped(whole.grown(-patchRadius / 3))).max > 0.02F)
            patches[index] =
                turnedDetail(example, hillsides[random.at(index).below(static_cast<int>(hillsides.size()))],
                             normalised(stepsAt(forms, x, y)));
    });

    // Normalising the weights so that their squares sum to 1 preserves the variance of uncorrelated patches.
    const Grid<float> weights = tabulate({2 * patchRadius + 1, 2 * patchRadius + 1}, [](int x, int y) {
        return square(square(smoothstep(patchRadius + 2, 0, length(cellCentre(x - patchRadius, y - patchRadius)))));
    });
    const Grid<Rect> squares = tabulate(
        patches.size(), [&](int x, int y) { return patches(x, y).empty() ? Rect() : squareOf(patches.indexOf(x, y)); });
    auto sums = Grid<float>::unset(ground.size());
    forEachRow(sums.size(), [&](int y) {
        float* sum = sums.row(y);
        std::fill_n(sum, sums.width(), 0.0F);
        std::vector<float> power(sums.width(), 1e-8F);
        constexpr int reach = patchRadius / patchSpacing + 1; // rows of patches
        const int first = std::max(y / patchSpacing - reach, 0) * patches.width();
        const int end = std::min(y / patchSpacing + reach + 1, patches.height()) * patches.width();
        for (int index = first; index < end; ++index)
            if (const Rect own = squares[index]; y >= own.top && y < own.bottom)
                for (int x = std::max(own.left, 0); x < std::min(own.right, sums.width()); ++x) {
                    const float weight = weights(x - own.left, y - own.top);
                    sum[x] += weight * patches[index](x - own.left, y - own.top);
                    power[x] += square(weight);
                }
        for (int x = 0; x < sums.width(); ++x)
            sum[x] /= std::sqrt(power[x]);
    });
    return sums;
}

} // namespace

Grid<float> withHillsides(Grid<float> displacement, const HillsideInputs& inputs, Random random,
                          const Progress& progress)
{
    constexpr Limits sideSlopes{0.62F, 0.8F}; // rise over run: gentler sides would hide the strokes behind them
    const HeightField& terrain = inputs.terrain;
    const HeightField& example = inputs.example;
    const Rect raisedPart = boundsOfMarked(maskOf([](float metres) { return metres > 0.01F; }, displacement));
    if (raisedPart.empty())
        return displacement;
    const Rect area =
        raisedPart.grown(raisedPart.width() / 8 + raisedPart.height() / 8).intersected(displacement.bounds());
    const Grid<float> raised = displacement.cropped(area);
    const Grid<float> bareness =
        barenessOf(terrain.heights.cropped(area), raised, static_cast<float>(terrain.cellSize));
    if (rangeOf(bareness).max < 0.1F)
        return displacement;

    const float sideSlope = sideSlopes.clamp(
        Distribution(slopesOf(blur(example.heights, 2), static_cast<float>(example.cellSize))).quantile(0.8F));
    // A ridge must leave room under the ceiling for its hillsides too.
    const Grid<float> headroom =
        mapCells(std::negate<>(), spreadAsCones(mapCells(std::minus<>(), terrain.heights, inputs.ceiling),
                                                sideSlope * static_cast<float>(terrain.cellSize)));
    const Grid<float> range =
        rangeWithSpurs({inputs.plan, displacement, headroom, sideSlope, inputs.complete}, random.at(0), progress)
            .cropped(area);
    const Grid<float> bare = mapCells([](float lack) { return std::clamp(1.02F * lack - 0.01F, 0.0F, 1.0F); },
                                      enlarge(bareness, block, raised.size()));
    const Grid<float> shaped =
        mapCells([](float smooth, float spurred,
                    float lack) { return std::min(smooth, 0.0F) + std::lerp(std::max(smooth, 0.0F), spurred, lack); },
                 raised, range, bare);

    const Grid<float> rises = mapCells([](float slope, float lack) { return detailAmplitude * slope * lack; },
                                       blur(slopesOf(shaped, 1), 4), bare);
    const std::vector<Hillside> hillsides = steepestHillsides(example.heights);
    const Grid<float> pattern = hillsides.empty()
                                    ? Grid<float>(raised.size())
                                    : quilt(shaped, rises, example.heights, hillsides, random.at(2), progress);
    const auto detailed = [](float height, float unit, float rise) {
        const float change = unit * rise;
        return height > 0 ? height * (1 + change / (height + std::abs(change))) : height;
    };
    displacement.paste(mapCells(detailed, shaped, pattern, rises), area.left, area.top);
    return displacement;
}

} // namespace ridgeline::skyline
