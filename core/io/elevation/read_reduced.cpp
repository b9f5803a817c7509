#include "core/io/elevation/read_reduced.h"

#include "core/grid/parallel.h"
#include "core/io/files/text.h"

namespace ridgeline::elevation {
namespace {

/// Downsamples by `factor`, averaging the cells of each block that are not void.
Grid<float> reduceKnown(const Grid<float>& values, int factor)
{
    return tabulate({values.width() / factor, values.height() / factor}, [&](int x, int y) {
        double sum = 0;
        int known = 0;
        for (int row = y * factor; row < (y + 1) * factor; ++row)
            for (const float value : std::span(&values(x * factor, row), factor))
                if (!std::isnan(value)) {
                    sum += value;
                    ++known;
                }
        return known > 0 ? static_cast<float>(sum / known) : noHeight;
    });
}

/// Replaces infinities and customary no-data values, such as -9999, with `noHeight`.
/// @returns one of the customary values that was found, if any
std::optional<float> clearVoids(Grid<float>& values)
{
    std::optional<float> marker;
    for (float& value : values)
        if (std::isinf(value) || isCustomaryVoid(value)) {
            marker = std::isinf(value) ? marker : value;
            value = noHeight;
        }
    return marker;
}

} // namespace

ReducedWindow readReduced(Source& source, const Entry& entry, Rect cells, double mostCells, const Progress& progress)
{
    const double count = static_cast<double>(cells.width()) * cells.height();
    const auto needed = static_cast<int>(std::ceil(std::sqrt(count / mostCells) - 1e-9));
    const int overview = source.overviewWithin(needed);
    if (count / overview / overview > static_cast<double>(largestReadSide) * largestReadSide ||
        source.storage.size.longer() > longestSide)
        throw entry.error(
            phrase("is too large: %1 cells, and the limit is as many as in %2; read a part of it, or give it overviews",
                   toText(Size{cells.width(), cells.height()}), toText(Size{largestReadSide, largestReadSide})));
    const int factor = std::max(1, (needed + overview - 1) / overview);
    const int reduction = factor * overview;
    const Size size{cells.width() / reduction, cells.height() / reduction};
    ReducedWindow window{
        {},
        {cells.left, cells.top, cells.left + size.width * reduction, cells.top + size.height * reduction},
        reduction};

    constexpr double bandCells = 1 << 22;
    const int band =
        std::max(1, static_cast<int>(bandCells * overview * overview / source.storage.size.width / reduction));
    std::optional<float> marker;
    for (int top = 0; top < size.height; top += band) {
        progress.report(static_cast<float>(top) / static_cast<float>(size.height));
        const Rect rows{cells.left, cells.top + top * reduction, window.cells.right,
                        cells.top + std::min(top + band, size.height) * reduction};
        Grid<float> values = source.read(rows, overview, progress);
        if (const std::optional<float> own = clearVoids(values))
            marker = own;
        if (top == 0) // allocate only after a successful read, since a damaged header may claim any size
            window.values = Grid<float>(size);
        window.values.paste(factor > 1 ? reduceKnown(values, factor) : values, 0, top);
    }
    if (marker)
        source.scale.notes.push_back(phrase("assumed that the value %1 means no data", toText(*marker)));
    if (reduction > 1)
        source.scale.notes.push_back(phrase(
            "the file is too large to load whole: every %1 cells were averaged; read a part of it for its full detail",
            toText(Size{reduction, reduction})));
    return window;
}

} // namespace ridgeline::elevation
