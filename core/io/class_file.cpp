#include "core/io/class_file.h"

#include "core/grid/masks.h"
#include "core/io/files/paths.h"
#include "core/io/mask_files.h"
#include "core/io/raster/picture_file.h"
#include "core/io/raster/png.h"

#include <map>

namespace ridgeline {
namespace {

constexpr int mostExactColours = 32; ///< a picture with more colours than this has been anti-aliased or compressed
constexpr int keyTolerance = 56;     ///< in a noisy picture, colours within this many levels belong to one class
constexpr int flatTolerance = 6; ///< in a noisy picture, a pixel is flat if its neighbours are within this many levels
constexpr int snapRadius = 9;    ///< pixels around a blended pixel that are searched for its class

/// The largest difference in any channel.
int distance(Rgb a, Rgb b)
{
    return std::max({std::abs(a.red - b.red), std::abs(a.green - b.green), std::abs(a.blue - b.blue)});
}

/// The index of the key colour nearest to `colour`, among those whose bit is set in `allowed`.
int nearestKey(Rgb colour, std::span<const Rgb> keys, unsigned allowed = ~0U)
{
    int best = 0;
    int least = 1 << 30;
    for (int index = 0; index < std::ssize(keys); ++index) {
        int apart = 0;
        for (const auto channel : rgbChannels)
            apart += (colour.*channel - keys[index].*channel) * (colour.*channel - keys[index].*channel);
        if ((allowed >> index & 1U) != 0 && apart < least) {
            best = index;
            least = apart;
        }
    }
    return best;
}

/// Whether some mix of two of the allowed keys comes near to a colour.
bool isBlend(Rgb colour, std::span<const Rgb> keys, unsigned allowed)
{
    constexpr int steps = 8;
    for (std::size_t a = 0; a < keys.size(); ++a)
        for (std::size_t b = 0; b < a && (allowed >> a & 1U) != 0; ++b)
            for (int step = 0; step <= steps && (allowed >> b & 1U) != 0; ++step)
                if (distance(colour, mix(keys[a], keys[b], static_cast<float>(step) / steps)) <= keyTolerance)
                    return true;
    return false;
}

struct ColourCount {
    Rgb colour;
    int pixels = 0;
};

/// Counts the colours of the marked pixels, commonest first. It stops early once it has seen more than `most` colours.
std::vector<ColourCount> countColours(const Grid<Rgb>& colours, const Mask& where, std::size_t most)
{
    std::map<int, ColourCount> counts;
    ColourCount* last = nullptr;
    for (int cell = 0; cell < colours.count() && counts.size() <= most; ++cell) {
        if (!where[cell])
            continue;
        const Rgb colour = colours[cell];
        if (last == nullptr || last->colour != colour)
            last = &counts.try_emplace(colour.red << 16 | colour.green << 8 | colour.blue, ColourCount{colour})
                        .first->second;
        ++last->pixels;
    }
    std::vector<ColourCount> histogram;
    std::ranges::transform(counts, std::back_inserter(histogram), [](const auto& entry) { return entry.second; });
    std::ranges::stable_sort(histogram, std::greater<>(), &ColourCount::pixels);
    return histogram;
}

/// The key colour of each class: the colours of the flat areas (`even`), merged where they differ only by noise.
std::vector<Rgb> findKeys(const Grid<Rgb>& colours, const Mask& even, bool exact)
{
    std::vector<ColourCount> merged;
    for (const ColourCount& found : countColours(colours, even, 20'000)) {
        const auto same = std::ranges::find_if(merged, [&](const ColourCount& key) {
            return !exact && distance(key.colour, found.colour) <= keyTolerance;
        });
        if (same == merged.end())
            merged.push_back(found);
        else
            same->pixels += found.pixels;
    }
    std::vector<Rgb> keys;
    for (const ColourCount& key : merged)
        if (exact || key.pixels > colours.count() / 2000)
            keys.push_back(key.colour);
    // Sorted by named colour and then by luma, so that the numbering of the classes does not depend on their areas.
    std::ranges::sort(keys, {}, [](Rgb key) {
        const auto* known = std::ranges::find_if(
            regionColours, [&](const RegionColour& named) { return distance(named.colour, key) <= keyTolerance; });
        return std::pair(known - regionColours.begin(), lumaOf(key));
    });
    return keys;
}

} // namespace

Labels readLabels(const std::filesystem::path& file)
{
    const Picture picture = readPicture(file);
    const Grid<Rgb>& colours = picture.colours;
    const Mask shown = picture.opacity.empty() ? Mask(colours.size(), 1)
                                               : maskOf([](float opacity) { return opacity >= 0.5F; }, picture.opacity);
    const bool exact = countColours(colours, shown, mostExactColours).size() <= mostExactColours;
    Mask even = tabulate(colours.size(), [&](int x, int y) -> std::uint8_t {
        const auto alike = [&](int dx, int dy) {
            return distance(colours(x, y), colours.clamped(x + dx, y + dy)) <= (exact ? 0 : flatTolerance);
        };
        return shown(x, y) && alike(-1, 0) && alike(1, 0) && alike(0, -1) && alike(0, 1);
    });
    if (exact && countMarked(even) < countMarked(shown) / 4)
        even = shown; // the picture is too small or speckled to have flat areas, so use every pixel
    Labels labels{{}, findKeys(colours, even, exact)};
    const std::span<const Rgb> keys = labels.keys;
    if (keys.empty() && countMarked(shown) == 0)
        throw fileError(file, phrase("has no labels: it is clear all over"));
    const auto tooMany = [&] {
        return fileError(file,
                         phrase("is not a label picture: it must have flat areas in at most %1 colours", mostClasses));
    };
    if (keys.empty() || keys.size() > mostClasses)
        throw tooMany();

    const auto sureClass = [&](Rgb colour, std::uint8_t inside) {
        const int key = nearestKey(colour, keys);
        return static_cast<std::int8_t>(
            (exact ? colour == keys[key] : inside && distance(colour, keys[key]) <= keyTolerance / 3) ? key + 1 : 0);
    };
    const Classes sure = mapCells(sureClass, colours, even);
    if (std::count(sure.begin(), sure.end(), 0) - (shown.count() - countMarked(shown)) > countMarked(shown) * 2 / 3)
        throw tooMany();
    // An edge pixel takes the nearest key among the classes found around it. Searching all keys would go wrong: half
    // way from red to green is nearer to yellow than to either.
    labels.classes = tabulate(colours.size(), [&](int x, int y) -> std::int8_t {
        if (!shown(x, y) || sure(x, y) > 0)
            return shown(x, y) ? sure(x, y) : std::int8_t{0};
        unsigned around = 0;
        for (int dy = -snapRadius; dy <= snapRadius; ++dy)
            for (int dx = -snapRadius; dx <= snapRadius; ++dx)
                around |= (1U << sure.clamped(x + dx, y + dy)) >> 1U;
        const int nearest = nearestKey(colours(x, y), keys);
        const bool thinLine = around == 0 || (distance(colours(x, y), keys[nearest]) <= keyTolerance / 2 &&
                                              !isBlend(colours(x, y), keys, around));
        return static_cast<std::int8_t>(1 + (thinLine ? nearest : nearestKey(colours(x, y), keys, around)));
    });
    return labels;
}

Classes renumbered(const Labels& labels, std::span<const Rgb> keys)
{
    int tolerance = keyTolerance;
    for (std::size_t a = 0; a < keys.size(); ++a)
        for (std::size_t b = 0; b < a; ++b)
            tolerance = std::min(tolerance, (distance(keys[a], keys[b]) - 1) / 2);
    std::array<std::int8_t, mostClasses + 1> numbers{};
    for (std::size_t own = 0; own < labels.keys.size(); ++own) {
        const int key = nearestKey(labels.keys[own], keys);
        if (keys.empty() || distance(keys[key], labels.keys[own]) > tolerance)
            throw Error(phrase("has a class in %1, which the photograph's labels lack", nameOf(labels.keys[own])));
        numbers[own + 1] = static_cast<std::int8_t>(key + 1);
    }
    return mapCells([&](std::int8_t own) { return numbers[own]; }, labels.classes);
}

std::vector<std::uint8_t> encodeLabels(const Classes& classes, std::span<const Rgb> keys)
{
    return encodePng(mapCells(
        [&](std::int8_t own) {
            return own > 0 && own <= std::ssize(keys) ? Rgba{keys[own - 1], 255} : Rgba();
        },
        classes));
}

std::string nameOf(Rgb key)
{
    std::string name = "#";
    for (const auto channel : rgbChannels)
        name.append({"0123456789abcdef"[key.*channel / 16], "0123456789abcdef"[key.*channel % 16]});
    for (const RegionColour& named : regionColours)
        if (distance(named.colour, key) <= keyTolerance)
            return name.append(" (").append(phrase(named.name)).append(")");
    return name;
}

Rgb nextKey(std::span<const Rgb> keys)
{
    const auto room = [&](const RegionColour& named) {
        return keys.empty() ? 255
                            : std::min(distance(keys[nearestKey(named.colour, keys)], named.colour), 2 * keyTolerance);
    };
    return std::ranges::max_element(regionColours, {}, room)->colour;
}

} // namespace ridgeline
