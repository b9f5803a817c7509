#include "core/synthesis/guide/envelope.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/noise.h"
#include "core/grid/parallel.h"

namespace ridgeline::guide {
namespace {

constexpr float ridgeHeight = 1.4F;
constexpr float valleyDepth = 0.95F;
constexpr float valleyWidth = 0.25F; ///< in flanks. Narrow, so that tributaries carve the sides and leave spurs
constexpr float undulationHeight = 0.08F;
constexpr float spurStrength = 0.5F;
constexpr float peakStrength = 0.2F;
constexpr float forelandDepth = 0.4F;
constexpr float bodyShare = 0.3F; ///< how much the shape of the paint counts beside its centre line

/// The strength of the stroke that each cell is nearest to. A line may have wandered off its paint.
Grid<float> nearestStrength(const Grid<float>& paint, const DistanceField& line, float flank)
{
    const int wander = static_cast<int>(0.3F * flank) + 1;
    Grid<float> onLine(paint.size());
    for (int y = 0; y < paint.height(); ++y)
        for (int x = 0; x < paint.width(); ++x)
            if (line.distance(x, y) == 0) {
                const Grid<float> around = paint.cropped(Rect{x, y, x + 1, y + 1}.grown(wander));
                onLine(x, y) = *std::max_element(around.begin(), around.end());
            }
    return blur(mapCells([&](int cell) { return onLine[cell]; }, line.nearest), 3);
}

/// 1 on the ground between a ridge and a nearby edge of the map, which the envelope lowers. The streams there are too
/// short to erode it, and if it stayed high the ridge would look like the rim of a plateau.
Grid<float> forelands(const Strokes& strokes)
{
    const Size size = strokes.paint.size();
    const Grid<float> toRidge = distanceTransform(rasterise(strokes.ridges, size)).distance;
    return tabulate(size, [&](int x, int y) {
        const float toEdge =
            static_cast<float>(std::min({x, y, size.width - 1 - x, size.height - 1 - y})) / strokes.flank;
        const float fromRidge = std::min(toRidge(x, y) / strokes.flank, 10.0F);
        return smoothstep(3.5F, 0, toEdge) * smoothstep(0, 2, fromRidge) * smoothstep(7, 3, fromRidge);
    });
}

} // namespace

Grid<float> strokeStrength(const Strokes& strokes, FeatureKind kind)
{
    const Grid<float> paint = strokes.paintOf(kind);
    return nearestStrength(paint, distanceTransform(rasterise(strokes.features(kind), paint.size())), strokes.flank);
}

Grid<float> strokeRelief(const Strokes& strokes, FeatureKind kind, float width, Random random)
{
    const Grid<float> paint = strokes.paintOf(kind);
    const Size size = paint.size();
    Grid<float> body = blur(paint, width / 2);
    if (strokes.features(kind).empty())
        return body;

    const DistanceField line = distanceTransform(rasterise(strokes.features(kind), size));
    const auto relief = [&](float distance, float strength, float painted, float spur, float peak) {
        const float crest = strength * std::exp(-distance / (width * std::exp(spurStrength * spur)));
        return (crest + bodyShare * painted * (2 - crest)) * (kind == FeatureKind::Ridge ? 1 + peakStrength * peak : 1);
    };
    return mapCells(relief, blur(line.distance, 0.7F), nearestStrength(paint, line, strokes.flank), body,
                    smoothNoise(size, std::max(1.0F, 0.3F * width), random.at(0)),
                    smoothNoise(size, 0.4F * strokes.flank, random.at(1)));
}

Grid<float> buildEnvelope(const Strokes& strokes, Random random)
{
    const Size size = strokes.paint.size();
    Grid<float> undulations(size);
    for (int cells = 8; cells <= std::max(128, strokes.terrainSize.longer() / 8); cells *= 2) {
        const auto sigma = static_cast<float>(cells);
        const float height = undulationHeight * std::sqrt(std::min(sigma / 32, 1.0F));
        const Grid<float> noise = smoothNoise(size, sigma / static_cast<float>(strokes.step), random.at(0, cells));
        addTo(undulations, noise, height);
    }
    const auto envelope = [](float ridge, float valley, float undulation, float foreland) {
        return ridgeHeight * ridge - valleyDepth * valley +
               (undulation - forelandDepth * foreland) * std::max(0.0F, 1 - valley);
    };
    return mapCells(envelope, strokeRelief(strokes, FeatureKind::Ridge, strokes.flank, random.at(1)),
                    strokeRelief(strokes, FeatureKind::Valley, valleyWidth * strokes.flank, random.at(2)), undulations,
                    forelands(strokes));
}

} // namespace ridgeline::guide
