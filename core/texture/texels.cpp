#include "core/texture/texels.h"

#include "core/grid/resample.h"

namespace ridgeline::texture {
namespace {

constexpr int windowSide = 2 * windowReach + 1;

const std::uint8_t* bytesAt(const Grid<Texel>& texels, int cell)
{
    return reinterpret_cast<const std::uint8_t*>(texels.data() + cell);
}

} // namespace

Grid<Texel> downsampleTexels(const Grid<Texel>& texels)
{
    return tabulate(reducedSize(texels.size(), 2), [&](int x, int y) {
        Texel mean{};
        for (int channel = 0; channel < 3; ++channel)
            mean[channel] = static_cast<std::uint8_t>(
                (texels(2 * x, 2 * y)[channel] + texels.clamped(2 * x + 1, 2 * y)[channel] +
                 texels.clamped(2 * x, 2 * y + 1)[channel] + texels.clamped(2 * x + 1, 2 * y + 1)[channel] + 2) /
                4);
        return mean;
    });
}

Grid<Texel> upsampleTexels(const Grid<Texel>& texels, Size size)
{
    const int width = texels.width();
    Grid<Texel> result(size);
    forEachRow(size, [&](int y) {
        const Texel* near = texels.row(y / 2);
        const Texel* far = texels.row(std::clamp(y / 2 + y % 2 * 2 - 1, 0, texels.height() - 1));
        Texel* out = result.row(y);
        for (int x = 0; x < size.width; ++x) {
            const int beside = std::clamp(x / 2 + x % 2 * 2 - 1, 0, width - 1);
            Texel mix;
            for (int channel = 0; channel < 4; ++channel)
                mix[channel] = static_cast<std::uint8_t>((9 * near[x / 2][channel] +
                                                          3 * (near[beside][channel] + far[x / 2][channel]) +
                                                          far[beside][channel] + 8) >>
                                                         4);
            out[x] = mix;
        }
    });
    return result;
}

float difference(const Grid<Texel>& a, int aCell, const Grid<Texel>& b, int bCell)
{
    int sum = 0;
    for (int row = -windowReach; row <= windowReach; ++row) {
        const std::uint8_t* ours = bytesAt(a, aCell + row * a.width() - windowReach);
        const std::uint8_t* theirs = bytesAt(b, bCell + row * b.width() - windowReach);
#pragma GCC unroll 1 // or it would not be vectorised
        for (int byte = 0; byte < 4 * windowSide; ++byte)
            sum += std::abs(ours[byte] - theirs[byte]);
    }
    return static_cast<float>(sum) / (3 * windowSide * windowSide);
}

NeighbourhoodSummary summarise(const Grid<Texel>& texels, int cell)
{
    std::array<int, 5> sums{};
    int squares = 0;
    for (int y = -1; y <= 1; ++y)
        for (int x = -1; x <= 1; ++x) {
            const Texel texel = texels[cell + y * texels.width() + x];
            const int light = texel[0] + texel[1] + texel[2];
            for (int channel = 0; channel < 3; ++channel)
                sums[channel] += texel[channel];
            sums[3] += x * light;
            sums[4] += y * light;
            squares += light * light;
        }
    NeighbourhoodSummary summary;
    std::ranges::transform(sums, summary.begin(), [](int sum) { return static_cast<float>(sum) / 9; });
    summary[3] *= 0.7F;
    summary[4] *= 0.7F;
    const int light = sums[0] + sums[1] + sums[2];
    summary[5] = std::sqrt(static_cast<float>(9 * squares - light * light)) / 15;
    return summary;
}

} // namespace ridgeline::texture
