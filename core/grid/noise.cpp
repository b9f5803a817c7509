#include "core/grid/noise.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/grid/resample.h"

#include <numbers>

namespace ridgeline {

Grid<float> smoothNoise(Size size, float sigma, Random random)
{
    // The noise is made on a coarser grid, and with a margin, because a blur with mirrored edges leaves more variance
    // along them.
    const int factor = std::max(1, static_cast<int>(sigma / 2));
    const float coarseSigma = sigma / static_cast<float>(factor);
    const int margin = static_cast<int>(2 * coarseSigma) + 1;
    const Size coarse = reducedSize(size, factor);
    const float gain = std::max(1.0F, 2 * std::sqrt(std::numbers::pi_v<float>) * coarseSigma) * std::sqrt(3.0F);
    const Grid<float> white = tabulate({coarse.width + 2 * margin, coarse.height + 2 * margin},
                                       [&](int x, int y) { return gain * random.at(x, y).centred(); });
    const Rect inner{margin, margin, margin + coarse.width, margin + coarse.height};
    return enlarge(blur(white, coarseSigma).cropped(inner), factor, size);
}

float noiseAt(Vec2 point, Random random)
{
    const auto x = static_cast<int>(std::floor(point.x));
    const auto y = static_cast<int>(std::floor(point.y));
    const Vec2 within = point - cellCentre(x, y);
    const auto alongRow = [&](int row) {
        return std::lerp(random.at(x, row).centred(), random.at(x + 1, row).centred(), smoothstep(0, 1, within.x));
    };
    return std::lerp(alongRow(y), alongRow(y + 1), smoothstep(0, 1, within.y));
}

Grid<Vec2> smoothOffsets(Size size, float sigma, Random random)
{
    const auto pair = [](float x, float y) { return Vec2{x, y}; };
    return mapCells(pair, smoothNoise(size, sigma, random.at(0)), smoothNoise(size, sigma, random.at(1)));
}

} // namespace ridgeline
