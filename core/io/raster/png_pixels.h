#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"

namespace ridgeline {

/// Pixels as they lie in memory.
struct PixelRows {
    const std::uint8_t* first = nullptr;
    Size size;
    int pixelBytes = 1;
    int sampleBytes = 1; ///< bytes per channel; 16-bit samples are in this machine's byte order
};

/// Filters and compresses pixels into the contents of a PNG's IDAT chunks. libpng would use one core. Here each strip
/// of rows is deflated independently within one zlib stream, so strips run in parallel, and the bytes do not depend on
/// the number of cores.
[[nodiscard]] std::vector<std::vector<std::uint8_t>> compressPngPixels(const PixelRows& pixels,
                                                                       const Progress& progress);

} // namespace ridgeline
