#include "core/io/fetch.h"

#include "core/grid/error.h"
#include "core/grid/masks.h"
#include "core/io/download/spikes.h"
#include "core/io/download/tile_store.h"
#include "core/io/elevation/fill_voids.h"
#include "core/io/files/gdal_scope.h"
#include "core/io/files/platform.h"
#include "core/io/raster/raster_scale.h"
#include "core/io/sea_floor.h"

#include <ogr_spatialref.h>

namespace ridgeline {
namespace {

constexpr double pi = std::numbers::pi;
constexpr double equator = 2 * pi * SRS_WGS84_SEMIMAJOR; ///< metres
constexpr int finestZoom = 15;

/// The notices that the providers of the Terrain Tiles require, in their words.
constexpr const char* tileCredit =
    "Terrain Tiles by Mapzen. "
    "ArcticDEM terrain data DEM(s) were created from DigitalGlobe, Inc., imagery and funded under National Science "
    "Foundation awards 1043681, 1559691, and 1542736; "
    "Australia terrain data © Commonwealth of Australia (Geoscience Australia) 2017; "
    "Austria terrain data © offene Daten Österreichs – Digitales Geländemodell (DGM) Österreich; "
    "Canada terrain data contains information licensed under the Open Government Licence – Canada; "
    "Europe terrain data produced using Copernicus data and information funded by the European Union - EU-DEM layers; "
    "Global ETOPO1 terrain data U.S. National Oceanic and Atmospheric Administration; "
    "Mexico terrain data source: INEGI, Continental relief, 2016; "
    "New Zealand terrain data Copyright 2011 Crown copyright (c) Land Information New Zealand and the New Zealand "
    "Government (All rights reserved); "
    "Norway terrain data © Kartverket; "
    "United Kingdom terrain data © Environment Agency copyright and/or database right 2015. All rights reserved; "
    "United States 3DEP (formerly NED) and global GMTED2010 and SRTM terrain data courtesy of the U.S. Geological "
    "Survey.";

/// A window of the Web Mercator world map at one zoom level. It may run off the map's east or west edge.
struct MercatorWindow {
    int zoom = 0;
    Rect pixels;
    double cellSize = 0; ///< metres on the ground

    [[nodiscard]] int worldWidth() const { return TileStore::side << zoom; }
};

MercatorWindow mercatorWindowOf(const Site& site, int cells)
{
    const double latitude = site.latitude * pi / 180;
    const double parallel = equator * std::cos(latitude);
    const double metres = 1000 * site.width;
    MercatorWindow window{std::clamp(
        static_cast<int>(std::lround(std::log2(parallel / TileStore::side * cells / metres))), 0, finestZoom)};
    const double world = window.worldWidth();
    window.cellSize = parallel / world;
    const int side = std::clamp(static_cast<int>(std::lround(metres / window.cellSize)), 2,
                                std::min(largestFetch, window.worldWidth()));
    const auto first = [&](double share) { return static_cast<int>(std::lround(share * world - side / 2.0)); };
    const int top = std::clamp(first(0.5 - std::asinh(std::tan(latitude)) / (2 * pi)), 0, window.worldWidth() - side);
    window.pixels = allOf({side, side}).movedBy(first(0.5 + site.longitude / 360), top);
    return window;
}

Georeference placeOf(const MercatorWindow& window)
{
    const GdalScope gdal;
    OGRSpatialReference mercator;
    mercator.importFromEPSG(3857);
    const double pixel = equator / window.worldWidth();
    return Georeference{wellKnownText(mercator), {-equator / 2, pixel, 0, equator / 2, 0, -pixel}}.part(window.pixels);
}

int tileOf(int pixel)
{
    return static_cast<int>(std::floor(static_cast<double>(pixel) / TileStore::side));
}

void validate(const Site& site, const FetchOptions& options)
{
    if (!latitudeLimits.hold(toFloat(site.latitude)) || !(std::abs(site.longitude) <= 180))
        throw Error(phrase("the place is off the map"));
    if (!fetchWidthLimits.hold(toFloat(site.width)))
        throw Error(phrase("a place must be from %1 to %2 km wide", toText(fetchWidthLimits.least),
                           toText(fetchWidthLimits.most)));
    if (options.cells < smallestFetch || options.cells > largestFetch)
        throw Error(
            phrase("a place must have from %1 to %2 cells a side", toText(smallestFetch), toText(largestFetch)));
}

} // namespace

std::string usualTileAddress()
{
    const std::string own = environmentVariable("RIDGELINE_TILES");
    return own.empty() ? "https://s3.amazonaws.com/elevation-tiles-prod/terrarium/{z}/{x}/{y}.png" : own;
}

std::filesystem::path usualTileCache()
{
    const std::filesystem::path folder = userFolder(UserFolder::Cache);
    return folder.empty() ? folder : folder / "tiles";
}

Elevation fetchSite(const Site& site, const FetchOptions& options, const Progress& progress)
{
    validate(site, options);
    TileStore store(options);
    const MercatorWindow window = mercatorWindowOf(site, options.cells);
    const Rect pixels = window.pixels;
    const Rect tiles{tileOf(pixels.left), tileOf(pixels.top), tileOf(pixels.right - 1) + 1,
                     tileOf(pixels.bottom - 1) + 1};
    const Size size{pixels.width(), pixels.height()};
    Elevation elevation{.terrain = {Grid<float>(size, -32768), window.cellSize},
                        .place = placeOf(window),
                        .credit = tileCredit,
                        .storage = {size}};
    Grid<float>& heights = elevation.terrain.heights;

    const int count = tiles.width() * tiles.height();
    int missing = 0;
    for (int index = 0; index < count; ++index) {
        progress.report(0.95F * static_cast<float>(index) / static_cast<float>(count));
        const int x = tiles.left + index % tiles.width();
        const int y = tiles.top + index / tiles.width();
        const Grid<float> tile = store.get(window.zoom, (x + (1 << window.zoom)) % (1 << window.zoom), y, progress);
        const Rect own = tile.bounds().movedBy(x * TileStore::side, y * TileStore::side);
        const Rect shared = own.intersected(pixels);
        if (tile.empty())
            ++missing;
        else
            heights.paste(tile.cropped(shared.movedBy(-own.left, -own.top)), shared.left - pixels.left,
                          shared.top - pixels.top);
    }

    constexpr Limits earth{-12'000, 9'000};
    elevation.voids = maskOf([&](float height) { return !earth.hold(height); }, heights);
    elevation.voidsFilled = countMarked(elevation.voids);
    const std::string lack = phrase("the server lacks %1 of the %2 tiles", missing, count);
    if (elevation.voidsFilled > heights.count() / 2)
        throw Error(options.address + ": " +
                    (missing > 0 ? lack : phrase("its tiles are not heights in the Terrarium code")));
    if (missing > 0)
        elevation.notes.push_back(phrase("%1: their ground was filled in", lack));
    fillVoids(heights, elevation.voids, progress);
    if (const Mask spikes = findSpikes(elevation.terrain); countMarked(spikes) > 0) {
        fillVoids(heights, spikes, progress);
        elevation.notes.push_back(phrase("stray spikes that were removed: %1", countMarked(spikes)));
        elevation.voids = unionOf(elevation.voids, spikes);
        elevation.voidsFilled = countMarked(elevation.voids);
    }
    if (const std::optional<double> level = options.seaLevel.given())
        elevation.seaLevel = toFloat(*level);
    else if (options.seaLevel.isGuessed())
        assumeSea(elevation);
    progress.report(1);
    return elevation;
}

} // namespace ridgeline
