#include "core/synthesis/local_edit/kept_ground.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/statistics.h"

namespace ridgeline {

Grid<float> amplitudeOf(const KeptGround& kept, const LayoutInputs& inputs, std::span<const StyleRegion> styleRegions)
{
    constexpr int octave = 2;     // index into the exemplar's roughness: the band between blurs of 2 and 4 cells
    constexpr float plain = 0.3F; // ground with less than this share of the style's roughness counts as a plain
    constexpr float least = 0.02F;
    if (styleRegions.size() > 1)
        return {};
    const int step = inputs.strokes.step;
    const Mask border = tabulate(kept.heights.size(), [&](int x, int y) -> std::uint8_t {
        const float depth = kept.area.inside(x / step, y / step);
        return depth <= 0 && depth > -kept.area.band && (kept.wet.empty() || !kept.wet(x, y));
    });
    const StyleRegion& styleRegion = styleRegions.front();
    const float share =
        meanMagnitude(bandPass(kept.heights, 2, 4), border) /
        (plain * styleRegion.gain * styleRegion.exemplar->roughness.at(octave) / styleRegion.magnification);
    if (share >= 1 || countMarked(border) == 0)
        return {};
    const Grid<float> toStroke =
        distanceTransform(maskOf([](float paint) { return paint != 0; }, inputs.strokes.paint)).distance;
    return mapCells(
        [&](float cells) {
            return std::lerp(1.0F, std::max(share, least),
                             smoothstep(0.7F, 1.8F, std::min(cells / inputs.strokes.flank, 2.0F)));
        },
        toStroke);
}

Reachable reachableFrom(const KeptGround& kept, const LayoutInputs& inputs)
{
    constexpr float steepest = 0.8F; // rise over run
    const int step = inputs.strokes.step;
    const Grid<float> old = reduce(kept.heights, step);
    const auto cones = [&](float sign) {
        const auto tip = [&](float height, float depth) { return depth <= 0 ? sign * height : -1e9F; };
        const Grid<float> spread =
            spreadAsCones(mapCells(tip, old, kept.area.inside), steepest * static_cast<float>(inputs.cellSize * step));
        return mapCells([&](float height) { return sign * height; }, spread);
    };
    return {cones(1), cones(-1)};
}

} // namespace ridgeline
