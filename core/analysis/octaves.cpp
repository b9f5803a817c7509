#include "core/analysis/octaves.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/grid/statistics.h"

namespace ridgeline {
namespace {

template <class Visit>
void forEachOctave(const Grid<float>& heights, float finestSigma, int count, Visit visit)
{
    Grid<float> finer = heights;
    for (int octave = 0; octave < count; ++octave) {
        Grid<float> coarser = blur(heights, std::ldexp(finestSigma, octave));
        addTo(finer, coarser, -1);
        visit(octave, finer);
        finer = std::move(coarser);
    }
}

} // namespace

std::vector<float> octaveStrengths(const Grid<float>& heights, float finestSigma, int count, const Mask& where)
{
    std::vector<float> strengths(count);
    forEachOctave(heights, finestSigma, count,
                  [&](int octave, const Grid<float>& band) { strengths[octave] = meanMagnitude(band, where); });
    return strengths;
}

Grid<float> scaleOctaves(const Grid<float>& heights, float finestSigma, std::span<const float> gains)
{
    Grid<float> scaled = heights;
    forEachOctave(heights, finestSigma, static_cast<int>(gains.size()),
                  [&](int octave, const Grid<float>& band) { addTo(scaled, band, gains[octave] - 1); });
    return scaled;
}

Grid<float> matchOctaves(const Grid<float>& heights, std::span<const float> strengths, const Mask& where,
                         std::span<const Limits> limits)
{
    std::vector<float> gains = octaveStrengths(heights, 1, static_cast<int>(strengths.size()), where);
    // Octaves overlap, so each changes by less than its gain. The exponent makes up for that.
    for (std::size_t octave = 0; octave < gains.size(); ++octave)
        gains[octave] = limits[octave].clamp(std::pow(strengths[octave] / (gains[octave] + 1e-9F), 1.25F));
    return scaleOctaves(heights, 1, gains);
}

} // namespace ridgeline
