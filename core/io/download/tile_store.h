#pragma once

#include "core/io/download/download.h"
#include "core/io/fetch.h"

namespace ridgeline {

/// Elevation tiles from a cache, or else from a server.
class TileStore {
public:
    static constexpr int side = 256; ///< cells

    /// @throws Error if the address cannot be one of tiles
    explicit TileStore(const FetchOptions& options);

    /// Metres. Empty if the server has no such tile.
    /// @throws Error once every try has failed; Cancelled
    [[nodiscard]] Grid<float> get(int zoom, int x, int y, const Progress& progress);

private:
    FetchOptions options_;
    std::filesystem::path folder_; ///< of this address; empty for no cache
    Downloader downloader_;
};

} // namespace ridgeline
