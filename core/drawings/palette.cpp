#include "core/drawings/palette.h"

#include "core/drawings/hues.h"
#include "core/grid/components.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/morphology.h"
#include "core/grid/statistics.h"

namespace ridgeline::drawings {
namespace {

/// A change of hue counts for more than one of brightness, since paint and light are uneven.
float differenceOf(Rgb one, Rgb other)
{
    const float light = brightnessOf(one) - brightnessOf(other);
    const auto tint = [&](auto channel) { return static_cast<float>(one.*channel - other.*channel) - light; };
    return std::sqrt(square(0.7F * light) + square(tint(&Rgb::red)) + square(tint(&Rgb::blue)));
}

Grid<float> unevennessOf(const Grid<Rgb>& picture)
{
    return tabulate(picture.size(), [&](int x, int y) {
        return std::max(differenceOf(picture.clamped(x - 1, y), picture.clamped(x + 1, y)),
                        differenceOf(picture.clamped(x, y - 1), picture.clamped(x, y + 1)));
    });
}

/// The peaks of the histogram of the marked pixels, commonest first.
std::vector<Rgb> commonColours(const Grid<Rgb>& picture, const Mask& where)
{
    constexpr float leastDifference = 22;
    constexpr std::size_t mostColours = 32;
    constexpr int fewestPixels = 40;
    std::vector<std::pair<int, Rgb>> bins(1 << 15);
    for (int pixel = 0; pixel < picture.count(); ++pixel)
        if (const Rgb colour = picture[pixel]; where[pixel]) {
            auto& [count, example] = bins[colour.red / 8 * 1024 + colour.green / 8 * 32 + colour.blue / 8];
            example = count++ == 0 ? colour : mix(example, colour, 0.3F);
        }
    std::ranges::stable_sort(bins, std::greater(), &std::pair<int, Rgb>::first);
    std::vector<Rgb> colours{bins.front().second};
    for (const auto& [count, colour] : bins) {
        const auto isLike = [own = colour](Rgb other) {
            const bool sameMeaning = customaryMeaningOf(own) == customaryMeaningOf(other);
            return differenceOf(own, other) < (sameMeaning ? leastDifference : 0.7F * leastDifference);
        };
        if (count >= fewestPixels && colours.size() < mostColours && std::ranges::none_of(colours, isLike))
            colours.push_back(colour);
    }
    return colours;
}

} // namespace

Palette paletteOf(const Grid<Rgb>& picture, const Mask& ink)
{
    // Crayon and the grain of a photograph need more smoothing than flat paint does.
    const float grain = Distribution(unevennessOf(picture)).quantile(0.5F);
    const Mask bare = maskOf(std::logical_not<>(), dilated(ink, 1));
    const float sigma = std::clamp(grain / 5, 0.8F, 3.5F);
    const Grid<Rgb> smooth =
        filterChannels(picture, [&](const Grid<float>& levels) { return blurWithin(levels, bare, sigma); });
    const Grid<float> unevenness = unevennessOf(smooth);
    const float most = 4 + 2.5F * Distribution(unevenness, bare).quantile(0.6F);
    Mask flat = maskOf([&](float change, std::uint8_t so) { return so && change < most; }, unevenness, bare);

    Palette palette{commonColours(smooth, flat)};
    palette.indices = mapCells(
        [&](Rgb colour) {
            const auto nearest =
                std::ranges::min_element(palette.colours, {}, [&](Rgb own) { return differenceOf(own, colour); });
            return static_cast<int>(nearest - palette.colours.begin());
        },
        smooth);
    constexpr int smallestPatch = 40; // pixels
    for (int index = 0; index < std::ssize(palette.colours); ++index)
        for (const Component& patch :
             componentsOf(maskOf([&](int own, std::uint8_t so) { return so && own == index; }, palette.indices, flat)))
            if (patch.area() < smallestPatch)
                fill(flat, patch, 0);
    palette.indices = filledFromNearest(std::move(palette.indices), flat);
    return palette;
}

} // namespace ridgeline::drawings
