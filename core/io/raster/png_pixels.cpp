#include "core/io/raster/png_pixels.h"

#include "core/grid/parallel.h"
#include "core/io/files/deflate.h"

#include <zlib.h>

#include <bit>

namespace ridgeline {
namespace {

using Bytes = std::vector<std::uint8_t>;

constexpr int stripBytes = 1 << 18;
constexpr std::uint8_t paethFilter = 4;

/// PNG's Paeth predictor: of the three neighbours, the one nearest to left + above - corner.
std::uint8_t paethPredictor(std::int16_t left, std::int16_t above, std::int16_t corner)
{
    const auto toLeft = static_cast<std::int16_t>(std::abs(above - corner));
    const auto toAbove = static_cast<std::int16_t>(std::abs(left - corner));
    const auto toCorner = static_cast<std::int16_t>(std::abs(left + above - 2 * corner));
    return static_cast<std::uint8_t>(toLeft <= std::min(toAbove, toCorner) ? left
                                     : toAbove <= toCorner                 ? above
                                                                           : corner);
}

Bytes filterRows(const PixelRows& pixels, int top, int bottom)
{
    const int step = pixels.pixelBytes;
    const std::ptrdiff_t length = std::ptrdiff_t{pixels.size.width} * step;
    const Bytes blank(length);
    Bytes filtered((length + 1) * (bottom - top));
    for (int y = top; y < bottom; ++y) {
        const std::uint8_t* row = pixels.first + y * length;
        const std::uint8_t* above = y > 0 ? row - length : blank.data();
        std::uint8_t* out = filtered.data() + (y - top) * (length + 1);
        *out++ = paethFilter;
        for (int at = 0; at < step; ++at)
            out[at] = row[at] - above[at];
        for (std::ptrdiff_t at = step; at < length; ++at)
            out[at] = row[at] - paethPredictor(row[at - step], above[at], above[at - step]);
        if (pixels.sampleBytes == 2 && std::endian::native == std::endian::little)
            for (std::ptrdiff_t at = 0; at < length; at += 2)
                std::swap(out[at], out[at + 1]);
    }
    return filtered;
}

} // namespace

std::vector<Bytes> compressPngPixels(const PixelRows& pixels, const Progress& progress)
{
    const int rows = std::max(1, stripBytes / (pixels.size.width * pixels.pixelBytes));
    const int count = (pixels.size.height + rows - 1) / rows;
    std::vector<Bytes> strips(count);
    std::vector<std::pair<uLong, z_off_t>> checksums(count); // each with its length
    parallelFor(count, [&](int strip) {
        progress.checkCancelled();
        const Bytes plain = filterRows(pixels, strip * rows, std::min((strip + 1) * rows, pixels.size.height));
        checksums[strip] = {adler32(1, plain.data(), plain.size()), plain.size()};
        // Terrain is too noisy for a full search for matches to pay.
        strips[strip] = deflateBlock(plain, DeflateSearch::Runs, strip == count - 1);
    });
    uLong checksum = 1;
    for (const auto& [own, length] : checksums)
        checksum = adler32_combine(checksum, own, length);
    strips.front().insert(strips.front().begin(), {0x78, 0x01}); // zlib header: deflate, 32 KiB window
    for (const unsigned shift : {24U, 16U, 8U, 0U})
        strips.back().push_back(static_cast<std::uint8_t>(checksum >> shift));
    progress.report(1);
    return strips;
}

} // namespace ridgeline
