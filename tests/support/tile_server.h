#pragma once

#include "tests/support/files.h"

#include <atomic>
#include <thread>

namespace ridgeline::testing {

enum class TileFault { None, Missing, Corrupt, Silent, Busy, Forbidden, CutOff };

/// Serves simulated Terrarium tiles by HTTP on the loopback interface.
class TileServer {
public:
    /// What goes wrong with each request, counted from 0. It is asked on the server's thread.
    using Faults = std::function<TileFault(int request)>;

    explicit TileServer(Faults faults = {});
    TileServer(const TileServer&) = delete;
    TileServer& operator=(const TileServer&) = delete;
    ~TileServer();

    [[nodiscard]] std::string address() const;
    [[nodiscard]] int requests() const { return requests_; }

    /// The simulated world: hills a few kilometres wide, on ground that rises to the north and twice as fast to the
    /// east.
    [[nodiscard]] static double heightAt(double latitude, double longitude);

private:
    void serve(const std::stop_token& stop);
    [[nodiscard]] std::string answer(const std::string& request, TileFault fault) const;

    Faults faults_;
    ScratchFolder folder_;
    int socket_;
    int port_ = 0;
    std::atomic<int> requests_ = 0;
    std::jthread thread_;
};

} // namespace ridgeline::testing
