#include "core/grid/blur.h"

#include "core/grid/parallel.h"
#include "core/grid/resample.h"

namespace ridgeline {
namespace {

int mirrored(int index, int count)
{
    const int period = 2 * count;
    const int wrapped = (index % period + period) % period;
    return wrapped < count ? wrapped : period - 1 - wrapped;
}

/// Half of a normalised Gaussian kernel: the centre weight, then the weights to one side of it.
std::vector<float> halfKernel(float sigma)
{
    std::vector<float> weights(static_cast<std::size_t>(std::ceil(3 * sigma)) + 1);
    float total = -1;
    for (std::size_t k = 0; k < weights.size(); ++k) {
        weights[k] = std::exp(-0.5F * square(static_cast<float>(k) / sigma));
        total += 2 * weights[k];
    }
    for (float& weight : weights)
        weight /= total;
    return weights;
}

/// Sums the lines `lineAt(-radius)` to `lineAt(radius)` by the kernel's weights.
template <class LineAt>
void sumLines(const std::vector<float>& kernel, LineAt lineAt, int count, float* out)
{
    const float* centre = lineAt(0);
    for (int x = 0; x < count; ++x)
        out[x] = kernel[0] * centre[x];
    for (int k = 1; k < std::ssize(kernel); ++k) {
        const float weight = kernel[k];
        const float* before = lineAt(-k);
        const float* after = lineAt(k);
        for (int x = 0; x < count; ++x)
            out[x] += weight * (before[x] + after[x]);
    }
}

} // namespace

Grid<float> blur(const Grid<float>& grid, float sigma)
{
    if (sigma <= 0 || grid.empty())
        return grid;
    if (sigma >= 8) {
        // A wide blur removes all that a coarser grid cannot hold, so it is done on one. Reducing the grid is itself a
        // box blur, whose variance is subtracted.
        const int factor = static_cast<int>(sigma / 3);
        const float rest = std::sqrt(square(sigma / static_cast<float>(factor)) - 1.0F / 12);
        return enlarge(blur(reduce(grid, factor), rest), factor, grid.size());
    }

    const std::vector<float> kernel = halfKernel(sigma);
    const int radius = static_cast<int>(kernel.size()) - 1;
    const int width = grid.width();
    auto result = Grid<float>::unset(grid.size());
    forEachRow(grid.size(), [&](int y) {
        std::vector<float> padded(width + 2 * radius);
        float* line = padded.data() + radius;
        const auto rowAt = [&](int k) { return grid.row(mirrored(y + k, grid.height())); };
        sumLines(kernel, rowAt, width, line);
        for (int k = 1; k <= radius; ++k) {
            line[-k] = line[mirrored(-k, width)];
            line[width - 1 + k] = line[mirrored(width - 1 + k, width)];
        }
        const auto shiftedBy = [&](int k) { return line + k; };
        sumLines(kernel, shiftedBy, width, result.row(y));
    });
    return result;
}

Grid<float> bandPass(const Grid<float>& grid, float fineSigma, float coarseSigma)
{
    Grid<float> band = blur(grid, fineSigma);
    addTo(band, blur(grid, coarseSigma), -1);
    return band;
}

} // namespace ridgeline
