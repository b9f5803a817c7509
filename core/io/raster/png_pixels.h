#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"

namespace ridgeline {

/// Pixels as they lie in memory.
struct PixelRows {
    const std::uint8_t* first = nullptr;
    Size size;
    int pixelBytes = 1;
    int sampleBytes = 1; ///< with 2, in this machine's byte order
};

/// The contents of a PNG's IDAT chunks. libpng would compress them on one core. Here each strip of rows is a block of
/// its own in one zlib stream, so all cores can, and the bytes do not depend on how many there are.
[[nodiscard]] std::vector<std::vector<std::uint8_t>> compressPngPixels(const PixelRows& pixels,
                                                                       const Progress& progress);

} // namespace ridgeline
