#include "core/analysis/unshade.h"
#include "core/grid/blur.h"
#include "core/grid/masks.h"
#include "core/grid/random.h"
#include "core/texture/classes.h"

#include <numeric>

namespace ridgeline {
namespace {

constexpr int mostClusteredPixels = 8000;
constexpr int rounds = 25;
constexpr int attempts = 4;
/// A pixel gets no class if its squared distance from the nearest is over this many times the mean.
constexpr float outlierFactor = 7;
constexpr float smoothing = 3.5F; ///< pixels of blur

/// The features by which pixels are clustered: lightness, two opponent hues, and fine contrast. Hue counts most, since
/// lightness also changes with the sun.
using PixelFeatures = std::array<float, 4>;

float distance(const PixelFeatures& a, const PixelFeatures& b)
{
    return square(a[0] - b[0]) + square(a[1] - b[1]) + square(a[2] - b[2]) + square(a[3] - b[3]);
}

int nearestTo(const PixelFeatures& pixel, std::span<const PixelFeatures> centres)
{
    return static_cast<int>(
        std::ranges::min_element(centres, {}, [&](const PixelFeatures& centre) { return distance(pixel, centre); }) -
        centres.begin());
}

Grid<PixelFeatures> pixelFeaturesOf(const Photograph& photograph, const Mask& shown)
{
    Channels channels = splitChannels(
        photograph.ground.heights.empty() ? photograph.colours : unshade(photograph.colours, photograph.ground, shown));
    const auto smooth = [&](const Grid<float>& values) {
        return photograph.blank.empty() ? blur(values, smoothing) : blurWithin(values, shown, smoothing);
    };
    const Grid<float> grain =
        smooth(mapCells([](float band) { return std::abs(band); }, bandPass(channels[1], 0, 1.5F)));
    const auto pixel = [](float red, float green, float blue, float rough) {
        const float light = (red + green + blue) / 3 + 20;
        return PixelFeatures{0.6F * std::log(light), 2 * (red - green) / light,
                             1.2F * ((red + green) / 2 - blue) / light, 0.08F * std::log(rough / light + 0.01F)};
    };
    return mapCells(pixel, smooth(channels[0]), smooth(channels[1]), smooth(channels[2]), grain);
}

struct Clusters {
    std::vector<PixelFeatures> centres;
    float spread = 0;
};

/// Lloyd's k-means, with k-means++ seeding (Arthur and Vassilvitskii 2007).
Clusters cluster(std::span<const PixelFeatures> samples, int count, Random random)
{
    Clusters clusters{{samples[random.below(static_cast<int>(samples.size()))]}};
    std::vector<PixelFeatures>& centres = clusters.centres;
    std::vector<float> reach(samples.size());
    const auto measure = [&] {
        std::transform_inclusive_scan(
            samples.begin(), samples.end(), reach.begin(), std::plus<>(),
            [&](const PixelFeatures& pixel) { return distance(pixel, centres[nearestTo(pixel, centres)]); });
        return reach.back();
    };
    while (std::ssize(centres) < count && measure() > 1e-3F)
        centres.push_back(samples[std::ranges::lower_bound(reach, random.at(centres.size()).uniform() * reach.back()) -
                                  reach.begin()]);
    for (int round = 0; round < rounds; ++round) {
        std::vector<PixelFeatures> sums(centres.size());
        std::vector<float> members(centres.size());
        for (const PixelFeatures& pixel : samples) {
            const int nearest = nearestTo(pixel, centres);
            std::ranges::transform(sums[nearest], pixel, sums[nearest].begin(), std::plus<>());
            ++members[nearest];
        }
        for (std::size_t index = 0; index < centres.size(); ++index)
            if (members[index] > 0)
                std::ranges::transform(sums[index], centres[index].begin(),
                                       [&](float sum) { return sum / members[index]; });
    }
    clusters.spread = measure();
    return clusters;
}

} // namespace

Classes segment(const Photograph& photograph, int count, const Progress& progress)
{
    const Mask shown =
        photograph.blank.empty() ? Mask(photograph.colours.size(), 1) : maskOf(std::logical_not<>(), photograph.blank);
    const Grid<PixelFeatures> features = pixelFeaturesOf(photograph, shown);
    progress.report(0.6F);
    std::vector<PixelFeatures> samples;
    for (int draw = 0; draw < 50 * mostClusteredPixels && samples.size() < mostClusteredPixels && !shown.empty();
         ++draw)
        if (const int cell = Random(draw).below(features.count()); shown[cell])
            samples.push_back(features[cell]);
    if (samples.empty())
        return Classes(features.size());

    std::array<Clusters, attempts> tried;
    parallelFor(attempts, [&](int attempt) {
        tried[attempt] = cluster(samples, std::clamp(count, 1, mostClasses), Random(attempt));
    });
    Clusters best = std::move(*std::ranges::min_element(tried, {}, &Clusters::spread));
    std::ranges::sort(best.centres);
    progress.report(0.8F);
    const float farthest = outlierFactor * best.spread / static_cast<float>(samples.size()) + 0.01F;
    const auto classOf = [&](const PixelFeatures& pixel, std::uint8_t any) {
        const int nearest = nearestTo(pixel, best.centres);
        return static_cast<std::int8_t>(any && distance(pixel, best.centres[nearest]) <= farthest ? 1 + nearest : 0);
    };
    return mapCells(classOf, features, shown);
}

std::vector<Appearance> appearancesOf(const Photograph& photograph, const Classes& classes, int count)
{
    const Grid<Rgb>& colours = photograph.colours;
    std::vector<std::array<double, 5>> sums(count); // red, green, blue, contrast and pixels
    double total = 0;
    const Classes own = classesOn(photograph, classes);
    const int step = 1 + colours.size().longer() / 512;
    for (int y = 0; y < colours.height(); y += step)
        for (int x = 0; x < colours.width(); x += step) {
            const std::int8_t landClass = own(x, y);
            if (landClass < 1 || landClass > count)
                continue;
            const Rgb colour = colours(x, y);
            const std::array<int, 5> terms{colour.red, colour.green, colour.blue,
                                           std::abs(colour.green - colours.clamped(x + 1, y).green), 1};
            std::ranges::transform(sums[landClass - 1], terms, sums[landClass - 1].begin(), std::plus<>());
            ++total;
        }
    std::vector<Appearance> appearances(count);
    std::ranges::transform(sums, appearances.begin(), [&](const std::array<double, 5>& sum) {
        const auto mean = [&](int term) { return static_cast<float>(sum[term] / std::max(sum[4], 1.0)); };
        return Appearance{{toByte(mean(0)), toByte(mean(1)), toByte(mean(2))},
                          mean(3),
                          static_cast<float>(sum[4] / std::max(total, 1.0))};
    });
    return appearances;
}

std::vector<Rgb> keysByLikeness(std::span<const Appearance> appearances, std::span<const Rgb> keys)
{
    // Likeness is a dot product in an opponent colour space, where hue outweighs brightness. Summed over a whole
    // pairing, it ranks pairings as squared distance would, and is unaffected by a colour cast.
    const auto likeness = [](Rgb a, Rgb b) {
        const auto opponents = [](Rgb colour) {
            const auto light = static_cast<float>(colour.red + colour.green + colour.blue + 60);
            return std::array{static_cast<float>(colour.red - colour.green) / light,
                              static_cast<float>(colour.red + colour.green - 2 * colour.blue) / (2 * light),
                              light / 4000};
        };
        const std::array own = opponents(a);
        return std::inner_product(own.begin(), own.end(), opponents(b).begin(), 0.0F);
    };
    std::vector<int> order(keys.size());
    std::iota(order.begin(), order.end(), 0);
    std::vector<Rgb> best(keys.size());
    float most = -1e9F;
    do {
        float sum = 0;
        for (std::size_t index = 0; index < order.size(); ++index)
            sum += likeness(appearances[index].colour, keys[order[index]]);
        if (sum > most)
            std::ranges::transform(order, best.begin(), [&](int key) { return keys[key]; });
        most = std::max(most, sum);
    } while (std::next_permutation(order.begin(), order.end()));
    return best;
}

} // namespace ridgeline
