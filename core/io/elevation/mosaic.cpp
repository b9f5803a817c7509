#include "core/io/elevation/mosaic.h"

#include "core/io/elevation/single_file.h"
#include "core/io/raster/raster_file.h"

namespace ridgeline::elevation {
namespace {

constexpr std::size_t mostTiles = 400;

struct Tile {
    Entry entry;
    RasterScale scale;
    Rect cells; ///< the tile's window within the mosaic
};

/// Several georeferenced tiles on a common grid, read as one raster. Each tile's file is open only while it is read.
class Mosaic : public Source {
public:
    Mosaic(const Entry& zip, std::vector<Tile> tiles, const ImportOptions& options)
        : tiles_(std::move(tiles)), options_(options)
    {
        const Georeference first = *tiles_.front().scale.place;
        Rect all;
        for (Tile& tile : tiles_) {
            tile.cells = cellsOn(first, tile);
            all = all.united(tile.cells);
            if (std::ranges::count(tiles_, tile.cells, &Tile::cells) > 1)
                throw zip.error(
                    phrase("is a zip file with several rasters of the same ground; unpack the one you want"));
        }
        for (Tile& tile : tiles_)
            tile.cells = tile.cells.movedBy(-all.left, -all.top);
        storage.size = {all.width(), all.height()};
        scale = {.heights = HeightScale(), .place = first.part(all), .notes = tiles_.front().scale.notes};
    }

    Grid<float> read(Rect cells, int /*overview*/, const Progress& progress) override
    {
        Grid<float> values({cells.width(), cells.height()}, noHeight);
        for (const Tile& tile : tiles_) {
            const Rect shared = tile.cells.intersected(cells);
            if (shared.empty())
                continue;
            progress.checkCancelled();
            const Grid<float> own = openSingleFile(tile.entry, options_, progress.part(0, 0))
                                        ->read(shared.movedBy(-tile.cells.left, -tile.cells.top), 1, progress);
            const HeightScale metres = tile.scale.heights.value_or(HeightScale());
            for (int y = 0; y < own.height(); ++y)
                for (int x = 0; x < own.width(); ++x)
                    if (!isVoid(own(x, y)))
                        values(shared.left - cells.left + x, shared.top - cells.top + y) = metres(own(x, y));
        }
        return values;
    }

private:
    /// Whether a stored value is a void. It must be asked before the value is scaled to metres.
    [[nodiscard]] bool isVoid(float value) const
    {
        const OptionalValue& noData = options_.noData;
        return !std::isfinite(value) || (noData.isGuessed() && isCustomaryVoid(value)) ||
               (noData.given() && value == toFloat(noData.value));
    }

    static Rect cellsOn(const Georeference& grid, const Tile& tile)
    {
        const Georeference& own = *tile.scale.place;
        const double left = (own.transform[0] - grid.transform[0]) / grid.transform[1];
        const double top = (own.transform[3] - grid.transform[3]) / grid.transform[5];
        const auto whole = [](double cells) {
            return std::abs(cells) < longestSide && std::abs(cells - std::round(cells)) < 0.05;
        };
        const auto sameCells = [&](int term, int count) {
            return std::abs(own.transform[term] / grid.transform[term] - 1) * count < 0.05;
        };
        if (own.system != grid.system || own.transform[2] != 0 || own.transform[4] != 0 || !whole(left) ||
            !whole(top) || !sameCells(1, own.size.width) || !sameCells(5, own.size.height))
            throw tile.entry.error(phrase("is not on the same grid as the other tiles; unpack the one you want"));
        return allOf(own.size).movedBy(static_cast<int>(std::lround(left)), static_cast<int>(std::lround(top)));
    }

    std::vector<Tile> tiles_;
    ImportOptions options_;
};

} // namespace

OpenSource openZip(const Entry& zip, const ImportOptions& options, const Progress& progress)
{
    std::vector<Entry> members = zip.members();
    if (members.size() > 10 * mostTiles)
        throw zip.error(phrase("is a zip file with too many files in it"));
    std::erase_if(members, [](const Entry& member) { return !hasKnownFormat(member); });
    if (members.empty())
        throw zipWithoutRaster(zip);
    if (members.size() == 1)
        return openSingleFile(members.front(), options, progress);
    if (members.size() > mostTiles)
        throw zip.error(phrase("is a zip file with more than %1 tiles", mostTiles));

    // Skip rasters with no georeference: surveys often come with a preview picture.
    std::vector<Tile> tiles;
    for (const Entry& member : members)
        if (RasterScale own = openSingleFile(member, options, progress.part(0, 0))->scale; own.place)
            tiles.push_back({member, std::move(own)});
    if (tiles.empty())
        throw zip.error(phrase("is a zip file with %1 rasters that do not say where they lie; unpack the one you want",
                               members.size()));
    if (tiles.size() > 1)
        return std::make_unique<Mosaic>(zip, std::move(tiles), options);
    OpenSource only = openSingleFile(tiles.front().entry, options, progress);
    only->scale.notes.push_back(
        phrase("of the zip file's rasters, took the one that has a place: %1", tiles.front().entry.stem()));
    return only;
}

} // namespace ridgeline::elevation
