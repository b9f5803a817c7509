#include "core/synthesis/valleys/meanders.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"

#include <numbers>

namespace ridgeline {
namespace {

// Lengths are in flanks.
constexpr float wavelength = 2.1F;
constexpr float swing = 0.2F;
constexpr float reach = 1.1F; ///< how far up its walls a valley's bends are felt

/// For each point of the lines, how far it is from the start of its tree, in waves, and the direction across the line.
struct Station {
    float waves = -1;
    Vec2 across;
};

std::vector<Station> stationsAlong(const FeatureGraph& lines, const Grid<float>& wavesPerCell)
{
    std::vector<Station> stations(lines.size());
    for (int first = 0; first < std::ssize(lines); ++first) {
        if (stations[first].waves >= 0)
            continue;
        stations[first].waves = 0;
        for (std::vector<int> open{first}; !open.empty();) {
            const int point = open.back();
            open.pop_back();
            for (const int next : lines[point].neighbours)
                if (stations[next].waves < 0) {
                    const Vec2 step = lines[next].position - lines[point].position;
                    stations[next] = {stations[point].waves + length(step) * wavesPerCell.nearest(lines[next].position),
                                      perpendicular(normalised(step))};
                    open.push_back(next);
                }
        }
    }
    return stations;
}

/// On the strokes' grid, and in its cells.
Grid<Vec2> meanderOffsets(const Strokes& strokes, Random random)
{
    const Size size = strokes.paint.size();
    const Grid<float> wavesPerCell =
        mapCells([&](float noise) { return std::exp(0.45F * noise) / (wavelength * strokes.flank); },
                 smoothNoise(size, 0.5F * strokes.flank, random));
    const std::vector<Station> stations = stationsAlong(strokes.valleys, wavesPerCell);
    Grid<float> east(size);
    Grid<float> south(size);
    Grid<float> weights(size);
    for (std::size_t point = 0; point < stations.size(); ++point) {
        const Vec2 position = strokes.valleys[point].position;
        const Vec2 offset = stations[point].across * std::sin(2 * std::numbers::pi_v<float> * stations[point].waves);
        const int cell = weights.indexOf(std::clamp(static_cast<int>(std::lround(position.x)), 0, size.width - 1),
                                         std::clamp(static_cast<int>(std::lround(position.y)), 0, size.height - 1));
        east[cell] += offset.x;
        south[cell] += offset.y;
        weights[cell] += 1;
    }
    const DistanceField toLine = distanceTransform(maskOf([](float weight) { return weight > 0; }, weights));
    const auto spread = [&](const Grid<float>& sums) {
        return blur(mapCells([&](int nearest) { return sums[nearest] / weights[nearest]; }, toLine.nearest),
                    0.12F * strokes.flank);
    };
    const auto faded = [&](float x, float y, float distance) {
        return Vec2{x, y} * (swing * strokes.flank * smoothstep(reach * strokes.flank, 0, distance));
    };
    return mapCells(faded, spread(east), spread(south), toLine.distance);
}

} // namespace

Grid<float> changeToMeander(const Grid<float>& heights, int cell, const Strokes& strokes, Random random)
{
    if (strokes.valleys.empty())
        return Grid<float>(heights.size());
    const Grid<Vec2> offsets = meanderOffsets(strokes, random);
    const float scale = static_cast<float>(strokes.step) / static_cast<float>(cell);
    return tabulate(heights.size(), [&](int x, int y) {
        const Vec2 point = cellCentre(x, y);
        const Vec2 offset = sampleBilinear(offsets, toReduced(fromReduced(point, cell), strokes.step)) * scale;
        return offset == Vec2{} ? 0 : sampleLanczos(heights, point + offset) - heights(x, y);
    });
}

} // namespace ridgeline
