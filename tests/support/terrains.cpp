#include "tests/support/terrains.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/grid/random.h"
#include "core/grid/statistics.h"

#include <cstdlib>

namespace ridgeline::testing {

Grid<float> whiteNoise(Size size, std::uint64_t seed)
{
    return tabulate(size, [&](int x, int y) { return Random(seed).at(x, y).centred(); });
}

HeightField simulatedHills(Size size, std::uint64_t seed)
{
    HeightField hills{Grid<float>(size, 800), 30};
    for (int sigma = 1; sigma <= 16; sigma *= 2) {
        const Grid<float> band = blur(whiteNoise(size, seed * 32 + sigma), static_cast<float>(sigma));
        const float gain = 4 * static_cast<float>(sigma) / meanMagnitude(band);
        hills.heights =
            mapCells([&](float sum, float cell) { return sum + gain * std::abs(cell); }, hills.heights, band);
    }
    return hills;
}

Rect randomWindow(Size size, Random random)
{
    const int left = std::max(0, random.at(0).below(size.width + size.width / 4) - size.width / 4);
    const int top = std::max(0, random.at(1).below(size.height + size.height / 4) - size.height / 4);
    return Rect{left, top, left + 1 + random.at(2).below(size.width / 2), top + 1 + random.at(3).below(size.height / 2)}
        .intersected(allOf(size));
}

float largestDifference(const Grid<float>& a, const Grid<float>& b)
{
    float largest = 0;
    for (int cell = 0; cell < a.count(); ++cell) {
        const float difference = std::abs(a[cell] - b[cell]);
        if (std::isnan(difference))
            return difference;
        largest = std::max(largest, difference);
    }
    return largest;
}

std::optional<std::filesystem::path> realData(const std::filesystem::path& file)
{
    const char* folder = std::getenv("RIDGELINE_TEST_DATA");
    if (folder == nullptr || *folder == '\0')
        return std::nullopt;
    return folder / file;
}

} // namespace ridgeline::testing
