#include "core/synthesis/simulation/fields.h"

#include "core/grid/gradient.h"
#include "core/grid/noise.h"
#include "core/grid/resample.h"

namespace ridgeline::simulation {

Grid<float> fractalNoise(Size size, const Spectrum& spectrum, Random random)
{
    constexpr float lacunarity = 2.5F;
    Grid<float> sum(size);
    float variance = 0;
    float width = spectrum.finest;
    for (int octave = 0; width <= spectrum.coarsest; ++octave, width *= lacunarity) {
        const float amplitude = std::pow(width, spectrum.hurst);
        addTo(sum, smoothNoise(size, width / workingCell, random.at(octave)), amplitude);
        variance += square(amplitude);
    }
    return mapCells([gain = 1 / std::sqrt(variance)](float value) { return gain * value; }, sum);
}

Grid<float> logNormalNoise(Size size, float median, float spread, const Spectrum& spectrum, Random random)
{
    return mapCells([&](float noise) { return median * std::exp(spread * noise); },
                    fractalNoise(size, spectrum, random));
}

Grid<float> warped(const Grid<float>& grid, float sigma, float amplitude, Random random)
{
    const Grid<Vec2> offsets = smoothOffsets(grid.size(), sigma, random);
    return tabulate(grid.size(),
                    [&](int x, int y) { return sampleBilinear(grid, cellCentre(x, y) + offsets(x, y) * amplitude); });
}

Grid<float> slopesOf(const Grid<float>& heights, float cellSize)
{
    return tabulate(heights.size(), [&](int x, int y) { return length(riseAt(heights, x, y)) / cellSize; });
}

} // namespace ridgeline::simulation
