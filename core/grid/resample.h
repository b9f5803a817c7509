#pragma once

#include "core/grid/parallel.h"

namespace ridgeline {

/// A filter tap: the weight of one source column or row in an output column or row.
struct Tap {
    int source = 0;
    float weight = 0;
};

/// Applies a separable filter. `across` has a row of taps for each output column, and `down` one for each output row.
[[nodiscard]] Grid<float> applyTaps(const Grid<float>& grid, const Grid<Tap>& across, const Grid<Tap>& down);

/// Resamples a grid to another size over the same extent, by a Catmull-Rom filter that is widened when minifying.
[[nodiscard]] Grid<float> resample(const Grid<float>& grid, Size size);

/// Resamples a tileable grid so that the result tiles too. In the source and the result alike, a side with an odd
/// number of cells ends with a repeat of its first cell.
[[nodiscard]] Grid<float> resampleTiling(const Grid<float>& grid, Size size);

/// Produces any window of a grid on demand, so that the whole grid need not be in memory.
template <class T>
using WindowReader = std::function<Grid<T>(Rect)>;

struct Resampling {
    Size from;
    Size to;
    bool tiling = false;
};

/// A window of the result of `resample` or `resampleTiling`, bit for bit. It reads only the source cells that it needs.
[[nodiscard]] Grid<float> resample(const WindowReader<float>& grid, const Resampling& resampling, Rect window);

/// The size of a grid that has one cell for each `factor` by `factor` block, part blocks included.
[[nodiscard]] constexpr Size reducedSize(Size size, int factor)
{
    return {(size.width + factor - 1) / factor, (size.height + factor - 1) / factor};
}

/// Downsamples to the mean of each `factor` by `factor` block. Partial blocks are padded by repeating the edge.
[[nodiscard]] Grid<float> reduce(const Grid<float>& grid, int factor);

/// The grid at every `step` cells from its first, without filtering.
[[nodiscard]] Grid<float> subsample(const Grid<float>& grid, float step);

/// Upsamples by `factor` with a Catmull-Rom filter, to line up with an original of this size that `reduce` was given.
[[nodiscard]] Grid<float> enlarge(const Grid<float>& grid, int factor, Size size);

/// Stretches `picture` over a grid of size `over`, and folds `gather(result, pixel)` over the pixels in each block of
/// that grid's reduction by `factor`. Every block has a pixel and every pixel a block, unless the picture is empty.
template <class Result, class T, class Gather>
[[nodiscard]] Grid<Result> gatherStretched(const Grid<T>& picture, Size over, int factor, Gather gather)
{
    const auto span = [&](int block, int pixels, int cells) {
        const int first = std::clamp(block * factor * pixels / cells, 0, std::max(pixels - 1, 0));
        return std::pair(first, std::min(std::max((block + 1) * factor * pixels / cells, first + 1), pixels));
    };
    return tabulate(reducedSize(over, factor), [&](int x, int y) {
        const auto [left, right] = span(x, picture.width(), over.width);
        const auto [top, bottom] = span(y, picture.height(), over.height);
        Result result{};
        for (int row = top; row < bottom; ++row)
            for (int column = left; column < right; ++column)
                result = gather(result, picture(column, row));
        return result;
    });
}

/// Where a point of a grid lies on its reduction.
[[nodiscard]] constexpr Vec2 toReduced(Vec2 point, int factor)
{
    return (point + Vec2{0.5F, 0.5F}) / static_cast<float>(factor) - Vec2{0.5F, 0.5F};
}

/// Where a point of a reduced grid lies on the original.
[[nodiscard]] constexpr Vec2 fromReduced(Vec2 point, int factor)
{
    return (point + Vec2{0.5F, 0.5F}) * static_cast<float>(factor) - Vec2{0.5F, 0.5F};
}

/// Bilinear interpolation. Points outside the grid are clamped to its edge.
template <class T>
[[nodiscard]] inline T sampleBilinear(const Grid<T>& grid, Vec2 point)
{
    const float x = std::clamp(point.x, 0.0F, static_cast<float>(grid.width() - 1));
    const float y = std::clamp(point.y, 0.0F, static_cast<float>(grid.height() - 1));
    const int left = static_cast<int>(x);
    const int top = static_cast<int>(y);
    const int right = std::min(left + 1, grid.width() - 1);
    const T* north = grid.row(top);
    const T* south = grid.row(std::min(top + 1, grid.height() - 1));
    const float across = x - static_cast<float>(left);
    const T upper = north[left] + (north[right] - north[left]) * across;
    const T lower = south[left] + (south[right] - south[left]) * across;
    return upper + (lower - upper) * (y - static_cast<float>(top));
}

/// Interpolation by an 8 by 8 Lanczos filter, which keeps the finest detail of a rotated or warped terrain.
[[nodiscard]] float sampleLanczos(const Grid<float>& grid, Vec2 point);

/// Downsamples by taking the minimum of each block, which keeps a narrow gorge open where a mean would dam it.
[[nodiscard]] Grid<float> lowestInBlocks(const Grid<float>& heights, int factor);

} // namespace ridgeline
