#pragma once

#include "core/grid/turn.h"
#include "core/synthesis/multiscale/planes.h"
#include "core/synthesis/multiscale/projection.h"

namespace ridgeline::multiscale {

constexpr std::array windowSides{3, 5, 7, 9};
constexpr int widestReach = windowSides.back() / 2;

/// The share of the neighbourhoods' energy that their descriptors keep.
constexpr float keptEnergy = 0.95F;

/// The last term of a descriptor is for altitude.
constexpr int mostComponents = descriptorTerms - 1;

/// How the windows of one level are compared: by their principal components, without their mean height.
/// Descriptors have no unit, and those of the example have a mean square of about 1.
struct Neighbourhood {
    int side = 3;
    int components = 0;
    float heightScale = 1;         ///< metres: the root mean square of the example's windows
    std::vector<Descriptor> cells; ///< what each cell of each plane adds to a descriptor
    std::array<float, colouredPlanes> meanColour{};

    /// The descriptor of the window around a cell, which must fit in the planes. The window is read through `turn`, and
    /// its heights are multiplied by `gain`.
    [[nodiscard]] Descriptor describe(Projector project, const Planes& planes, int cell, Turn turn = {},
                                      float gain = 1) const
    {
        const int width = planes.front().width();
        const auto stride = [&](Step step) { return step.x + width * step.y; };
        Descriptor sum;
        const std::size_t area = static_cast<std::size_t>(side) * side;
        for (std::size_t plane = 0; plane * area < cells.size(); ++plane) {
            const float* centre = &planes[plane][cell];
            project(&cells[plane * area], side, {centre, stride(turn({1, 0})), stride(turn({0, 1}))},
                    plane == 0 ? *centre : meanColour[plane], plane == 0 ? gain : 1, sum);
        }
        return sum;
    }
};

/// Chooses the window size, up to `widestSide`, that needs the fewest principal components for its number of values.
/// `samples` are cells around which the widest window fits.
[[nodiscard]] Neighbourhood chooseNeighbourhood(const Planes& planes, std::span<const int> samples, int widestSide);

/// The turn after which the ground at a cell rises to between east and south-east.
[[nodiscard]] inline Turn uphillAt(const Grid<float>& heights, int cell)
{
    const int width = heights.width();
    return Turn::facing({heights[cell + 1] - heights[cell - 1], heights[cell + width] - heights[cell - width]});
}

} // namespace ridgeline::multiscale
