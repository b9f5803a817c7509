#include "core/synthesis/multiscale/planes.h"

#include "core/grid/resample.h"

#include <array>

namespace ridgeline::multiscale {
namespace {

/// The downsampling filter. It is a little sharper than a Gaussian, so that each band is close to one octave.
constexpr std::array halving{-0.03125F, 0.09375F, 0.4375F, 0.4375F, 0.09375F, -0.03125F};
/// The upsampling filter: a cubic B-spline, with the taps of both child cells interleaved and halved. A sharper filter
/// would let the coarse lattice show as terraces.
constexpr std::array doubling{1 / 768.0F,   27 / 768.0F,  121 / 768.0F, 235 / 768.0F,
                              235 / 768.0F, 121 / 768.0F, 27 / 768.0F,  1 / 768.0F};

/// The cell `steps` further along the axis, clamped to the same phase.
int along(StackAxis side, int cell, int steps)
{
    return cell - cell % side.length + std::clamp(cell % side.length + steps, 0, side.length - 1);
}

Grid<Tap> halvingTaps(StackAxis side, int mostPhases)
{
    const StackAxis next = coarser(side, mostPhases);
    constexpr int count = halving.size();
    return tabulate({count, next.count()}, [&](int tap, int cell) {
        return Tap{along(side, side.cellOf(next.sourceOf(cell)), tap + 1 - count / 2), halving[tap]};
    });
}

Grid<Tap> roundTripTaps(StackAxis side)
{
    std::array<float, halving.size() + doubling.size() - 1> weights{};
    for (std::size_t down = 0; down < halving.size(); ++down)
        for (std::size_t up = 0; up < doubling.size(); ++up)
            weights[down + up] += halving[down] * doubling[up];
    constexpr int count = weights.size();
    return tabulate({count, side.count()}, [&](int tap, int cell) {
        return Tap{along(side, cell, tap - count / 2), weights[tap]};
    });
}

} // namespace

Planes planesOf(Grid<float> heights, const Grid<Rgb>& colours)
{
    Planes planes;
    planes.push_back(std::move(heights));
    if (!colours.empty())
        std::ranges::move(splitChannels(colours), std::back_inserter(planes));
    return planes;
}

Grid<Rgb> coloursOf(const Planes& planes)
{
    return planes.size() < colouredPlanes ? Grid<Rgb>() : joinChannels(planes[1], planes[2], planes[3]);
}

StackAxis coarser(StackAxis side, int mostPhases)
{
    return {side.level + 1, (side.length + 1) / 2, std::min(2 * side.phases, mostPhases)};
}

Grid<float> halve(const Grid<float>& level, StackAxis across, StackAxis down, int mostPhases)
{
    return applyTaps(level, halvingTaps(across, mostPhases), halvingTaps(down, mostPhases));
}

Grid<float> halve(const Grid<float>& level)
{
    return halve(level, {0, level.width()}, {0, level.height()}, 1);
}

Grid<float> expand(const Grid<float>& level, Size size)
{
    const auto taps = [](int length, int count) {
        return tabulate({4, count}, [&](int tap, int cell) {
            return Tap{std::clamp((cell + 1) / 2 + tap - 2, 0, length - 1), 2 * doubling[2 * tap + cell % 2]};
        });
    };
    return applyTaps(level, taps(level.width(), size.width), taps(level.height(), size.height));
}

Grid<float> bandOf(const Grid<float>& level, StackAxis across, StackAxis down)
{
    return mapCells(std::minus<>(), level, applyTaps(level, roundTripTaps(across), roundTripTaps(down)));
}

} // namespace ridgeline::multiscale
