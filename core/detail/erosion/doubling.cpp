#include "core/detail/erosion/doubling.h"

#include "core/grid/parallel.h"

#include <array>

namespace ridgeline::erosion {
namespace {

/// `taps` weigh the coarse cells around the second of a pair of fine ones; the first takes them in reverse. Differences
/// from the middle cell are weighed, so that level ground stays exactly level.
template <std::size_t Count>
Grid<float> doubledBy(const Grid<float>& coarse, const std::array<float, Count>& taps, float gain)
{
    constexpr int before = Count / 2 - 1;
    constexpr int pad = Count / 2;
    const int width = coarse.width();
    auto fine = Grid<float>::unset(coarse.bounds().times(2).size());
    std::vector<float> padded(width + 2 * pad);
    float* line = padded.data() + pad;
    for (int y = 0; y < fine.height(); ++y) {
        std::array<const float*, Count> rows{};
        for (int tap = 0; tap < std::ssize(taps); ++tap)
            rows[tap] = &coarse.clamped(0, y / 2 + (y % 2 == 1 ? tap - before : before - tap));
        for (int x = 0; x < width; ++x) {
            float change = 0;
            for (std::size_t tap = 0; tap < Count; ++tap)
                change += taps[tap] * (rows[tap][x] - rows[before][x]);
            line[x] = gain * (rows[before][x] + change);
        }
        std::fill_n(line - pad, pad, line[0]);
        std::fill_n(line + width, pad, line[width - 1]);
        float* out = fine.row(y);
        for (std::ptrdiff_t x = 0; x < width; ++x) {
            float first = 0;
            float second = 0;
            for (int tap = 0; tap < std::ssize(taps); ++tap) {
                first += taps[tap] * (line[x + before - tap] - line[x]);
                second += taps[tap] * (line[x + tap - before] - line[x]);
            }
            out[2 * x] = line[x] + first;
            out[2 * x + 1] = line[x] + second;
        }
    }
    return fine;
}

} // namespace

Grid<float> doubled(const Grid<float>& coarse, float gain)
{
    constexpr std::array taps{77 / 8192.0F,   -693 / 8192.0F, 6930 / 8192.0F,
                              2310 / 8192.0F, -495 / 8192.0F, 63 / 8192.0F};
    return doubledBy(coarse, taps, gain);
}

Grid<float> doubledLinearly(const Grid<float>& coarse, float gain)
{
    return doubledBy(coarse, std::array{0.75F, 0.25F}, gain);
}

Grid<float> halved(const Grid<float>& fine)
{
    auto coarse = Grid<float>::unset({fine.width() / 2, fine.height() / 2});
    for (int y = 0; y < coarse.height(); ++y) {
        const float* upper = fine.row(2 * y);
        const float* lower = fine.row(2 * y + 1);
        float* out = coarse.row(y);
        for (std::ptrdiff_t x = 0; x < coarse.width(); ++x)
            out[x] = ((upper[2 * x] + upper[2 * x + 1]) + (lower[2 * x] + lower[2 * x + 1])) / 4;
    }
    return coarse;
}

} // namespace ridgeline::erosion
