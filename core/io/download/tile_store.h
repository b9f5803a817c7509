#pragma once

#include "core/io/download/download.h"
#include "core/io/fetch.h"

namespace ridgeline {

/// Elevation tiles from a cache, or else from a server.
class TileStore {
public:
    static constexpr int side = 256; ///< cells

    /// @throws Error unless the address is an HTTP or HTTPS template with {z}, {x} and {y}
    explicit TileStore(const FetchOptions& options);

    /// A tile's heights in metres. Empty if the server has no such tile.
    /// @throws Error once every try has failed; Cancelled
    [[nodiscard]] Grid<float> get(int zoom, int x, int y, const Progress& progress);

private:
    FetchOptions options_;
    std::filesystem::path folder_; ///< the cache folder for this server; empty if caching is off
    Downloader downloader_;
};

} // namespace ridgeline
