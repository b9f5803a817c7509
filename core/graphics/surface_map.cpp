#include "core/graphics/surface_map.h"

#include "core/grid/blur.h"
#include "core/grid/gradient.h"
#include "core/grid/statistics.h"

namespace ridgeline {
namespace {

std::uint8_t signedByte(float value)
{
    return static_cast<std::uint8_t>(std::clamp(128 + 127.5F * value, 0.0F, 255.0F));
}

} // namespace

Prominence measureProminence(const Grid<float>& heights, float slopePerMetre, std::span<const float> scales,
                             const Progress& progress)
{
    Prominence total{Grid<float>(heights.size()), Grid<float>(heights.size())};
    for (const float sigma : scales) {
        progress.checkCancelled();
        const Grid<float> surroundings = blur(heights, sigma);
        forEachRow(heights.size(), [&](int y) {
            for (int x = 0; x < heights.width(); ++x) {
                const float prominence = (heights(x, y) - surroundings(x, y)) * slopePerMetre / sigma;
                total.enclosure(x, y) += std::max(0.0F, -prominence);
                total.convexity(x, y) += prominence;
            }
        });
    }
    return total;
}

float usualConvexityOf(const Prominence& prominence)
{
    return std::max(meanMagnitude(prominence.convexity), 1e-3F);
}

SurfaceTexel texelOf(Vec2 slope, float enclosure, float convexity)
{
    const float up = 1 / std::sqrt(1 + dot(slope, slope));
    return {signedByte(-slope.x * up), signedByte(slope.y * up),
            static_cast<std::uint8_t>(255 / (1 + std::max(enclosure, 0.0F))), signedByte(convexity / 3)};
}

Grid<SurfaceTexel> mapSurface(const HeightField& terrain, float exaggeration, const Progress& progress)
{
    const Grid<float>& heights = terrain.heights;
    const float slopePerMetre = exaggeration / static_cast<float>(terrain.cellSize);
    const Prominence prominence = measureProminence(heights, slopePerMetre, prominenceScales, progress);
    progress.checkCancelled();
    const float usual = usualConvexityOf(prominence);
    return tabulate(heights.size(), [&](int x, int y) {
        return texelOf(riseAt(heights, x, y) * slopePerMetre, prominence.enclosure(x, y),
                       prominence.convexity(x, y) / usual);
    });
}

} // namespace ridgeline
