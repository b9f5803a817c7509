#include "core/io/read_elevation.h"

#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/io/elevation/fill_voids.h"
#include "core/io/elevation/gather.h"
#include "core/io/elevation/levels.h"
#include "core/io/elevation/mosaic.h"
#include "core/io/elevation/single_file.h"
#include "core/io/files/text.h"
#include "core/io/raster/raster_limit.h"

namespace ridgeline {
namespace {

using namespace elevation;

constexpr double assumedCellSize = 30; ///< metres

void validate(const ImportOptions& options, const Entry& entry)
{
    if (options.cellSize && !cellSizeLimits.hold(toFloat(*options.cellSize)))
        throw entry.error(phrase("cannot have cells of %1 m", toText(*options.cellSize)));
    if (options.hasRange() &&
        !(heightLimits.hold(options.range.min) && heightLimits.hold(options.range.max) && options.range.span() >= 0))
        throw entry.error(
            phrase("cannot have heights from %1 to %2 m", toText(options.range.min), toText(options.range.max)));
    if (options.raw.size && options.raw.size->shorter() < 1)
        throw entry.error(phrase("cannot have %1 cells", toText(*options.raw.size)));
}

/// How some cells of a file lie on the ground. In degrees, that depends on their latitude.
CellLayout layoutOf(const RasterScale& scale, Rect cells, const ImportOptions& options, const Entry& entry)
{
    CellLayout layout = scale.place ? cellsOf(scale.place->part(cells))
                                    : scale.cells.value_or(CellLayout{assumedCellSize, assumedCellSize});
    const auto possible = [](double metres) { return metres > 1e-6 && metres < 1e7; };
    if (options.cellSize) {
        const double shape = layout.height / layout.width;
        layout.width = *options.cellSize;
        layout.height = layout.width * (shape > 0.01 && shape < 100 ? shape : 1);
    }
    if (!possible(layout.width) || !possible(layout.height))
        throw entry.error(
            phrase("has an impossible cell size of %1 by %2 m", toText(layout.width), toText(layout.height)));
    layout.southFirst = layout.southFirst != options.flip;
    return layout;
}

/// The cells to read, in the file's own order.
Rect wantedCells(const Source& source, const ImportOptions& options, const Entry& entry)
{
    const Size size = source.storage.size;
    if (options.part.empty())
        return allOf(size);
    Rect part = options.part.intersected(allOf(size));
    if (part.empty())
        throw entry.error(phrase("has no such part: it has %1 cells", toText(size)));
    const CellLayout layout = layoutOf(source.scale, allOf(size), options, entry);
    if (layout.southFirst)
        part = {part.left, size.height - part.bottom, part.right, size.height - part.top};
    if (layout.eastFirst)
        part = {size.width - part.right, part.top, size.width - part.left, part.bottom};
    return part;
}

/// Square cells take the shorter side, so no detail is lost. Slivers, as near the poles, take half the longer.
double squareSideOf(const CellLayout& cells)
{
    const auto [shorter, longer] = std::minmax(cells.width, cells.height);
    return longer < 1.01 * shorter ? (shorter + longer) / 2 : std::max(shorter, longer / 2);
}

Size squaredSize(Size size, const CellLayout& cells)
{
    if (std::max(cells.width, cells.height) < 1.01 * std::min(cells.width, cells.height))
        return size; // not worth the loss that any resampling brings
    const auto count = [&](double metres) {
        return std::max(1, static_cast<int>(std::lround(metres / squareSideOf(cells))));
    };
    return {count(size.width * cells.width), count(size.height * cells.height)};
}

/// How many cells may be loaded, so that they are within the limit once they are square.
double mostCellsFor(Size size, const CellLayout& cells)
{
    const auto count = [](Size sides) { return static_cast<double>(sides.width) * sides.height; };
    const double growth = count(squaredSize(size, cells)) / count(size);
    return count({largestRasterSide, largestRasterSide}) / (growth > 1 ? 1.001 * growth : 1);
}

/// A flip says that the place is wrong about the rows, so it turns only the heights.
Georeference northUp(const Georeference& place, Rect cells)
{
    const CellLayout layout = cellsOf(place);
    if (layout.southFirst)
        std::swap(cells.top, cells.bottom);
    if (layout.eastFirst)
        std::swap(cells.left, cells.right);
    return place.part(cells);
}

template <class T>
void turnNorthUp(Grid<T>& grid, const CellLayout& cells)
{
    if (cells.southFirst)
        for (int y = 0; y < grid.height() / 2; ++y)
            std::swap_ranges(grid.row(y), grid.row(y) + grid.width(), grid.row(grid.height() - 1 - y));
    if (cells.eastFirst)
        for (int y = 0; y < grid.height(); ++y)
            std::reverse(grid.row(y), grid.row(y) + grid.width());
}

/// Where a cell of a grid of one size lies on the same ground at another.
Vec2 corresponding(int x, int y, Size from, Size to)
{
    return {static_cast<float>((x + 0.5) * to.width / from.width - 0.5),
            static_cast<float>((y + 0.5) * to.height / from.height - 0.5)};
}

void stretch(Elevation& elevation, Size size, const Progress& progress)
{
    Grid<float>& heights = elevation.terrain.heights;
    const Size original = heights.size();
    const Range range = rangeOf(heights);
    // The Lanczos filter does not widen, so any shrinking comes first. Its overshoot must not make new extremes.
    heights = resample(heights, {std::min(size.width, original.width), std::min(size.height, original.height)});
    heights = tabulate(size, [&](int x, int y) {
        if (x == 0)
            progress.checkCancelled();
        return std::clamp(sampleLanczos(heights, corresponding(x, y, size, heights.size())), range.min, range.max);
    });
    elevation.voids =
        tabulate(size, [&](int x, int y) { return elevation.voids.nearest(corresponding(x, y, size, original)); });
}

} // namespace

Elevation readElevation(const std::filesystem::path& file, const Progress& progress)
{
    return readElevation(file, ImportOptions(), progress);
}

Elevation readElevation(const std::filesystem::path& file, const ImportOptions& options, const Progress& progress)
{
    const GdalScope gdal;
    const Entry entry(file);
    validate(options, entry);
    const OpenSource source = (entry.isZip() ? openZip : openSingleFile)(entry, options, progress.part(0, 0.2F));
    RasterScale& scale = source->scale;
    if (!scale.place && !scale.cells && !options.cellSize)
        scale.notes.push_back(phrase("no cell size is given: assumed %1 m", toText(assumedCellSize)));
    const Rect wanted = wantedCells(*source, options, entry);
    CellLayout cells = layoutOf(scale, wanted, options, entry);
    Gathered gathered = gather(*source, entry, wanted, mostCellsFor({wanted.width(), wanted.height()}, cells),
                               progress.part(0.2F, 0.6F));
    cells.width *= gathered.reduction;
    cells.height *= gathered.reduction;

    Elevation elevation{.terrain = {std::move(gathered.values), squareSideOf(cells)},
                        .credit = source->credit,
                        .storage = source->storage};
    elevation.storage.reduction = gathered.reduction;
    Grid<float>& heights = elevation.terrain.heights;
    elevation.voids = maskOf([](float value) { return std::isnan(value); }, heights);
    elevation.voidsFilled = countMarked(elevation.voids);
    if (elevation.voidsFilled == heights.count())
        throw entry.error(phrase("has no heights: every cell is void"));
    fillVoids(heights, elevation.voids, progress);
    progress.report(0.8F);

    if (gathered.reduction == 1)
        smoothSteps(heights, *source);
    const HeightScale metres = heightScaleOf(heights, elevation.terrain.cellSize, options, *source);
    constexpr float beyondAnyTerrain = 1e7; // metres
    for (float& height : heights) {
        height = metres(height);
        if (!(std::abs(height) < beyondAnyTerrain))
            throw entry.error(phrase("has an impossible height of %1 m", toText(height)));
    }

    turnNorthUp(heights, cells);
    turnNorthUp(elevation.voids, cells);
    if (const Size size = squaredSize(heights.size(), cells); size != heights.size())
        stretch(elevation, size, progress);
    if (scale.place && !options.cellSize)
        elevation.place = northUp(*scale.place, gathered.cells).on(heights.size());
    elevation.notes = std::move(scale.notes);
    progress.report(1);
    return elevation;
}

Elevation partOf(const Elevation& whole, Rect cells, const std::filesystem::path& file, ImportOptions options,
                 const Progress& progress)
{
    const Size size = whole.terrain.heights.size();
    cells = cells.empty() ? allOf(size) : cells.intersected(allOf(size));
    if (whole.storage.reduction > 1 && cells != allOf(size)) {
        const auto across = [&](std::int64_t column) {
            return static_cast<int>(column * whole.storage.size.width / size.width);
        };
        const auto down = [&](std::int64_t row) {
            return static_cast<int>(row * whole.storage.size.height / size.height);
        };
        options.part = {across(cells.left), down(cells.top), across(cells.right), down(cells.bottom)};
        if (options.meaning == HeightMeaning::LowestToHighest)
            options.range = rangeOf(whole.terrain.heights.cropped(cells));
        return readElevation(file, options, progress);
    }
    Elevation part{{whole.terrain.heights.cropped(cells), whole.terrain.cellSize},
                   whole.voids.cropped(cells),
                   0,
                   whole.notes,
                   whole.place,
                   whole.credit,
                   whole.storage};
    part.voidsFilled = countMarked(part.voids);
    if (part.place)
        part.place = part.place->part(cells);
    return part;
}

} // namespace ridgeline
