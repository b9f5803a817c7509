#pragma once

#include "core/grid/progress.h"

#include <chrono>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace ridgeline {

/// A server's HTTP response, or the reason that there was none.
struct Reply {
    int status = 0; ///< the HTTP status code; 0 if no complete response arrived
    std::vector<std::uint8_t> body;
    std::string failure;
    bool unreachable = false; ///< whether no connection could be made at all
};

/// Gets small files by HTTP or HTTPS, over one connection. This is the only code that uses the network.
class Downloader {
public:
    Downloader(std::chrono::milliseconds timeout, std::size_t mostBytes);
    Downloader(const Downloader&) = delete;
    Downloader& operator=(const Downloader&) = delete;
    ~Downloader();

    /// @throws Cancelled
    [[nodiscard]] Reply get(const std::string& address, const Progress& progress);

private:
    struct Handles;

    std::unique_ptr<Handles> handles_;
};

} // namespace ridgeline
