#include "core/grid/resample.h"

#include "core/grid/parallel.h"

#include <array>

namespace ridgeline {
namespace {

float catmullRom(float distance)
{
    const float d = std::abs(distance);
    if (d < 1)
        return (1.5F * d - 2.5F) * d * d + 1;
    return d < 2 ? ((-0.5F * d + 2.5F) * d - 4) * d + 2 : 0;
}

/// One row of taps for each of `count` output cells, which are `step` source cells apart. Taps past the ends wrap round
/// if `wraps`, and are clamped otherwise.
Grid<Tap> filterTaps(int sourceCount, int count, double step, bool wraps = false)
{
    const double widening = std::max(1.0, step);
    Grid<Tap> taps({static_cast<int>(std::ceil(4 * widening)), count});
    for (int i = 0; i < count; ++i) {
        const double centre = wraps ? i % (count / 2 * 2) * step : (i + 0.5) * step - 0.5;
        const int first = static_cast<int>(std::floor(centre - 2 * widening)) + 1;
        float total = 0;
        for (int k = 0; k < taps.width(); ++k) {
            taps(k, i) = {wraps ? ((first + k) % sourceCount + sourceCount) % sourceCount
                                : std::clamp(first + k, 0, sourceCount - 1),
                          catmullRom(static_cast<float>((first + k - centre) / widening))};
            total += taps(k, i).weight;
        }
        for (int k = 0; k < taps.width(); ++k)
            taps(k, i).weight /= total;
    }
    return taps;
}

Grid<float> filter(const Grid<float>& grid, Size size, double stepAcross, double stepDown)
{
    return applyTaps(grid, filterTaps(grid.width(), size.width, stepAcross),
                     filterTaps(grid.height(), size.height, stepDown));
}

Grid<Tap> resamplingTaps(int from, int to, bool tiling)
{
    const int period = from - from % 2;
    return tiling ? filterTaps(period, to, static_cast<double>(period) / (to - to % 2), true)
                  : filterTaps(from, to, static_cast<double>(from) / to);
}

/// A run of consecutive columns or rows, and where it starts once the gaps between such runs are closed.
struct Run {
    int first = 0;
    int end = 0;
    int packed = 0;
};

/// Lists the runs of source cells that the taps read, and renumbers the taps to index those runs packed together.
std::vector<Run> packSources(Grid<Tap>& taps, int sourceCount)
{
    std::vector<int> places(sourceCount, -1);
    for (const Tap tap : taps)
        places[tap.source] = 0;
    std::vector<Run> runs;
    for (int source = 0, next = 0; source < sourceCount; ++source)
        if (places[source] == 0) {
            if (runs.empty() || runs.back().end != source)
                runs.push_back({source, source, next});
            ++runs.back().end;
            places[source] = next++;
        }
    for (Tap& tap : taps)
        tap.source = places[tap.source];
    return runs;
}

/// Filters one row. `Count` is the number of taps, so that the sum can be unrolled, or 0 for any number.
template <int Count>
void filterRow(const float* in, const Grid<Tap>& taps, float* out)
{
    const int count = Count > 0 ? Count : taps.width();
    const Tap* tap = taps.data();
    for (int x = 0; x < taps.height(); ++x, tap += count) {
        float sum = 0;
        for (int k = 0; k < count; ++k)
            sum += tap[k].weight * in[tap[k].source];
        out[x] = sum;
    }
}

} // namespace

Grid<float> applyTaps(const Grid<float>& grid, const Grid<Tap>& across, const Grid<Tap>& down)
{
    const Size size{across.height(), down.height()};
    auto rows = Grid<float>::unset({size.width, grid.height()});
    forEachRow(rows.size(),
               [&](int y) { (across.width() == 4 ? filterRow<4> : filterRow<0>)(grid.row(y), across, rows.row(y)); });
    auto result = Grid<float>::unset(size);
    forEachRow(size, [&](int y) {
        float* out = result.row(y);
        // The first three taps are summed in one pass, which is all of a quadratic filter.
        const auto rowOf = [&](int k) { return rows.row(down.clamped(k, y).source); };
        const auto weightOf = [&](int k) { return k < down.width() ? down(k, y).weight : 0; };
        const std::array ins{rowOf(0), rowOf(1), rowOf(2)};
        const std::array weights{weightOf(0), weightOf(1), weightOf(2)};
        for (int x = 0, width = size.width; x < width; ++x)
            out[x] = 0 + weights[0] * ins[0][x] + weights[1] * ins[1][x] + weights[2] * ins[2][x];
        for (int k = 3; k < down.width(); ++k) {
            const Tap tap = down(k, y);
            const float* in = rows.row(tap.source);
            for (int x = 0; x < size.width; ++x)
                out[x] += tap.weight * in[x];
        }
    });
    return result;
}

Grid<float> resample(const Grid<float>& grid, Size size)
{
    if (size == grid.size())
        return grid;
    return filter(grid, size, static_cast<double>(grid.width()) / size.width,
                  static_cast<double>(grid.height()) / size.height);
}

Grid<float> resampleTiling(const Grid<float>& grid, Size size)
{
    return applyTaps(grid, resamplingTaps(grid.width(), size.width, true),
                     resamplingTaps(grid.height(), size.height, true));
}

Grid<float> resample(const WindowReader<float>& grid, const Resampling& resampling, Rect window)
{
    const auto [from, to, tiling] = resampling;
    if (from == to)
        return grid(window);
    const auto some = [](const Grid<Tap>& taps, int first, int end) {
        return taps.cropped({0, first, taps.width(), end});
    };
    Grid<Tap> across = some(resamplingTaps(from.width, to.width, tiling), window.left, window.right);
    Grid<Tap> down = some(resamplingTaps(from.height, to.height, tiling), window.top, window.bottom);
    const std::vector<Run> columns = packSources(across, from.width);
    const std::vector<Run> rows = packSources(down, from.height);
    const auto cellsOf = [&](Run column, Run row) { return grid({column.first, row.first, column.end, row.end}); };
    if (columns.size() == 1 && rows.size() == 1)
        return applyTaps(cellsOf(columns.front(), rows.front()), across, down);
    const auto count = [](const Run& last) { return last.packed + last.end - last.first; };
    auto packed = Grid<float>::unset({count(columns.back()), count(rows.back())});
    for (const Run row : rows)
        for (const Run column : columns)
            packed.paste(cellsOf(column, row), column.packed, row.packed);
    return applyTaps(packed, across, down);
}

Grid<float> reduce(const Grid<float>& grid, int factor)
{
    const int last = grid.width() - 1;
    return tabulate(reducedSize(grid.size(), factor), [&](int x, int y) {
        float sum = 0;
        for (int dy = 0; dy < factor; ++dy) {
            const float* row = grid.row(std::min(y * factor + dy, grid.height() - 1));
            for (int column = x * factor; column < (x + 1) * factor; ++column)
                sum += row[std::min(column, last)];
        }
        return sum / static_cast<float>(factor * factor);
    });
}

Grid<float> subsample(const Grid<float>& grid, float step)
{
    const auto count = [&](int cells) { return static_cast<int>(static_cast<float>(cells - 1) / step) + 1; };
    return tabulate({count(grid.width()), count(grid.height())},
                    [&](int x, int y) { return sampleBilinear(grid, cellCentre(x, y) * step); });
}

Grid<float> enlarge(const Grid<float>& grid, int factor, Size size)
{
    return filter(grid, size, 1.0 / factor, 1.0 / factor);
}

Grid<float> lowestInBlocks(const Grid<float>& heights, int factor)
{
    return tabulate(reducedSize(heights.size(), factor), [&](int x, int y) {
        float lowest = heights(x * factor, y * factor);
        for (int dy = 0; dy < factor; ++dy)
            for (int dx = 0; dx < factor; ++dx)
                lowest = std::min(lowest, heights.clamped(x * factor + dx, y * factor + dy));
        return lowest;
    });
}

} // namespace ridgeline
