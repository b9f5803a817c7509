#pragma once

#include "core/io/read_elevation.h"

#include <chrono>

// Real places, from open elevation tiles.
namespace ridgeline {

constexpr Limits latitudeLimits{-84, 84};
constexpr Limits fetchWidthLimits{1, 1000}; ///< kilometres
constexpr int smallestFetch = 128;          ///< cells
constexpr int largestFetch = 4096;

/// A square of the Earth.
struct Site {
    double latitude = 0;  ///< degrees north
    double longitude = 0; ///< degrees east
    double width = 30;    ///< kilometres
};

/// Parses coordinates such as "36.1, -112.1", "36,1; -112,1" or "36°6'N 112°6'W". The site has the default width.
/// @throws Error unless it is a latitude and a longitude that the tiles cover
[[nodiscard]] Site parseSite(std::string_view text);

/// The default tile address: the environment variable RIDGELINE_TILES, or else the Terrain Tiles on AWS.
[[nodiscard]] std::string usualTileAddress();
[[nodiscard]] std::filesystem::path usualTileCache();

struct FetchOptions {
    std::string address = usualTileAddress();       ///< of Terrarium tiles of 256 pixels, with {z}, {x} and {y} in it
    std::filesystem::path cache = usualTileCache(); ///< a folder; empty for none
    int cells = 1024; ///< cells wanted along a side; tiles are not resampled, so the result is within a factor of √2
    std::chrono::milliseconds timeout{20'000}; ///< for each try at a tile
    std::chrono::milliseconds pause{500};      ///< before the second try, and twice that before the third and last
    OptionalValue seaLevel;                    ///< metres
};

/// Downloads the tiles that are not in the cache. Those that the server lacks become voids, as do stray spikes.
/// @throws Error that names the cause; Cancelled
[[nodiscard]] Elevation fetchSite(const Site& site, const FetchOptions& options, const Progress& progress = {});

} // namespace ridgeline
