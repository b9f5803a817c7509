#include "core/analysis/typical_part.h"

#include "core/grid/gradient.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"

#include <array>
#include <limits>
#include <utility>

namespace ridgeline {
namespace {

constexpr int blocksAcross = 32; ///< blocks along the shorter side of a window
constexpr int grades = 8;        ///< histogram bins of roughness; one extra bin counts voids and level water

using RoughnessHistogram = std::array<float, grades + 1>;

/// The sum of the gradient's magnitude over each block, or 0 if the block has a void.
Grid<float> roughnessOf(const Grid<float>& heights, const Mask& voids, int block)
{
    return tabulate({heights.width() / block, heights.height() / block}, [&](int column, int row) {
        float sum = 0;
        for (int y = row * block; y < (row + 1) * block; ++y)
            for (int x = column * block; x < (column + 1) * block; ++x) {
                if (!voids.empty() && voids(x, y))
                    return 0.0F;
                sum += length(riseAt(heights, x, y));
            }
        return sum;
    });
}

RoughnessHistogram histogramOf(const Grid<std::uint8_t>& graded)
{
    RoughnessHistogram histogram{};
    for (const std::uint8_t grade : graded)
        ++histogram[grade];
    for (float& share : histogram)
        share /= static_cast<float>(graded.count());
    return histogram;
}

} // namespace

Rect typicalPart(const Grid<float>& heights, const Mask& voids, Size window)
{
    const int block = std::max(1, window.shorter() / blocksAcross);
    const Grid<float> roughness = roughnessOf(heights, voids, block);
    const Distribution spread(roughness, maskOf([](float own) { return own > 0; }, roughness));
    const auto gradeOf = [&](float own) {
        return static_cast<std::uint8_t>(own > 0 ? std::min(spread.rank(own) * grades, grades - 1.0F) : grades);
    };
    const Grid<std::uint8_t> graded = mapCells(gradeOf, roughness);
    RoughnessHistogram wanted = histogramOf(graded);
    const float land = 1 - std::exchange(wanted.back(), 0);

    const Rect first = allOf({window.width / block, window.height / block});
    Rect best = allOf(window);
    float leastDistance = std::numeric_limits<float>::max();
    for (int top = 0; top * block + window.height <= heights.height(); top += blocksAcross / 4)
        for (int left = 0; left * block + window.width <= heights.width(); left += blocksAcross / 4) {
            const RoughnessHistogram own = histogramOf(graded.cropped(first.movedBy(left, top)));
            float distance = 0;
            for (int grade = 0; grade <= grades; ++grade)
                distance += std::abs(own[grade] * land - wanted[grade]);
            if (distance < leastDistance) {
                leastDistance = distance;
                best = allOf(window).movedBy(left * block, top * block);
            }
        }
    return best;
}

} // namespace ridgeline
