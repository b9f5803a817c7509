#include "core/io/read_elevation.h"

#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/io/elevation/fill_voids.h"
#include "core/io/elevation/levels.h"
#include "core/io/elevation/mosaic.h"
#include "core/io/elevation/plausibility.h"
#include "core/io/elevation/read_reduced.h"
#include "core/io/elevation/single_file.h"
#include "core/io/files/text.h"
#include "core/io/raster/raster_limit.h"
#include "core/io/sea_floor.h"

namespace ridgeline {
namespace {

using namespace elevation;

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
    if (const int channels = options.raw.channels.value_or(1); channels < 1 || channels > mostRawChannels)
        throw entry.error(phrase("cannot have %1 channels", channels));
    if (options.raw.skip < 0)
        throw entry.error(phrase("cannot have a header of %1 bytes", options.raw.skip));
    if (const auto& columns = options.columns;
        columns && (std::min({columns->east, columns->north, columns->height}) < 0 || columns->east == columns->north ||
                    columns->east == columns->height || columns->north == columns->height))
        throw entry.error(phrase("needs three different columns for east, north and the height"));
    if (options.seaLevel.given() && !heightLimits.hold(toFloat(options.seaLevel.value)))
        throw entry.error(phrase("cannot have a sea at %1 m", toText(options.seaLevel.value)));
}

/// The size and orientation of the cells in a window of a file. In a grid of degrees, the size depends on the latitude.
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

/// The side of the square cells to resample to: the shorter side of the file's cells, so that no detail is lost, but at
/// least half the longer, which limits the growth of very narrow cells such as those near the poles.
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

/// The georeference of a window once it is turned north up. The flip option plays no part: it means that the file's
/// georeference is wrong about the order of the rows, so it flips only the heights.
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

/// Maps the centre of a cell in a grid of size `from` to its position in a grid of size `to` with the same extent.
Vec2 rescaledPosition(int x, int y, Size from, Size to)
{
    return {static_cast<float>((x + 0.5) * to.width / from.width - 0.5),
            static_cast<float>((y + 0.5) * to.height / from.height - 0.5)};
}

void resampleElevation(Elevation& elevation, Size size, const Progress& progress)
{
    Grid<float>& heights = elevation.terrain.heights;
    const Size original = heights.size();
    const Range range = rangeOf(heights);
    // sampleLanczos does not widen its kernel to minify, so downsample first. Clamp so that its ringing makes no new
    // extremes.
    heights = resample(heights, {std::min(size.width, original.width), std::min(size.height, original.height)});
    heights = tabulate(size, [&](int x, int y) {
        if (x == 0)
            progress.checkCancelled();
        return std::clamp(sampleLanczos(heights, rescaledPosition(x, y, size, heights.size())), range.min, range.max);
    });
    elevation.voids =
        tabulate(size, [&](int x, int y) { return elevation.voids.nearest(rescaledPosition(x, y, size, original)); });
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
    const bool cellIsAssumed = !scale.place && !scale.cells && !options.cellSize;
    if (cellIsAssumed)
        scale.notes.push_back(phrase("no cell size is given: assumed %1 m", toText(assumedCellSize)));
    const Rect wanted = wantedCells(*source, options, entry);
    CellLayout cells = layoutOf(scale, wanted, options, entry);
    ReducedWindow window = readReduced(*source, entry, wanted, mostCellsFor({wanted.width(), wanted.height()}, cells),
                                       options.noData, progress.part(0.2F, 0.6F));
    cells.width *= window.reduction;
    cells.height *= window.reduction;

    Elevation elevation{.terrain = {std::move(window.values), squareSideOf(cells)},
                        .credit = source->credit,
                        .storage = source->storage};
    elevation.storage.reduction = window.reduction;
    Grid<float>& heights = elevation.terrain.heights;
    elevation.voids = maskOf([](float value) { return std::isnan(value); }, heights);
    elevation.voidsFilled = countMarked(elevation.voids);
    if (elevation.voidsFilled == heights.count())
        throw entry.error(phrase("has no heights: every cell is void"));
    fillVoids(heights, elevation.voids, progress);
    progress.report(0.8F);

    if (window.reduction == 1)
        dequantise(heights, *source);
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
        resampleElevation(elevation, size, progress);
    if (scale.place && !options.cellSize)
        elevation.place = northUp(*scale.place, window.cells).on(heights.size());
    elevation.notes = std::move(scale.notes);
    std::ranges::move(doubtsAbout(elevation.terrain, {metres.gain, cellIsAssumed}, options),
                      std::back_inserter(elevation.notes));
    if (const std::optional<double> level = options.seaLevel.given())
        elevation.seaLevel = toFloat(*level);
    else if (options.seaLevel.isGuessed() && !options.hasRange() &&
             (scale.heights || options.meaning != HeightMeaning::AsFound))
        assumeSea(elevation);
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
                   whole.storage,
                   whole.seaLevel};
    part.voidsFilled = countMarked(part.voids);
    if (part.place)
        part.place = part.place->part(cells);
    return part;
}

} // namespace ridgeline
