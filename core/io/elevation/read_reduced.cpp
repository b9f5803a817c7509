#include "core/io/elevation/read_reduced.h"

#include "core/grid/flood.h"
#include "core/grid/masks.h"
#include "core/io/elevation/void_markers.h"
#include "core/io/files/text.h"

#include <set>
#include <utility>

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

/// Turns the values of a file that stand for no data into `noHeight`.
class VoidClearer {
public:
    VoidClearer(Source& source, OptionalValue noData) : source_(source), noData_(noData) {}

    /// Clears the values that are voids wherever they lie.
    void clearCertain(Grid<float>& values)
    {
        const float given = noData_.given() ? toFloat(noData_.value) : noHeight;
        for (float& value : values)
            if (std::isinf(value) || value == given) {
                value = noHeight;
            } else if (isCustomaryVoid(value) && (std::abs(value) > 1e30F || isInMetres())) {
                assumed_.insert(std::exchange(value, noHeight));
            }
    }

    void clearGuessed(Grid<float>& values)
    {
        if (!noData_.isGuessed())
            return;
        const std::optional<HeightScale>& scale = source_.scale.heights;
        for (const VoidMarker& marker : findVoidMarkers(values, scale ? std::optional(scale->gain) : std::nullopt)) {
            constexpr int fewestToMention = 20; // cells
            if (source_.formatHasNoData || countMarked(marker.cells) >= fewestToMention)
                (source_.formatHasNoData ? assumed_ : suspected_).insert(marker.value);
            for (int cell = 0; cell < values.count() && source_.formatHasNoData; ++cell)
                values[cell] = marker.cells[cell] ? noHeight : values[cell];
        }
    }

    /// Spreads the voids over the cells that hold a marker. A strip that holds nothing else does not show it for one.
    void spread(Grid<float>& values) const
    {
        std::vector<int> voids;
        for (int cell = 0; cell < values.count() && !assumed_.empty(); ++cell)
            if (std::isnan(values[cell]))
                voids.push_back(cell);
        flood(values.size(), std::move(voids), [&](int, int cell) {
            const bool joins = !std::isnan(values[cell]) && assumed_.contains(values[cell]);
            values[cell] = joins ? noHeight : values[cell];
            return joins;
        });
    }

    void addNotes() const
    {
        for (const float value : assumed_)
            source_.scale.notes.push_back(
                withFlag(phrase("assumed that the value %1 means no data", toText(value)), "--no-data"));
        for (const float value : suspected_)
            source_.scale.notes.push_back(
                withFlag(phrase("cliffs surround the value %1, which may stand for no data", toText(value)),
                         "--no-data " + toText(value)));
    }

private:
    /// Whether voids are to be guessed in values that are plain metres, where the customary markers are no heights.
    [[nodiscard]] bool isInMetres() const
    {
        const std::optional<HeightScale>& scale = source_.scale.heights;
        return noData_.isGuessed() && source_.formatHasNoData && scale && scale->gain == 1 && scale->offset == 0;
    }

    Source& source_;
    OptionalValue noData_;
    std::set<float> assumed_;   ///< values that were taken for voids
    std::set<float> suspected_; ///< values that look like voids, in a format that has none
};

} // namespace

ReducedWindow readReduced(Source& source, const Entry& entry, Rect cells, double mostCells, OptionalValue noData,
                          const Progress& progress)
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
    VoidClearer voids(source, noData);
    for (int top = 0; top < size.height; top += band) {
        progress.report(static_cast<float>(top) / static_cast<float>(size.height));
        const Rect rows{cells.left, cells.top + top * reduction, window.cells.right,
                        cells.top + std::min(top + band, size.height) * reduction};
        Grid<float> values = source.read(rows, overview, progress);
        voids.clearCertain(values);
        if (factor > 1) // averaging would blend the markers with the land
            voids.clearGuessed(values);
        if (top == 0) // allocate only after a successful read, since a damaged header may claim any size
            window.values = Grid<float>(size);
        window.values.paste(factor > 1 ? reduceKnown(values, factor) : values, 0, top);
    }
    if (factor > 1)
        voids.spread(window.values);
    else
        voids.clearGuessed(window.values);
    voids.addNotes();
    if (reduction > 1)
        source.scale.notes.push_back(phrase(
            "the file is too large to load whole: every %1 cells were averaged; read a part of it for its full detail",
            toText(Size{reduction, reduction})));
    return window;
}

} // namespace ridgeline::elevation
