#include "core/grid/morphology.h"

#include "core/grid/distance.h"
#include "core/grid/masks.h"

namespace ridgeline {
namespace {

/// The maximum over a window along each row (van Herk 1992), transposed so that a second call does the columns.
Grid<float> rowMaximaTransposed(const Grid<float>& levels, int radius)
{
    auto result = Grid<float>::unset({levels.height(), levels.width()});
    const int window = 2 * radius + 1;
    const int count = (levels.width() + 2 * radius + window - 1) / window * window;
    forEachRow(levels.size(), [&](int y) {
        std::vector<float> forward(count);
        for (int at = 0; at < count; ++at)
            forward[at] = levels.clamped(at - radius, y);
        std::vector<float> backward = forward;
        for (int block = 0; block < count; block += window)
            for (int step = 1; step < window; ++step) {
                const int last = block + window - 1;
                forward[block + step] = std::max(forward[block + step], forward[block + step - 1]);
                backward[last - step] = std::max(backward[last - step], backward[last - step + 1]);
            }
        for (int x = 0; x < levels.width(); ++x)
            result(y, x) = std::max(backward[x], forward[x + 2 * radius]);
    });
    return result;
}

Grid<float> negatedMaxima(const Grid<float>& levels, int radius)
{
    return mapCells(std::negate<>(), rowMaximaTransposed(rowMaximaTransposed(levels, radius), radius));
}

} // namespace

Mask dilated(const Mask& mask, float radius)
{
    return maskOf([&](float cells) { return cells <= radius; }, distanceTransform(mask).distance);
}

Mask eroded(const Mask& mask, float radius)
{
    return maskOf([&](float cells) { return cells > radius; },
                  distanceTransform(maskOf(std::logical_not<>(), mask)).distance);
}

Mask closed(const Mask& mask, float radius)
{
    return eroded(dilated(mask, radius), radius);
}

Mask opened(const Mask& mask, float radius)
{
    return dilated(eroded(mask, radius), radius);
}

Grid<float> closed(const Grid<float>& levels, int radius)
{
    return negatedMaxima(negatedMaxima(levels, radius), radius);
}

} // namespace ridgeline
