#include "core/skyline/hillsides.h"

#include "core/analysis/drainage.h"
#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/numerics/poisson.h"

namespace ridgeline::skyline {
namespace {

constexpr int patchRadius = 22;         ///< cells
constexpr int patchSpacing = 18;        ///< cells
constexpr float widestForm = 4;         ///< cells of blur: wider forms are left to the displacement
constexpr int block = 4;                ///< cells along a side of the blocks on which slopes are measured
constexpr float detailAmplitude = 0.7F; ///< the detail's mean slope, relative to that of the raised ground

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

/// Trims the low, thin skirt of a hill by a noisy threshold. The skirt would otherwise end in a line that shows the
/// shape of the view that the hill was drawn in.
Grid<float> withoutSkirt(const Grid<float>& hill, Random random)
{
    const Grid<float> nearbyTop =
        blur(spreadAsCones(hill, rangeOf(hill).max / (0.4F * static_cast<float>(hill.size().longer()))), 3);
    Grid<float> bays = smoothNoise(hill.size(), 5, random.at(0));
    addTo(bays, smoothNoise(hill.size(), 2, random.at(1)), 0.4F);
    const auto trimmed = [](float height, float top, float bay) {
        const float skirt = 0.2F * top * std::exp(0.4F * bay);
        return height > 0 ? height * square(height) / (square(height) + square(skirt)) : 0;
    };
    return mapCells(trimmed, hill, nearbyTop, bays);
}

/// A hill with valleys cut into it: the steady state of the stream power law, with the hill as the uplift.
Grid<float> eroded(const Grid<float>& hill, int factor, Random random, const Progress& progress)
{
    constexpr float hillslopeLength = 3.5F; // cells
    constexpr float channelArea = 45;       // cells
    const auto cell = static_cast<float>(factor);
    const Grid<FlowRole> roles =
        mapCells([](FlowRole role, float height) { return height <= 0.01F ? FlowRole::Outlet : role; },
                 openEdges(hill.size()), hill);
    // Without broad bumps to gather them, the rivers would run downhill in parallel.
    Grid<float> swells = smoothNoise(hill.size(), 4, random.at(0));
    addTo(swells, smoothNoise(hill.size(), 1.5F, random.at(1)), 0.5F);
    const Grid<float> bumps =
        mapCells([](float swell, float slope) { return 2 * swell * slope; }, swells, blur(slopesOf(hill, 1), 3));
    Grid<float> heights = mapCells(std::plus<>(), hill, bumps);
    for (int round = 0; round < 4; ++round) {
        const FlowNetwork network = routeFlow(heights, roles, progress);
        const Grid<float> areas = drainedArea(network);
        for (const int index : network.order) {
            const int receiver = network.receivers[index];
            const float response =
                hillslopeLength * (1 + std::pow(areas[index] * square(cell) / channelArea, 0.7F)) / cell;
            heights[index] = receiver == index ? hill[index]
                                               : heights[receiver] + std::max(hill[index] - heights[receiver], 0.0F) /
                                                                         (1 + response / network.stepLength(index));
        }
        heights = blur(heights, 0.5F);
        addTo(heights, bumps, round < 3 ? 0.3F : 0);
    }
    const Grid<Vec2> meanders = smoothOffsets(hill.size(), 2.5F, random.at(2));
    return tabulate(hill.size(),
                    [&](int x, int y) { return sampleBilinear(heights, cellCentre(x, y) + meanders(x, y) * 0.9F); });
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

Grid<float> hillsideGains(const HeightField& terrain, const Grid<float>& raise, const HeightField& example,
                          Random random, const Progress& progress)
{
    const Rect raisedPart = boundsOfMarked(maskOf([](float metres) { return metres > 0.01F; }, raise));
    if (raisedPart.empty())
        return {};
    const Rect area = raisedPart.grown(raisedPart.width() / 8 + raisedPart.height() / 8).intersected(raise.bounds());
    const Grid<float> raised = raise.cropped(area);
    const Grid<float> bareness =
        barenessOf(terrain.heights.cropped(area), raised, static_cast<float>(terrain.cellSize));
    if (rangeOf(bareness).max < 0.1F)
        return {};

    const int factor = std::max(3, raised.size().longer() / 200);
    const Grid<float> coarse = reduce(raised, factor);
    const float slight = 0.02F * rangeOf(coarse).max + 0.01F; // metres; avoids dividing by 0 at the foot
    const Grid<float> carved = eroded(withoutSkirt(coarse, random.at(0)), factor, random.at(1), progress);
    const Grid<float> left = enlarge(
        mapCells([slight](float after,
                          float before) { return std::clamp(after / (std::max(before, 0.0F) + slight), 0.0F, 1.2F); },
                 carved, coarse),
        factor, raised.size());
    const Grid<float> bare = enlarge(bareness, block, raised.size());
    const Grid<float> shaped = mapCells(
        [](float height, float share, float lack) { return std::max(height, 0.0F) * std::lerp(1.0F, share, lack); },
        raised, left, bare);

    const Grid<float> rises =
        mapCells([](float slope, float lack) { return detailAmplitude * slope * std::max(lack - 0.01F, 0.0F); },
                 blur(slopesOf(shaped, 1), 4), bare);
    const std::vector<Hillside> hillsides = steepestHillsides(example.heights);
    const Grid<float> pattern = hillsides.empty()
                                    ? Grid<float>(raised.size())
                                    : quilt(shaped, rises, example.heights, hillsides, random.at(2), progress);
    const auto gainOf = [](float before, float height, float unit, float rise, float lack) {
        const float change = unit * rise;
        return before > 0.01F ? height * (1 + change / (height + std::abs(change) + 1e-6F)) / before
                              : 1 - std::clamp(lack, 0.0F, 1.0F);
    };
    Grid<float> gains(raise.size(), 1);
    gains.paste(mapCells(gainOf, raised, shaped, pattern, rises, bare), area.left, area.top);
    return gains;
}

} // namespace ridgeline::skyline
