#include "core/silhouette/hillsides.h"

#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/numerics/poisson.h"

namespace ridgeline::silhouette {
namespace {

constexpr int patchRadius = 22;   ///< cells
constexpr int patchSpacing = 18;  ///< cells
constexpr float widestForm = 6;   ///< cells of blur: wider forms are left to the displacement
constexpr int block = 4;          ///< cells along one of the grids on which slopes are judged
constexpr float boldness = 0.75F; ///< the detail's mean slope, against that of the raised ground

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

/// On blocks of the area: the mean rise from cell to cell that the detail should have, in metres.
Grid<float> wantedRise(const Grid<float>& ground, const Grid<float>& raise)
{
    const Grid<float> own = blur(reduce(slopesOf(bandPass(ground, 0, widestForm), 1), block), 2);
    const Grid<float> coarse = reduce(raise, block);
    const auto lacking = [](float raised, float added, float has) {
        return std::max(0.0F, std::min(boldness * added, raised / 12) - 2 * has);
    };
    return mapCells(lacking, coarse, blur(slopesOf(coarse, block), 2), own);
}

} // namespace

Grid<float> hillsideDetail(const HeightField& terrain, const Grid<float>& raise, const HeightField& example,
                           Random random, const Progress& progress)
{
    const Rect area = boundsOfMarked(maskOf([](float metres) { return metres > 0.01F; }, raise));
    if (area.empty())
        return {};
    const Grid<float> raised = raise.cropped(area);
    const Grid<float> wanted = wantedRise(terrain.heights.cropped(area), raised);
    const std::vector<Hillside> hillsides =
        rangeOf(wanted).max > 0 ? steepestHillsides(example.heights) : std::vector<Hillside>();
    if (hillsides.empty())
        return {};

    const Grid<float> forms = blur(reduce(raised, block), 1);
    const auto squareAt = [](int column, int row) {
        return Rect{0, 0, 1, 1}.grown(patchRadius).movedBy(column * patchSpacing, row * patchSpacing);
    };
    Grid<Grid<float>> patches({area.width() / patchSpacing + 2, area.height() / patchSpacing + 2});
    parallelFor(patches.count(), [&](int index) {
        progress.checkCancelled();
        const int x = std::min(index % patches.width() * patchSpacing / block, forms.width() - 1);
        const int y = std::min(index / patches.width() * patchSpacing / block, forms.height() - 1);
        if (rangeOf(wanted.cropped(Rect{x, y, x + 1, y + 1}.grown(patchSpacing / block))).max > 0)
            patches[index] =
                turnedDetail(example.heights, hillsides[random.at(index).below(static_cast<int>(hillsides.size()))],
                             normalised(stepsAt(forms, x, y)));
    });

    Grid<float> sum(raised.size());
    Grid<float> squaredWeights(raised.size(), 1e-6F);
    for (int index = 0; index < patches.count(); ++index) {
        const Rect whole = squareAt(index % patches.width(), index / patches.width());
        const Rect part = patches[index].empty() ? Rect() : whole.intersected(sum.bounds());
        for (int y = part.top; y < part.bottom; ++y)
            for (int x = part.left; x < part.right; ++x) {
                const Vec2 offset = cellCentre(x - whole.left - patchRadius, y - whole.top - patchRadius);
                const float weight = square(smoothstep(patchRadius, 0, length(offset)));
                sum(x, y) += weight * patches[index](x - whole.left, y - whole.top);
                squaredWeights(x, y) += square(weight);
            }
    }
    const auto scaled = [](float total, float squares, float rise, float room) {
        const float height = total / std::sqrt(squares) * std::max(rise, 0.0F);
        return room <= 0.01F ? 0 : height / (1 + std::max(0.0F, -height) / room);
    };
    Grid<float> detail(raise.size());
    detail.paste(mapCells(scaled, sum, squaredWeights, enlarge(wanted, block, sum.size()), raised), area.left,
                 area.top);
    return detail;
}

} // namespace ridgeline::silhouette
