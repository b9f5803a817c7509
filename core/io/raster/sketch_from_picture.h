#pragma once

#include "core/io/raster/picture_file.h"
#include "core/types/sketch.h"

namespace ridgeline {

/// The grey level of a sketch's background unless the picture shows otherwise.
constexpr int midGrey = 128;

/// Estimates a grey picture's background level and measures the paint against it. Grain and compression noise become 0.
[[nodiscard]] Sketch sketchFromPicture(const Grid<std::uint8_t>& grey, Compression compression);

/// Makes a sketch from paint on a transparent background, which stands for mid grey. `opacity` runs from 0 to 1.
[[nodiscard]] Sketch sketchFromLayer(const Grid<std::uint8_t>& grey, const Grid<float>& opacity);

} // namespace ridgeline
