#include "core/skyline/polar_camera.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"

#include <numeric>

namespace ridgeline::skyline {

float ColumnValues::mean() const
{
    return static_cast<float>(std::accumulate(values.begin(), values.end(), 0.0) / count());
}

ColumnValues ColumnValues::smoothed(float sigma) const
{
    sigma = std::min(sigma, static_cast<float>(count()) / 3);
    if (sigma < 0.3F)
        return *this;
    const int margin = std::min(static_cast<int>(3 * sigma) + 1, count() - 1);
    // Pad by point reflection about each end, which continues the slope there.
    const Grid<float> line = blur(tabulate({count() + 2 * margin, 1},
                                           [&](int x, int) {
                                               const int end = std::clamp(x - margin, 0, count() - 1);
                                               return 2 * values[end] - values[2 * end - (x - margin)];
                                           }),
                                  sigma);
    return {first, {line.begin() + margin, line.end() - margin}};
}

PolarCamera::PolarCamera(const View& view, const HeightField& terrain)
    : altitude(view.altitude), cellSize(static_cast<float>(terrain.cellSize)), pixel(1 / view.lens.focalLength()),
      step(std::clamp(2.5F * pixel, 0.0004F, 0.003F)), map(terrain.heights.size())
{
    eye = {view.position.x / cellSize - 0.5F, static_cast<float>(map.height) - 0.5F - view.position.y / cellSize};
    ahead = directionAt(toRadians(std::fmod(view.lens.heading, 360.0F) - 90));
}

Limits PolarCamera::mapRange(int column) const
{
    const Vec2 direction = directionOf(static_cast<float>(column));
    Limits span{0, 1e9F};
    for (const auto& [start, pace, cells] :
         {std::tuple{eye.x, direction.x, map.width}, {eye.y, direction.y, map.height}}) {
        const float along = std::abs(pace) < 1e-6F ? 1e-6F : pace;
        const float low = -start / along;
        const float high = (static_cast<float>(cells - 1) - start) / along;
        span = {std::max(span.least, std::min(low, high)), std::min(span.most, std::max(low, high))};
    }
    return span;
}

Limits PolarCamera::crestRange(int column) const
{
    const auto side = static_cast<float>(map.longer());
    const float nearest = std::clamp(side / 6, 2.0F, std::max(20.0F, side / 50));
    const Limits span = mapRange(column);
    return {std::max(nearest, span.least + 3), span.most - 2};
}

} // namespace ridgeline::skyline
