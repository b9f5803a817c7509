#include "core/synthesis/trace.h"

#include "core/analysis/features.h"
#include "core/grid/distance.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"

#include <limits>

namespace ridgeline {
namespace {

constexpr int tracedSide = 128;    ///< cells along the longer side of the grid on which main features are looked for
constexpr float halfWidth = 1.25F; ///< half the width of a traced stroke, in cells of the reduced grid

/// For each cell of the terrain, the distance to a main feature of this kind.
Grid<float> distanceToMain(const Grid<float>& heights, FeatureKind kind, int factor, const Progress& progress)
{
    const FeatureOptions main{
        .profileLength = 11, .prominence = 1.7F, .reliefFloor = 1, .shortestBranch = 14, .shortestLine = 22};
    const FeatureGraph lines = extractFeatures(reduce(heights, factor), kind, main, {}, progress);
    return distanceTransform(rasterise(fromReduced(lines, factor), heights.size())).distance;
}

} // namespace

Sketch traceSketch(const HeightField& terrain, const TraceOptions& options, const Progress& progress)
{
    const Grid<float>& heights = terrain.heights;
    const int factor = std::max(1, heights.size().longer() / tracedSide);
    const auto distanceTo = [&](FeatureKind kind, bool wanted) {
        return wanted ? distanceToMain(heights, kind, factor, progress)
                      : Grid<float>(heights.size(), std::numeric_limits<float>::infinity());
    };
    const Grid<float> toRidge = distanceTo(FeatureKind::Ridge, options.ridges);
    progress.report(0.5F);
    const Grid<float> toValley = distanceTo(FeatureKind::Valley, options.valleys);
    progress.report(1);

    const float reach = halfWidth * static_cast<float>(factor);
    const auto paint = [&](float ridge, float valley) {
        const float cover = std::clamp(reach - std::min(ridge, valley) + 0.5F, 0.0F, 1.0F);
        const bool high = (ridge < valley) != options.invert;
        return static_cast<std::int8_t>(std::lround((high ? cover : -cover) * fullStroke));
    };
    return mapCells(paint, toRidge, toValley);
}

} // namespace ridgeline
