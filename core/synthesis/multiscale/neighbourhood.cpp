#include "core/synthesis/multiscale/neighbourhood.h"

#include "core/grid/parallel.h"
#include "core/grid/statistics.h"
#include "core/numerics/principal_components.h"

#include <numeric>

namespace ridgeline::multiscale {
namespace {

constexpr float slopeWeight = 0.8F;  ///< below 1, as height offsets partly absorb a wrong slope but not a wrong shape
constexpr float colourWeight = 0.4F; ///< relative to the heights
constexpr float taperWidth = 0.3F;   ///< the Gaussian's sigma, as a share of the window's side

/// The weights of a window's cells, row by row. Their squares sum to 1.
std::vector<float> taper(int side)
{
    const Grid<float> weights = tabulate({side, side}, [&](int x, int y) {
        const Vec2 offset = cellCentre(x - side / 2, y - side / 2) / (taperWidth * static_cast<float>(side));
        return std::exp(-dot(offset, offset) / 2);
    });
    const auto norm = static_cast<float>(std::sqrt(meanProduct(weights, weights) * weights.count()));
    std::vector<float> scaled(weights.begin(), weights.end());
    for (float& weight : scaled)
        weight /= norm;
    return scaled;
}

/// Applies the linear weighting under which windows are compared. Heights also lose their mean and a little of their
/// slope.
void weigh(std::span<float> values, int side, bool areHeights, std::span<const float> weights)
{
    const auto offsetOf = [&](int cell) { return cellCentre(cell % side - side / 2, cell / side - side / 2); };
    float mean = 0;
    Vec2 slope;
    float spread = 0;
    for (int cell = 0; areHeights && cell < side * side; ++cell) {
        mean += square(weights[cell]) * values[cell];
        slope += offsetOf(cell) * (square(weights[cell]) * values[cell]);
        spread += square(weights[cell] * offsetOf(cell).x);
    }
    slope = areHeights ? slope * ((1 - slopeWeight) / spread) : slope;
    for (int cell = 0; cell < side * side; ++cell)
        values[cell] = weights[cell] * (values[cell] - mean - dot(slope, offsetOf(cell)));
}

Neighbourhood fitNeighbourhood(const Planes& planes, std::span<const int> samples, int side)
{
    const int area = side * side;
    const auto planeCount = static_cast<int>(planes.size());
    const auto count = static_cast<int>(samples.size());
    const std::vector<float> weights = taper(side);
    Neighbourhood fitted{side};
    for (int plane = 1; plane < planeCount; ++plane)
        for (const int cell : samples)
            fitted.meanColour[plane] += planes[plane][cell] / static_cast<float>(count);

    Grid<float> windows({area * planeCount, count});
    std::array<float, 2> energies{1e-12F, 1.0F}; // of the heights, and of the colours
    for (int sample = 0; sample < count; ++sample)
        for (int plane = 0; plane < planeCount; ++plane) {
            const std::span values(&windows(plane * area, sample), area);
            const Grid<float>& source = planes[plane];
            for (int cell = 0; cell < area; ++cell) {
                const Step step = Turn::numbered(sample)({cell % side - side / 2, cell / side - side / 2});
                values[cell] = source[samples[sample] + step.x + source.width() * step.y] -
                               (plane == 0 ? source[samples[sample]] : fitted.meanColour[plane]);
            }
            weigh(values, side, plane == 0, weights);
            energies[std::min(plane, 1)] +=
                std::inner_product(values.begin(), values.end(), values.begin(), 0.0F) / static_cast<float>(count);
        }
    fitted.heightScale = std::sqrt(energies[0]);
    const auto gainOf = [&](int term) {
        return term < area ? 1 / fitted.heightScale : colourWeight / std::sqrt(energies[1]);
    };
    const PrincipalComponents principal = principalComponents(
        tabulate(windows.size(), [&](int term, int sample) { return gainOf(term) * windows(term, sample); }));
    fitted.components = principal.countFor(keptEnergy);

    // The weighing is folded into the axes, so that a raw window is described in one step.
    fitted.cells.resize(windows.width());
    for (int term = 0; term < windows.width(); ++term) {
        std::vector<float> unit(area);
        unit[term % area] = gainOf(term);
        weigh(unit, side, term < area, weights);
        for (int axis = 0; axis < std::min(fitted.components, mostComponents); ++axis)
            fitted.cells[term].terms[axis] =
                std::inner_product(unit.begin(), unit.end(), &principal.axes(term - term % area, axis), 0.0F);
    }
    return fitted;
}

} // namespace

Neighbourhood chooseNeighbourhood(const Planes& planes, std::span<const int> samples, int widestSide)
{
    const auto ratio = [](const Neighbourhood& window) {
        return static_cast<float>(window.components) / static_cast<float>(window.cells.size());
    };
    Neighbourhood best;
    for (const int side : windowSides) {
        if (side > widestSide)
            break;
        Neighbourhood wider = fitNeighbourhood(planes, samples, side);
        if (best.cells.empty() || (wider.components <= mostComponents && ratio(wider) < ratio(best)))
            best = std::move(wider);
    }
    best.components = std::min(best.components, mostComponents);
    return best;
}

} // namespace ridgeline::multiscale
