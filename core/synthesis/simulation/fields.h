#pragma once

#include "core/grid/parallel.h"
#include "core/grid/random.h"

namespace ridgeline::simulation {

/// The width, in metres, of the cells that the processes work on. They are finer than the result's, so that steps
/// between neighbouring cells do not show in it.
constexpr float workingCell = 20;

/// The octaves of a noise, by the widths of their Gaussian blurs in metres.
struct Spectrum {
    float finest = 0;
    float coarsest = 0;
    float hurst = 0; ///< an octave's amplitude is its width to this power, so 0 weighs them all alike
};

/// Fractal noise on working cells, with a standard deviation of about 1.
[[nodiscard]] Grid<float> fractalNoise(Size size, const Spectrum& spectrum, Random random);

/// A positive field around `median`, whose logarithm is `fractalNoise` times `spread`.
[[nodiscard]] Grid<float> logNormalNoise(Size size, float median, float spread, const Spectrum& spectrum,
                                         Random random);

/// The grid displaced by smooth noise of width `sigma` and standard deviation `amplitude`, both in cells.
[[nodiscard]] Grid<float> warped(const Grid<float>& grid, float sigma, float amplitude, Random random);

/// The slope, as rise over run, of heights on cells of `cellSize` metres.
[[nodiscard]] Grid<float> slopesOf(const Grid<float>& heights, float cellSize = workingCell);

/// A square of working cells that holds all within `radius` metres of `centre`, which is in cells.
[[nodiscard]] inline Rect boxAround(Vec2 centre, float radius)
{
    return Rect{0, 0, 1, 1}
        .grown(static_cast<int>(radius / workingCell) + 1)
        .movedBy(static_cast<int>(centre.x), static_cast<int>(centre.y));
}

/// Calls `visit(x, y, offset)` for each working cell within `radius` metres of `centre`. The centre is in cells, and
/// the offset from it is in metres.
template <class Visit>
void forEachWithin(Size size, Vec2 centre, float radius, Visit visit)
{
    const Rect box = boxAround(centre, radius).intersected(allOf(size));
    for (int y = box.top; y < box.bottom; ++y)
        for (int x = box.left; x < box.right; ++x)
            if (const Vec2 offset = (cellCentre(x, y) - centre) * workingCell; dot(offset, offset) < square(radius))
                visit(x, y, offset);
}

} // namespace ridgeline::simulation
