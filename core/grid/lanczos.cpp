#include "core/grid/resample.h"

#include <array>
#include <numbers>

// Highway compiles this file once for each instruction set. Every version adds in the same order, so their results are
// bit-identical.
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "core/grid/lanczos.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace ridgeline::HWY_NAMESPACE { // NOLINT(readability-identifier-naming)

namespace hn = hwy::HWY_NAMESPACE;

/// The weighted sum of 8 by 8 cells, whose rows are `pitch` apart.
float weighSquare(const float* first, std::ptrdiff_t pitch, const float* across, const float* down)
{
    constexpr std::size_t side = 8;
    const hn::CappedTag<float, side> lanes;
    std::array<float, side> terms{};
    for (std::size_t x = 0; x < side; x += hn::Lanes(lanes)) {
        auto column = hn::Zero(lanes);
        const float* row = first + x;
        for (std::size_t y = 0; y < side; ++y, row += pitch)
            column = column + hn::Set(lanes, down[y]) * hn::LoadU(lanes, row);
        hn::StoreU(column * hn::LoadU(lanes, across + x), lanes, &terms[x]);
    }
    float sum = 0;
    for (const float term : terms)
        sum += term;
    return sum;
}

} // namespace ridgeline::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace ridgeline {
namespace {

constexpr int lanczosTaps = 8;
constexpr int lanczosPhases = 256;
using LanczosWeights = std::array<float, lanczosTaps>;

std::array<LanczosWeights, lanczosPhases + 1> tabulateLanczos()
{
    const auto sinc = [](double x) { return x == 0 ? 1 : std::sin(std::numbers::pi * x) / (std::numbers::pi * x); };
    std::array<LanczosWeights, lanczosPhases + 1> table{};
    for (int phase = 0; phase <= lanczosPhases; ++phase) {
        // A plain Lanczos filter puts ripples on a plane. Adjust it to reproduce constants and linear ramps exactly.
        const double offset = static_cast<double>(phase) / lanczosPhases;
        std::array<double, lanczosTaps> weights{};
        double total = 0;
        double moment = 0;
        for (int k = 0; k < lanczosTaps; ++k) {
            const double distance = k - 3 - offset;
            weights[k] = sinc(distance) * sinc(distance / 4);
            total += weights[k];
            moment += weights[k] * distance;
        }
        weights[3] += moment;
        weights[4] -= moment;
        for (int k = 0; k < lanczosTaps; ++k)
            table[phase][k] = static_cast<float>(weights[k] / total);
    }
    return table;
}

HWY_EXPORT(weighSquare);

} // namespace

float sampleLanczos(const Grid<float>& grid, Vec2 point)
{
    static const auto table = tabulateLanczos();
    const auto weightsFor = [](float fraction) {
        return table[(static_cast<int>(fraction * 2 * lanczosPhases) + 1) / 2].data();
    };
    const float x = std::clamp(point.x, 0.0F, static_cast<float>(grid.width() - 1));
    const float y = std::clamp(point.y, 0.0F, static_cast<float>(grid.height() - 1));
    const int column = static_cast<int>(x);
    const int row = static_cast<int>(y);
    const auto weigh = [&](const float* first, int pitch) {
        return HWY_DYNAMIC_DISPATCH(weighSquare)(first, pitch, weightsFor(x - static_cast<float>(column)),
                                                 weightsFor(y - static_cast<float>(row)));
    };
    const Rect cells{column - 3, row - 3, column + 5, row + 5};
    if (cells.intersected(grid.bounds()) == cells)
        return weigh(&grid(cells.left, cells.top), grid.width());
    return weigh(grid.cropped(cells).data(), lanczosTaps);
}

} // namespace ridgeline
#endif
