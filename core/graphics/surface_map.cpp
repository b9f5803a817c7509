#include "core/graphics/surface_map.h"

#include "core/grid/blur.h"
#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"

namespace ridgeline {
namespace {

std::uint8_t signedByte(float value)
{
    return static_cast<std::uint8_t>(std::clamp(128 + 127.5F * value, 0.0F, 255.0F));
}

} // namespace

Grid<SurfaceTexel> mapSurface(const HeightField& terrain, float exaggeration, const Progress& progress)
{
    const Grid<float>& heights = terrain.heights;
    const float slopePerMetre = exaggeration / static_cast<float>(terrain.cellSize);

    Grid<float> enclosure(heights.size());
    Grid<float> convexity(heights.size());
    for (const float sigma : {1.5F, 4.0F, 12.0F, 36.0F}) {
        progress.checkCancelled();
        const Grid<float> surroundings = blur(heights, sigma);
        forEachRow(heights.size(), [&](int y) {
            for (int x = 0; x < heights.width(); ++x) {
                const float prominence = (heights(x, y) - surroundings(x, y)) * slopePerMetre / sigma;
                enclosure(x, y) += std::max(0.0F, -prominence);
                convexity(x, y) += prominence;
            }
        });
    }

    progress.checkCancelled();
    const float usualConvexity = std::max(meanMagnitude(convexity), 1e-3F);
    return tabulate(heights.size(), [&](int x, int y) {
        const Vec2 slope = riseAt(heights, x, y) * slopePerMetre;
        const float up = 1 / std::sqrt(1 + dot(slope, slope));
        return SurfaceTexel{signedByte(-slope.x * up), signedByte(slope.y * up),
                            static_cast<std::uint8_t>(255 / (1 + enclosure(x, y))),
                            signedByte(convexity(x, y) / (3 * usualConvexity))};
    });
}

Grid<std::uint8_t> mapWater(const Mask& water)
{
    if (water.empty())
        return Grid<std::uint8_t>({1, 1});
    const Grid<float> wet = asNumbers(water);
    const auto level = [](float near, float around) {
        return static_cast<std::uint8_t>(near * (200 + 55 * smoothstep(0.5F, 1, around)));
    };
    return mapCells(level, blur(wet, 0.6F), blur(wet, 10));
}

} // namespace ridgeline
