#include "core/grid/masks.h"

#include "core/grid/blur.h"
#include "core/grid/resample.h"

namespace ridgeline {

Grid<float> asNumbers(const Mask& mask)
{
    return mapCells([](std::uint8_t marked) { return marked != 0 ? 1.0F : 0.0F; }, mask);
}

int countMarked(const Mask& mask)
{
    return mask.count() - static_cast<int>(std::count(mask.begin(), mask.end(), 0));
}

Rect boundsOfMarked(const Mask& mask)
{
    Rect bounds;
    for (int y = 0; y < mask.height(); ++y) {
        int left = 0;
        int right = mask.width();
        while (left < right && !mask(left, y))
            ++left;
        while (left < right && !mask(right - 1, y))
            --right;
        if (left < right)
            bounds = bounds.united({left, y, right, y + 1});
    }
    return bounds;
}

Mask anyInBlocks(const Mask& mask, int factor)
{
    return gatherStretched<std::uint8_t>(mask, mask.size(), factor, std::logical_or<>());
}

Grid<float> blurWithin(const Grid<float>& values, const Mask& where, float sigma)
{
    const Grid<float> weights = asNumbers(where);
    return mapCells([](float sum, float weight) { return sum / std::max(weight, 1e-3F); },
                    blur(mapCells(std::multiplies<>(), values, weights), sigma), blur(weights, sigma));
}

} // namespace ridgeline
