#include "core/io/download/tile_store.h"

#include "core/grid/error.h"
#include "core/grid/parallel.h"
#include "core/io/files/replace_file.h"
#include "core/io/raster/colour_code.h"
#include "core/io/raster/raster_bytes.h"

#include <fstream>
#include <thread>

namespace ridgeline {
namespace {

namespace fs = std::filesystem;
using Bytes = std::vector<std::uint8_t>;

constexpr int tries = 3;
constexpr std::size_t mostTileBytes = 1U << 20U;
constexpr std::array<std::string_view, 3> placeholders{"{z}", "{x}", "{y}"};

/// Decodes a Terrarium tile, in RGB or RGBA, to metres. Empty if the bytes are not a valid tile.
Grid<float> decodeTile(const Bytes& file)
{
    for (const int count : {3, 4})
        try {
            const std::vector<Grid<float>> bands = decodeBands(file, {TileStore::side, TileStore::side}, count);
            return mapCells(
                [](float red, float green, float blue) { return decode(ColourCode::Terrarium, red, green, blue); },
                bands[0], bands[1], bands[2]);
        } catch (const Error&) {
            continue;
        }
    return {};
}

/// The cache folder's name for a server: the FNV-1a hash of its address, which unlike std::hash is the same in every
/// release.
std::string folderNameOf(const std::string& address)
{
    std::uint32_t hash = 2166136261U;
    for (const char letter : address)
        hash = (hash ^ static_cast<std::uint8_t>(letter)) * 16777619U;
    return std::to_string(hash);
}

Bytes readCachedTile(const fs::path& file)
{
    Bytes bytes(mostTileBytes);
    std::ifstream stream(file, std::ios::binary);
    stream.read(reinterpret_cast<char*>(bytes.data()), std::ssize(bytes));
    bytes.resize(stream.gcount());
    return bytes;
}

void writeCachedTile(const fs::path& file, const Bytes& bytes)
{
    try {
        std::error_code ignored;
        fs::create_directories(file.parent_path(), ignored);
        replaceFile(file, bytes);
    } catch (const Error&) {
        return; // a cache that cannot be written only costs time
    }
}

void wait(std::chrono::milliseconds pause, const Progress& progress)
{
    for (constexpr std::chrono::milliseconds step(10); pause.count() > 0; pause -= step) {
        progress.checkCancelled();
        std::this_thread::sleep_for(step);
    }
}

} // namespace

TileStore::TileStore(const FetchOptions& options)
    : options_(options), folder_(options.cache.empty() ? fs::path() : options.cache / folderNameOf(options.address)),
      downloader_(options.timeout, mostTileBytes)
{
    const std::string& address = options.address;
    if (!(address.starts_with("http://") || address.starts_with("https://")) ||
        !std::ranges::all_of(
            placeholders, [&](std::string_view placeholder) { return address.find(placeholder) != std::string::npos; }))
        throw Error(phrase("the tiles' address must start with http:// or https://, and have {z}, {x} and {y} in it"));
}

Grid<float> TileStore::get(int zoom, int x, int y, const Progress& progress)
{
    const std::array numbers{std::to_string(zoom), std::to_string(x), std::to_string(y)};
    const fs::path cached = folder_ / numbers[0] / numbers[1] / (numbers[2] + ".png");
    if (Grid<float> heights = folder_.empty() ? Grid<float>() : decodeTile(readCachedTile(cached)); !heights.empty())
        return heights;

    std::string address = options_.address;
    for (std::size_t index = 0; index < placeholders.size(); ++index)
        address.replace(address.find(placeholders[index]), placeholders[index].size(), numbers[index]);
    Reply reply;
    for (int attempt = 0; attempt < tries; ++attempt) {
        wait(attempt * options_.pause, progress);
        reply = downloader_.get(address, progress);
        if (reply.status == 404)
            return {};
        if (Grid<float> heights = reply.status == 200 ? decodeTile(reply.body) : Grid<float>(); !heights.empty()) {
            if (!folder_.empty())
                writeCachedTile(cached, reply.body);
            return heights;
        }
        if (reply.status / 100 == 4 && reply.status != 429) // a refusal would only be repeated
            break;
    }
    throw Error(address + ": " +
                (reply.unreachable     ? phrase("cannot be reached (%1); is this computer offline?", reply.failure)
                 : reply.status == 0   ? phrase("could not be downloaded (%1)", reply.failure)
                 : reply.status == 200 ? phrase("is damaged, or is not an elevation tile of 256 pixels")
                                       : phrase("the server answered with status %1", reply.status)));
}

} // namespace ridgeline
