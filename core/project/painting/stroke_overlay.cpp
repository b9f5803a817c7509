#include "core/project/painting/stroke_overlay.h"

#include "core/grid/parallel.h"
#include "core/io/mask_files.h"

namespace ridgeline {
namespace {

constexpr float washOpacity = 0.18F;
constexpr float outlineOpacity = 0.85F;
constexpr float outlineLevel = 0.5F; ///< of a full stroke

/// The two cells that a pixel falls between, along one axis.
struct Between {
    int first = 0;
    int second = 0;
    float share = 0;
};

/// For the pixels from -1 to `pixels`.
std::vector<Between> cellsUnder(int pixels, float first, float step, int cells)
{
    std::vector<Between> taps;
    for (int pixel = -1; pixel <= pixels; ++pixel) {
        const float at = std::clamp(first + static_cast<float>(pixel) * step, 0.0F, static_cast<float>(cells - 1));
        const int cell = static_cast<int>(at);
        taps.push_back({cell, std::min(cell + 1, cells - 1), at - static_cast<float>(cell)});
    }
    return taps;
}

/// The ink from -1 to 1 at a point of each pixel, `shift` pixels from its centre, with a margin of one pixel.
Grid<float> sampleInk(const Sketch& sketch, const OverlayWindow& window, Vec2 shift)
{
    const auto columns =
        cellsUnder(window.pixels.width, window.first.x + shift.x * window.step.x, window.step.x, sketch.width());
    const auto rows =
        cellsUnder(window.pixels.height, window.first.y + shift.y * window.step.y, window.step.y, sketch.height());
    return tabulate({window.pixels.width + 2, window.pixels.height + 2}, [&](int x, int y) {
        const auto along = [&, column = columns[x]](int row) {
            return static_cast<float>(sketch(column.first, row)) * (1 - column.share) +
                   static_cast<float>(sketch(column.second, row)) * column.share;
        };
        const Between row = rows[y];
        return (along(row.first) * (1 - row.share) + along(row.second) * row.share) * (1.0F / fullStroke);
    });
}

/// Where a pixel spans several cells, one sample would leave the edges jagged.
Grid<float> averageInk(const Sketch& sketch, const OverlayWindow& window)
{
    if (std::max(window.step.x, window.step.y) <= 1.25F)
        return sampleInk(sketch, window, {});
    const auto at = [&](float x, float y) { return sampleInk(sketch, window, Vec2{x, y} / 8); };
    const auto mean = [](float a, float b, float c, float d) { return (a + b + c + d) / 4; };
    return mapCells(mean, at(-3, -1), at(1, -3), at(3, 1), at(-1, 3));
}

} // namespace

Grid<OverlayPixel> drawStrokeOverlay(const Sketch& sketch, const OverlayWindow& window, InkColours colours)
{
    const Grid<float> ink = averageInk(sketch, window);
    return tabulate(window.pixels, [&](int x, int y) -> OverlayPixel {
        const float value = ink(x + 1, y + 1);
        if (value == 0)
            return {};
        // The distance to the outline's level is, to first order, the gap in value over the gradient.
        const auto steeper = [&](float a, float b) { return std::max(std::abs(a - value), std::abs(b - value)); };
        const float gradient =
            length({steeper(ink(x, y + 1), ink(x + 2, y + 1)), steeper(ink(x + 1, y), ink(x + 1, y + 2))});
        const float distance = std::abs(std::abs(value) - outlineLevel) / std::max(gradient, 1e-6F);
        const float outline = std::clamp(window.outline / 2 + 0.5F - distance, 0.0F, 1.0F);
        const float opacity = std::max(washOpacity * std::abs(value), outlineOpacity * outline);
        return {value > 0 ? colours.positive : colours.negative, static_cast<std::uint8_t>(255 * opacity)};
    });
}

Rgb regionTint(int style)
{
    const Rgb colour = regionColours[style > 0 && style < mostStyles ? style : 0].colour;
    const auto paler = [](int level) { return static_cast<std::uint8_t>(90 + level * 155 / 255); };
    return {paler(colour.red), paler(colour.green), paler(colour.blue)};
}

Grid<OverlayPixel> drawRegionOverlay(const Regions& regions, const OverlayWindow& window, float wash, int first,
                                     std::span<const Rgb> colours)
{
    const auto columns = cellsUnder(window.pixels.width, window.first.x + 0.5F, window.step.x, regions.width());
    const auto rows = cellsUnder(window.pixels.height, window.first.y + 0.5F, window.step.y, regions.height());
    std::array<Rgb, mostStyles> tints;
    for (int style = 0; style < mostStyles; ++style)
        tints[style] = style < std::ssize(colours) ? colours[style] : regionTint(style);
    return tabulate(window.pixels, [&](int x, int y) -> OverlayPixel {
        const auto at = [&](int dx, int dy) {
            return static_cast<std::uint8_t>(regions(columns[x + 1 + dx].first, rows[y + 1 + dy].first));
        };
        const std::uint8_t style = at(0, 0);
        const bool border = at(-1, 0) != style || at(1, 0) != style || at(0, -1) != style || at(0, 1) != style;
        if (style == 0 && !colours.empty())
            return {};
        return {tints[std::max(style - first, 0) % mostStyles],
                static_cast<std::uint8_t>(255 * (border       ? 0.35F + 1.5F * wash
                                                 : style == 0 ? 0
                                                              : wash))};
    });
}

} // namespace ridgeline
