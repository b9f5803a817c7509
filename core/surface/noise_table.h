#pragma once

#include "core/grid/fields.h"
#include "core/grid/random.h"

namespace ridgeline::surface {

struct NoiseBands {
    int coarsest = 4;     ///< periods across the square, of the first octave
    int octaves = 5;      ///< each has twice the periods of the one before
    float falloff = 0.6F; ///< an octave's amplitude against that of the one before
};

/// A square of fractal gradient noise that tiles, with a mean of 0 and a standard deviation of 1.
[[nodiscard]] Grid<float> tilingNoise(int side, NoiseBands bands, Random random);

/// Four independent values of noise.
using Noise4 = std::array<float, 4>;

/// Fractal noise that is looked up and not computed, which is several times as fast.
class NoiseTable {
public:
    static constexpr int side = 256;

    /// The one table, which is the same in every run. Its largest forms are a quarter of its side.
    [[nodiscard]] static const NoiseTable& shared();

    /// Noise with a standard deviation of about 1. It repeats after `side` units.
    [[nodiscard]] Noise4 at(Vec2 point) const
    {
        const auto wrapped = [](float along) { return along - side * std::floor(along / side); };
        return sampleFields(values_, {wrapped(point.x), wrapped(point.y)});
    }

private:
    NoiseTable();

    Grid<Noise4> values_; ///< with the first row and column repeated at the end
};

} // namespace ridgeline::surface
