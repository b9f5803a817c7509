#include "tests/support/closeup.h"

#include "core/grid/gradient.h"
#include "core/grid/parallel.h"
#include "core/grid/statistics.h"
#include "tests/support/filters.h"

namespace ridgeline::testing {
namespace {

Grid<float> withoutRim(const Grid<float>& grid, int rim)
{
    return grid.cropped(grid.bounds().grown(-rim));
}

Grid<float> sizesOf(const Grid<float>& grid)
{
    return mapCells([](float value) { return std::abs(value); }, grid);
}

double deviationOf(const Grid<float>& values)
{
    const double mean = meanProduct(values, Grid<float>(values.size(), 1));
    return std::sqrt(meanProduct(values, values) - mean * mean);
}

double gullyingOf(const Grid<float>& heights)
{
    const Grid<float> east = convolve(heights, gaussian(6, 1), gaussian(6));
    const Grid<float> south = convolve(heights, gaussian(6), gaussian(6, 1));
    const Grid<float> fine = mapCells(std::minus<>(), heights, smoothed(heights, 2));
    const Grid<float> xx = convolve(fine, gaussian(1, 2), gaussian(1));
    const Grid<float> yy = convolve(fine, gaussian(1), gaussian(1, 2));
    const Grid<float> xy = convolve(fine, gaussian(1, 1), gaussian(1, 1));
    const float gentle = Distribution(mapCells(
                                          [](float x, float y) {
                                              return length({x, y});
                                          },
                                          east, south))
                             .quantile(0.5F) /
                         2;
    double along = 0;
    double across = 0;
    for (int y = 12; y < heights.height() - 12; ++y)
        for (int x = 12; x < heights.width() - 12; ++x)
            if (const Vec2 rise{east(x, y), south(x, y)}; length(rise) > gentle) {
                const Vec2 up = normalised(rise);
                const float bend = xx(x, y) * square(up.x) + yy(x, y) * square(up.y) + 2 * xy(x, y) * up.x * up.y;
                along += std::abs(bend);
                across += std::abs(xx(x, y) + yy(x, y) - bend);
            }
    return across / along;
}

/// The coherence of the structure tensor.
double continuityOf(const Grid<float>& octave)
{
    const auto tensor = [&](float Vec2::*one, float Vec2::*other) {
        const auto product = [&](int x, int y) { return riseAt(octave, x, y).*one * riseAt(octave, x, y).*other; };
        return withoutRim(smoothed(tabulate(octave.size(), product), 4), 16);
    };
    const Grid<float> xx = tensor(&Vec2::x, &Vec2::x);
    const Grid<float> yy = tensor(&Vec2::y, &Vec2::y);
    const auto bias = [](float a, float b, float mixed) { return length({a - b, 2 * mixed}); };
    return meanMagnitude(mapCells(bias, xx, yy, tensor(&Vec2::x, &Vec2::y))) / (meanMagnitude(xx) + meanMagnitude(yy));
}

double latticeOf(const Grid<float>& heights)
{
    constexpr int period = 8;
    const Grid<float> creases = tabulate(heights.size(), [&](int x, int y) {
        return std::abs(heights.clamped(x - 1, y) + heights.clamped(x + 1, y) + heights.clamped(x, y - 1) +
                        heights.clamped(x, y + 1) - 4 * heights(x, y));
    });
    Kernel box(2 * period + 1, 0.5F / period);
    box.front() = box.back() = 0.25F / period;
    const Grid<float> relative = withoutRim(
        mapCells([](float own, float usual) { return own / (usual + 1e-9F); }, creases, convolve(creases, box, box)),
        period);
    const Size blocks{relative.width() / period, relative.height() / period};
    return deviationOf(tabulate({period, period}, [&](int column, int row) {
        return meanMagnitude(
            tabulate(blocks, [&](int x, int y) { return relative(x * period + column, y * period + row); }));
    }));
}

double pitsOf(const Grid<float>& heights)
{
    const auto isPit = [&](int x, int y) {
        int higher = 0;
        for (int tap = 0; tap < 9; ++tap)
            higher += heights.clamped(x + tap % 3 - 1, y + tap / 3 - 1) > heights(x, y) ? 1 : 0;
        return higher == 8 ? 1000.0F : 0;
    };
    return meanMagnitude(tabulate(heights.size(), isPit));
}

} // namespace

Closeup closeupOf(const HeightField& terrain)
{
    // Heights are taken from their lowest, so that single precision is enough.
    const Grid<float> heights =
        mapCells([lowest = rangeOf(terrain.heights).min](float height) { return height - lowest; }, terrain.heights);
    const std::array blurs{heights, smoothed(heights, 1), smoothed(heights, 2), smoothed(heights, 4)};
    const auto octave = [&](int index) { return mapCells(std::minus<>(), blurs[index], blurs[index + 1]); };
    const auto sizes = [&](int index) { return withoutRim(sizesOf(octave(index)), 12); };
    const Kernel box(9, 1.0F / 9);
    const Grid<float> local = convolve(sizes(0), box, box);
    const auto logarithm = [least = 0.05F * meanMagnitude(local)](float size) { return std::log(size + least); };
    return {gullyingOf(heights),
            continuityOf(octave(0)),
            meanMagnitude(sizes(0)) / meanMagnitude(sizes(2)),
            meanMagnitude(sizes(1)) / terrain.cellSize,
            deviationOf(mapCells(logarithm, local)),
            pitsOf(heights),
            latticeOf(heights)};
}

} // namespace ridgeline::testing
