#include "core/surface/noise_table.h"

#include "core/grid/parallel.h"
#include "core/grid/statistics.h"

namespace ridgeline::surface {
namespace {

/// Adds one octave of Perlin's gradient noise, with so many periods across the square.
void addOctave(Grid<float>& noise, int periods, float amplitude, Random random)
{
    const Grid<Vec2> gradients = tabulate({periods + 1, periods + 1}, [&](int x, int y) {
        return directionAt(toRadians(360 * random.at(x % periods, y % periods).uniform())) * amplitude;
    });
    // Each octave's lattice is shifted, or they would all be zero at the same points.
    const int side = noise.width();
    const int shiftX = random.at(-1).below(side);
    const int shiftY = random.at(-2).below(side);
    const float scale = static_cast<float>(periods) / static_cast<float>(side);
    forEachRow(noise.size(), [&](int y) {
        for (int x = 0; x < side; ++x) {
            const Vec2 point = cellCentre(x + shiftX - (x + shiftX < side ? 0 : side), (y + shiftY) % side) * scale;
            const int left = static_cast<int>(point.x);
            const int top = static_cast<int>(point.y);
            const auto from = [&](int column, int row) {
                return dot(gradients(column, row), point - cellCentre(column, row));
            };
            const float across = smoothstep(0, 1, point.x - static_cast<float>(left));
            noise(x, y) += blend(blend(from(left, top), from(left + 1, top), across),
                                 blend(from(left, top + 1), from(left + 1, top + 1), across),
                                 smoothstep(0, 1, point.y - static_cast<float>(top)));
        }
    });
}

} // namespace

Grid<float> tilingNoise(int side, NoiseBands bands, Random random)
{
    Grid<float> noise({side, side});
    for (int octave = 0; octave < bands.octaves; ++octave)
        addOctave(noise, bands.coarsest << octave, std::pow(bands.falloff, static_cast<float>(octave)),
                  random.at(octave));
    const auto deviation = static_cast<float>(std::sqrt(meanProduct(noise, noise)));
    return mapCells([deviation](float value) { return value / deviation; }, noise);
}

NoiseTable::NoiseTable()
{
    std::array<Grid<float>, 4> channels;
    for (int channel = 0; channel < 4; ++channel)
        channels[channel] = tilingNoise(side, {.coarsest = 5, .octaves = 5, .falloff = 0.62F}, Random(7).at(channel));
    values_ = tabulate({side + 1, side + 1}, [&](int x, int y) {
        const int cell = y % side * side + x % side;
        return Noise4{channels[0][cell], channels[1][cell], channels[2][cell], channels[3][cell]};
    });
}

const NoiseTable& NoiseTable::shared()
{
    static const NoiseTable table;
    return table;
}

} // namespace ridgeline::surface
