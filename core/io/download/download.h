#pragma once

#include "core/grid/progress.h"

#include <chrono>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace ridgeline {

/// What a server said, or why it did not.
struct Reply {
    int status = 0; ///< of HTTP; 0 if there was no whole answer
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
