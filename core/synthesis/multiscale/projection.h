#pragma once

#include <array>
#include <span>

// The inner loop of the multiscale engine, in vector code that is chosen for the processor at run time.
namespace ridgeline::multiscale {

constexpr int descriptorTerms = 16;

/// A neighbourhood in a few numbers.
struct alignas(64) Descriptor {
    std::array<float, descriptorTerms> terms{};
};

/// A square of cells, which may be read turned.
struct Window {
    const float* centre = nullptr;
    int across = 1; ///< floats from one cell to the next in a row
    int down = 0;   ///< and from one row to the next
};

/// Adds `gain` times the sum of each cell, less `datum`, times its own descriptor. `cells` has one for each, row by
/// row, and `side` is 3, 5, 7 or 9. Each term has a lane to itself, so every processor gives the same bits.
using Projector = void (*)(const Descriptor* cells, int side, Window window, float datum, float gain, Descriptor& sum);

/// The best that the processor can run.
[[nodiscard]] Projector projector();

[[nodiscard]] inline float squaredDistance(const Descriptor& a, const Descriptor& b)
{
    std::array<float, 4> sums{};
    for (int term = 0; term < descriptorTerms; term += 4)
        for (int lane = 0; lane < 4; ++lane) {
            const float gap = a.terms[term + lane] - b.terms[term + lane];
            sums[lane] += gap * gap;
        }
    return (sums[0] + sums[2]) + (sums[1] + sums[3]);
}

} // namespace ridgeline::multiscale
