#include "core/graphics/terrain_maps.h"

#include "core/analysis/drainage.h"
#include "core/graphics/surface_map.h"
#include "core/grid/blur.h"
#include "core/grid/gradient.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

namespace ridgeline {
namespace {

Vec2 slopeAt(const Grid<float>& heights, int x, int y, Vec2 cell)
{
    const Vec2 rise = riseAt(heights, x, y);
    return {rise.x / cell.x, rise.y / cell.y};
}

} // namespace

Grid<Rgb> normalMap(const Grid<float>& heights, Vec2 cell, Green green)
{
    return tabulate(heights.size(), [&](int x, int y) {
        const Vec2 slope = slopeAt(heights, x, y, cell);
        const auto level = [up = 1 / std::sqrt(1 + dot(slope, slope))](float part) {
            return toByte(127.5F * (1 + part * up));
        };
        return Rgb{level(-slope.x), level(green == Green::North ? slope.y : -slope.y), level(1)};
    });
}

Greys slopeMap(const Grid<float>& heights, Vec2 cell)
{
    return tabulate(heights.size(), [&](int x, int y) {
        return toByte(255 * std::atan(length(slopeAt(heights, x, y, cell))) / toRadians(90));
    });
}

Greys flowMap(const Grid<float>& heights, const Progress& progress)
{
    const Grid<float> area = drainedArea(routeFlow(heights, openEdges(heights.size()), progress));
    return mapCells([most = std::log(1 + rangeOf(area).max)](float own) { return toByte(255 * std::log(own) / most); },
                    area);
}

std::vector<Greys> blendedWeights(const Grid<std::int8_t>& numbers, int count, Size size, Rect window)
{
    // Each weight is the difference of two rounded running totals, so that the weights sum exactly.
    std::vector<Greys> weights;
    Greys total(window.size());
    for (int number = 0; number < count; ++number) {
        const Grid<float> upTo =
            mapCells([=](std::int8_t own) { return own <= number || number == count - 1 ? 255.0F : 0; }, numbers);
        const Grid<float> blurred = blur(upTo, static_cast<float>(numbers.size().longer()) / 100);
        const Grid<float> soft =
            resample([&](Rect area) { return blurred.cropped(area); }, {blurred.size(), size}, window);
        Greys next =
            mapCells([](float level, std::uint8_t least) { return std::max(toByte(level), least); }, soft, total);
        weights.push_back(mapCells([](int to, int from) { return static_cast<std::uint8_t>(to - from); }, next, total));
        total = std::move(next);
    }
    return weights;
}

Greys resample(const Greys& picture, Size size, Rect window)
{
    const auto levels = [&](Rect area) { return mapCells([](float level) { return level; }, picture.cropped(area)); };
    return mapCells(toByte, resample(levels, {picture.size(), size}, window));
}

} // namespace ridgeline
