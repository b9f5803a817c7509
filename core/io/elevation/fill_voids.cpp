#include "core/io/elevation/fill_voids.h"

#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

namespace ridgeline {
namespace {

struct Level {
    Grid<float> heights;
    Mask voids;
};

/// Half the resolution. A block is void only if all of its cells are.
Level halved(const Grid<float>& heights, const Mask& voids)
{
    const Size size = reducedSize(heights.size(), 2);
    Level level{Grid<float>(size), Mask(size)};
    forEachRow(size, [&](int y) {
        for (int x = 0; x < size.width; ++x) {
            float sum = 0;
            int known = 0;
            for (const int dy : {0, 1})
                for (const int dx : {0, 1})
                    if (!voids.clamped(2 * x + dx, 2 * y + dy)) {
                        sum += heights.clamped(2 * x + dx, 2 * y + dy);
                        ++known;
                    }
            level.heights(x, y) = sum / static_cast<float>(std::max(known, 1));
            level.voids(x, y) = known == 0;
        }
    });
    return level;
}

/// One red-black sweep of successive over-relaxation for Laplace's equation over the voids. Over-relaxing converges
/// sooner but overshoots, so heights are clamped to `range`.
void relax(Grid<float>& heights, const Mask& voids, Range range)
{
    constexpr float overRelaxation = 1.7F;
    for (const int colour : {0, 1})
        forEachRow(heights.size(), [&](int y) {
            for (int x = (y + colour) % 2; x < heights.width(); x += 2) {
                if (!voids(x, y))
                    continue;
                const float around = heights.clamped(x - 1, y) + heights.clamped(x + 1, y) + heights.clamped(x, y - 1) +
                                     heights.clamped(x, y + 1);
                float& height = heights(x, y);
                height = std::clamp(height + overRelaxation * (around / 4 - height), range.min, range.max);
            }
        });
}

} // namespace

void fillVoids(Grid<float>& heights, const Mask& voids, const Progress& progress)
{
    if (heights.count() == 1 || std::count(voids.begin(), voids.end(), 0) == voids.count())
        return;
    Level coarse = halved(heights, voids);
    fillVoids(coarse.heights, coarse.voids, progress);
    forEachRow(heights.size(), [&](int y) {
        for (int x = 0; x < heights.width(); ++x)
            if (voids(x, y))
                heights(x, y) =
                    sampleBilinear(coarse.heights, toReduced({static_cast<float>(x), static_cast<float>(y)}, 2));
    });
    const Range range = rangeOf(heights);
    constexpr int sweeps = 16;
    for (int sweep = 0; sweep < sweeps; ++sweep) {
        progress.checkCancelled();
        relax(heights, voids, range);
    }
}

} // namespace ridgeline
