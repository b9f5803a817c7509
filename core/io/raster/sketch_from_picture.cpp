#include "core/io/raster/sketch_from_picture.h"

#include "core/grid/parallel.h"
#include "core/grid/resample.h"

#include <array>
#include <numeric>

namespace ridgeline {
namespace {

using GreyPicture = Grid<std::uint8_t>;

/// How often each of the 256 levels occurs.
class Histogram {
public:
    void add(int level)
    {
        ++counts_[level];
        ++total_;
    }

    /// The fraction of the samples that lie within `tolerance` levels of `level`.
    [[nodiscard]] float shareNear(int level, int tolerance) const
    {
        const int count = std::accumulate(counts_.begin() + std::max(level - tolerance, 0),
                                          counts_.begin() + std::min(level + tolerance, 255) + 1, 0);
        return static_cast<float>(count) / static_cast<float>(std::max(total_, 1));
    }

    [[nodiscard]] int median() const
    {
        int level = 0;
        for (int below = counts_[0]; 2 * below < total_;)
            below += counts_[++level];
        return level;
    }

private:
    std::array<int, 256> counts_{};
    int total_ = 0;
};

/// Estimates the amplitude, in levels, of paper grain or sensor noise. It uses second differences, which respond to
/// noise but not to soft brush strokes.
int noiseAmplitudeOf(const GreyPicture& grey)
{
    Histogram secondDifferences;
    for (int y = 0; y < grey.height(); ++y)
        for (int x = 1; x + 1 < grey.width(); ++x)
            secondDifferences.add(std::min(255, std::abs(grey(x - 1, y) - 2 * grey(x, y) + grey(x + 1, y))));
    // For Gaussian noise, the median second difference is 1.65 standard deviations. Rounding alone can make it 1.
    return secondDifferences.median() > 1 ? 3 * secondDifferences.median() : 0;
}

/// Estimates the background level: the commonest in the picture and on its border, with mid grey preferred in doubt.
int backgroundLevelOf(const GreyPicture& grey, int noise)
{
    Histogram whole;
    Histogram border;
    for (int y = 0; y < grey.height(); ++y)
        for (int x = 0; x < grey.width(); ++x) {
            whole.add(grey(x, y));
            if (!grey.bounds().grown(-1).contains(x, y))
                border.add(grey(x, y));
        }
    const int tolerance = std::max(1, noise / 2);
    const auto commonest = [&](int from, int to, int within) {
        const auto support = [&](int level) {
            return whole.shareNear(level, within) + border.shareNear(level, within);
        };
        int best = std::max(from, 0);
        for (int level = best; level <= std::min(to, 255); ++level)
            if (support(level) > support(best))
                best = level;
        return best;
    };

    constexpr float leastBackgroundShare = 0.1F; // a share too large to be one level of a smooth gradient
    int background = commonest(0, 255, tolerance);
    const bool beyondDoubt =
        whole.shareNear(background, tolerance) > 0.8F || border.shareNear(background, tolerance) > 0.9F;
    if (!beyondDoubt && whole.shareNear(midGrey, tolerance) > 0.03F)
        background = midGrey;
    else if (whole.shareNear(background, tolerance) < leastBackgroundShare &&
             border.shareNear(background, tolerance) < 0.5F)
        return whole.median();
    return commonest(background - tolerance, background + tolerance, 0);
}

constexpr int jpegBlock = 8;

/// For each JPEG block, a bound on its ringing in levels: a third of the block's largest difference from the
/// background.
Grid<int> ringingOf(const GreyPicture& grey, int background)
{
    return tabulate(reducedSize(grey.size(), jpegBlock), [&](int column, int row) {
        int strongest = 0;
        for (int y = 0; y < jpegBlock; ++y)
            for (int x = 0; x < jpegBlock; ++x)
                strongest = std::max(strongest,
                                     std::abs(grey.clamped(column * jpegBlock + x, row * jpegBlock + y) - background));
        return strongest / 3;
    });
}

/// Converts a grey level to a signed stroke strength. Black and white are full strength if they are at least half the
/// range away from the background.
std::int8_t strength(float level, int background)
{
    constexpr float full = fullStroke;
    const float paint = level - static_cast<float>(background);
    const auto room = static_cast<float>(paint > 0 ? 255 - background : background - 1);
    return static_cast<std::int8_t>(std::lround(std::clamp(paint * full / std::max(room, full), -full, full)));
}

} // namespace

Sketch sketchFromPicture(const GreyPicture& grey, Compression compression)
{
    const bool lossy = compression == Compression::Lossy;
    const int noise = std::max(noiseAmplitudeOf(grey), lossy ? 4 : 0);
    const int background = backgroundLevelOf(grey, noise);
    const Grid<int> ringing = lossy ? ringingOf(grey, background) : Grid<int>({1, 1});
    return tabulate(grey.size(), [&](int x, int y) -> std::int8_t {
        const int floor = std::max(noise, ringing.clamped(x / jpegBlock, y / jpegBlock));
        return std::abs(grey(x, y) - background) > floor ? strength(grey(x, y), background) : 0;
    });
}

Sketch sketchFromLayer(const GreyPicture& grey, const Grid<float>& opacity)
{
    const auto overMidGrey = [](float level, float alpha) {
        return strength(std::lerp(static_cast<float>(midGrey), level, alpha), midGrey);
    };
    return mapCells(overMidGrey, grey, opacity);
}

} // namespace ridgeline
