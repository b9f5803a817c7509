#include "core/drawings/paper.h"

#include "core/drawings/hues.h"
#include "core/drawings/sheet.h"
#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/morphology.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/numerics/poisson.h"

namespace ridgeline {
namespace {

using namespace drawings;

/// A sheet at about 300 pixels across.
struct SmallSheet {
    explicit SmallSheet(const Grid<Rgb>& sheet) : factor(1 + sheet.size().longer() / 320), levels(splitChannels(sheet))
    {
        for (Grid<float>& channel : levels)
            channel = reduce(channel, factor);
    }

    /// The tint of each pixel, which no change of brightness alters.
    [[nodiscard]] Grid<Vec2> tints(int radius) const
    {
        const auto tint = [](float red, float green, float blue) {
            return Vec2{std::log((red + 8) / (green + 8)), std::log((blue + 8) / (green + 8))};
        };
        return mapCells(tint, closed(levels[0], radius), closed(levels[1], radius), closed(levels[2], radius));
    }

    /// Whether it has one tint nearly all over, apart from its lines.
    [[nodiscard]] bool isBare() const
    {
        const Grid<Vec2> own = tints(2);
        const Vec2 usual{Distribution(mapCells([](Vec2 tint) { return tint.x; }, own)).quantile(0.5F),
                         Distribution(mapCells([](Vec2 tint) { return tint.y; }, own)).quantile(0.5F)};
        return countMarked(maskOf([&](Vec2 tint) { return length(tint - usual) > 0.16F; }, own)) < own.count() / 12;
    }

    /// One channel as it would be with nothing drawn on it.
    [[nodiscard]] Grid<float> bare(int channel) const
    {
        return blur(closed(blur(levels[channel], 0.7F), levels[channel].size().longer() / 16), 1);
    }

    /// The light on a painted sheet, by the Retinex method (Horn 1974): soft changes of brightness within one tint are
    /// the light's, and all others are the paint's. It is 1 where it is brightest.
    [[nodiscard]] Grid<float> light() const
    {
        const Grid<Vec2> tint = tints(2);
        const Grid<float> logarithm = mapCells([](float level) { return std::log(level + 8); }, closed(levels[1], 2));
        const auto ofLight = [&](int x, int y, int across, int down) {
            const auto change = [&](const auto& grid) {
                return grid.clamped(x + 2 * across, y + 2 * down) - grid.clamped(x - across, y - down);
            };
            const bool soft = length(change(tint)) < 0.04F && std::abs(change(logarithm)) < 0.11F;
            return soft ? logarithm.clamped(x + across, y + down) - logarithm(x, y) : 0;
        };
        const Grid<Vec2> steps = tabulate(tint.size(), [&](int x, int y) {
            return Vec2{ofLight(x, y, 1, 0), ofLight(x, y, 0, 1)};
        });
        const Grid<float> solved = blur(solveScreenedPoisson(steps, Grid<float>(tint.size()), 2000), 2);
        return mapCells(
            [brightest = Distribution(solved).quantile(0.95F)](float own) { return std::exp(own - brightest); },
            solved);
    }

    int factor;
    Channels levels;
};

/// Scales the channels so that the lightest colour is white, if it is near enough to grey to be bare paper or snow.
void balanceWhite(Channels& levels)
{
    std::array<float, 3> lightest{};
    for (int channel = 0; channel < 3; ++channel)
        lightest[channel] = Distribution(levels[channel]).quantile(0.997F) + 1;
    const auto [least, most] = std::ranges::minmax(lightest);
    for (int channel = 0; channel < 3; ++channel)
        for (const float gain = 250 / (least > 0.8F * most ? lightest[channel] : std::max(most, 200.0F));
             float& level : levels[channel])
            level *= gain;
}

Grid<Rgb> evenlyLit(const Grid<Rgb>& sheet, const SmallSheet& small)
{
    Channels levels = splitChannels(sheet);
    if (small.isBare()) {
        for (int channel = 0; channel < 3; ++channel)
            levels[channel] = mapCells([](float level, float paper) { return 255 * (level + 1) / (paper + 1); },
                                       levels[channel], enlarge(small.bare(channel), small.factor, sheet.size()));
    } else {
        const Grid<float> light = enlarge(small.light(), small.factor, sheet.size());
        for (Grid<float>& channel : levels)
            channel = mapCells(std::divides<>(), channel, light);
        balanceWhite(levels);
    }
    return joinChannels(levels[0], levels[1], levels[2]);
}

/// Whether paper that fills a photograph is unevenly lit: it is light, and is nearly all bare, with a few dark strokes.
bool isShadedPaper(const SmallSheet& small)
{
    const Grid<float> paper = small.bare(1);
    const Distribution light(paper);
    const Distribution shares(
        mapCells([](float level, float own) { return (level + 1) / (own + 1); }, small.levels[1], paper));
    return light.quantile(0.9F) > 140 && light.quantile(0.05F) > 50 &&
           light.quantile(0.95F) > 1.08F * light.quantile(0.05F) && shares.quantile(0.25F) > 0.94F &&
           shares.quantile(0.001F) < 0.85F && small.isBare();
}

} // namespace

std::optional<Grid<Rgb>> scanOfPhotograph(const Grid<Rgb>& picture)
{
    if (const std::optional<SheetCorners> corners = findSheet(picture)) {
        const Grid<Rgb> sheet = straightened(picture, *corners);
        return evenlyLit(sheet, SmallSheet(sheet));
    }
    if (picture.size().shorter() < 128 || grainOf(picture) < 0.5F)
        return std::nullopt;
    const SmallSheet small(picture);
    return isShadedPaper(small) ? std::optional(evenlyLit(picture, small)) : std::nullopt;
}

} // namespace ridgeline
