#include "core/graphics/sun_shadow.h"

#include <numbers>

namespace ridgeline {
namespace {

constexpr float radiansPerDegree = std::numbers::pi_v<float> / 180;

/// The heights above which the sun's upper and lower edges are seen. Between them lies the penumbra.
struct ShadowTops {
    float umbra = 0;
    float penumbra = 0;
};

/// A walk over a grid, one line of cells after another, away from the sun.
struct Sweep {
    int lines = 0;
    int cellsPerLine = 0;
    int firstCell = 0;
    int lineStride = 0;
    int cellStride = 0;
    float drift = 0; ///< cells along the previous line at which a cell's ray to the sun crosses it, from -1 to 1
};

Sweep sweepAwayFrom(Vec2 towardsSun, Size size)
{
    const bool byRows = std::abs(towardsSun.y) >= std::abs(towardsSun.x);
    const float across = byRows ? towardsSun.y : towardsSun.x;
    Sweep sweep = byRows ? Sweep{size.height, size.width, 0, size.width, 1, towardsSun.x / std::abs(across)}
                         : Sweep{size.width, size.height, 0, 1, size.width, towardsSun.y / std::abs(across)};
    if (across > 0) {
        sweep.firstCell = (sweep.lines - 1) * sweep.lineStride;
        sweep.lineStride = -sweep.lineStride;
    }
    return sweep;
}

} // namespace

Grid<std::uint8_t> castSunShadows(const HeightField& terrain, const Sun& sun, float exaggeration,
                                  const Progress& progress)
{
    const Grid<float>& heights = terrain.heights;
    const float azimuth = sun.azimuth * radiansPerDegree;
    const Sweep sweep = sweepAwayFrom({std::sin(azimuth), -std::cos(azimuth)}, heights.size());
    const float run = static_cast<float>(terrain.cellSize) * length({1, sweep.drift}) / exaggeration;
    const auto fallAt = [&](float degrees) {
        return run * std::tan(std::clamp(degrees, 0.0F, 89.0F) * radiansPerDegree);
    };
    const ShadowTops fall{fallAt(sun.elevation + sun.diameter / 2), fallAt(sun.elevation - sun.diameter / 2)};
    const float share = std::abs(sweep.drift);

    Grid<std::uint8_t> light(heights.size(), 255);
    std::vector<ShadowTops> previous(sweep.cellsPerLine);
    std::vector<ShadowTops> current(sweep.cellsPerLine);
    for (int line = 0; line < sweep.lines; ++line) {
        progress.checkCancelled();
        for (int i = 0; i < sweep.cellsPerLine; ++i) {
            const int cell = sweep.firstCell + line * sweep.lineStride + i * sweep.cellStride;
            const float height = heights[cell];
            current[i] = {height, height};
            if (line == 0)
                continue;
            const ShadowTops ahead = previous[i];
            const ShadowTops aside = previous[std::clamp(sweep.drift < 0 ? i - 1 : i + 1, 0, sweep.cellsPerLine - 1)];
            const float umbra = ahead.umbra + share * (aside.umbra - ahead.umbra) - fall.umbra;
            const float penumbra = ahead.penumbra + share * (aside.penumbra - ahead.penumbra) - fall.penumbra;
            if (height >= penumbra)
                continue;
            light[cell] = height <= umbra ? 0 : static_cast<std::uint8_t>(255 * smoothstep(umbra, penumbra, height));
            current[i] = {std::max(umbra, height), penumbra};
        }
        std::swap(previous, current);
    }
    return light;
}

} // namespace ridgeline
