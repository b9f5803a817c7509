#include "tests/support/tile_server.h"

#include "tests/support/rasters.h"

#include <netinet/in.h>
#include <poll.h>
#include <sys/socket.h>
#include <unistd.h>

#include <cstdio>

namespace ridgeline::testing {
namespace {

constexpr double degrees = 180 / std::numbers::pi;

std::vector<Grid<float>> tileBands(int zoom, int column, int row)
{
    std::vector bands(3, Grid<float>({256, 256}));
    const double world = 256 << zoom;
    for (int y = 0; y < 256; ++y) {
        const double latitude =
            degrees * std::atan(std::sinh(std::numbers::pi * (1 - 2 * (256 * row + y + 0.5) / world)));
        for (int x = 0; x < 256; ++x) {
            const long code = std::lround(
                256 * (32768 + TileServer::heightAt(latitude, 360 * (256 * column + x + 0.5) / world - 180)));
            for (int band = 0; band < 3; ++band)
                bands[band](x, y) = static_cast<float>(code >> (16 - 8 * band) & 255);
        }
    }
    return bands;
}

bool isReadable(int socket)
{
    pollfd waited{socket, POLLIN, 0};
    return poll(&waited, 1, 20) > 0;
}

} // namespace

TileServer::TileServer(Faults faults)
    : faults_(std::move(faults)), socket_(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0))
{
    sockaddr_in own{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t length = sizeof own;
    auto* general = reinterpret_cast<sockaddr*>(&own);
    if (bind(socket_, general, length) != 0 || listen(socket_, 16) != 0 || getsockname(socket_, general, &length) != 0)
        throw std::runtime_error("cannot listen on the loopback interface");
    port_ = ntohs(own.sin_port);
    thread_ = std::jthread([this](const std::stop_token& stop) { serve(stop); });
}

TileServer::~TileServer()
{
    thread_.request_stop();
    thread_.join();
    close(socket_);
}

std::string TileServer::address() const
{
    return "http://127.0.0.1:" + std::to_string(port_) + "/{z}/{x}/{y}.png";
}

double TileServer::heightAt(double latitude, double longitude)
{
    return 3000 + 1000 * std::sin(latitude) + 2000 * std::sin(longitude * 60 / degrees) +
           150 * std::sin(latitude * 170) * std::cos(longitude * 9000 / degrees) +
           30 * std::sin(latitude * 710 + longitude * 36000 / degrees);
}

void TileServer::serve(const std::stop_token& stop)
{
    std::vector<int> unanswered;
    while (!stop.stop_requested()) {
        if (!isReadable(socket_))
            continue;
        const int client = accept4(socket_, nullptr, nullptr, SOCK_CLOEXEC);
        std::string request(2048, '\0');
        request.resize(std::max<ssize_t>(0, read(client, request.data(), request.size())));
        const int number = requests_++;
        const TileFault fault = faults_ ? faults_(number) : TileFault::None;
        if (fault == TileFault::Silent) {
            unanswered.push_back(client);
            continue;
        }
        const std::string reply = answer(request, fault);
        send(client, reply.data(), reply.size(), MSG_NOSIGNAL);
        close(client);
    }
    std::ranges::for_each(unanswered, close);
}

std::string TileServer::answer(const std::string& request, TileFault fault) const
{
    int zoom = 0;
    int x = 0;
    int y = 0;
    const bool known = std::sscanf(request.c_str(), "GET /%d/%d/%d.png", &zoom, &x, &y) == 3 && zoom >= 0 &&
                       zoom <= 15 && std::min(x, y) >= 0 && std::max(x, y) < 1 << zoom;
    const int status = !known || fault == TileFault::Missing ? 404
                       : fault == TileFault::Busy            ? 503
                       : fault == TileFault::Forbidden       ? 403
                                                             : 200;
    std::string body = "No.";
    if (status == 200)
        body = contentsOf(
            writeRaster(folder_ / "tile.png", {.bands = tileBands(zoom, x, y), .format = "PNG", .type = "Byte"}));
    if (fault == TileFault::Corrupt)
        body.resize(body.size() / 2);
    const std::size_t promised = body.size() + (fault == TileFault::CutOff ? 100 : 0);
    return "HTTP/1.1 " + std::to_string(status) +
           " Status\r\nConnection: close\r\nContent-Length: " + std::to_string(promised) + "\r\n\r\n" + body;
}

} // namespace ridgeline::testing
