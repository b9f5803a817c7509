#pragma once

#include <array>
#include <span>

// The inner loop of the multiscale engine, in vector code that is chosen for the processor at run time.
namespace ridgeline::multiscale {

constexpr int descriptorTerms = 16;

/// A neighbourhood projected onto its principal components.
struct alignas(64) Descriptor {
    std::array<float, descriptorTerms> terms{};
};

/// A square of cells, which may be read turned.
struct Window {
    const float* centre = nullptr;
    int across = 1; ///< floats from one cell to the next in a row
    int down = 0;   ///< floats from one row to the next
};

/// Projects a window: adds `gain * (value - datum) * cells[i]` to `sum` for each cell i of the window, row by row.
/// `side` is 3, 5, 7 or 9. Each term has its own SIMD lane, so the result is bit-identical on every processor.
using Projector = void (*)(const Descriptor* cells, int side, Window window, float datum, float gain, Descriptor& sum);

/// The fastest projector that this processor supports.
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
