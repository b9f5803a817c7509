#pragma once

#include "core/io/raster/picture_file.h"
#include "core/types/sketch.h"

namespace ridgeline {

/// The grey of a sketch's ground unless the picture shows otherwise.
constexpr int midGrey = 128;

/// Finds a grey picture's ground and measures the paint against it. Grain and compression noise become 0.
[[nodiscard]] Sketch sketchFromPicture(const Grid<std::uint8_t>& grey, Compression compression);

/// The same for paint on a transparent ground, which stands for mid grey. `opacity` runs from 0 to 1.
[[nodiscard]] Sketch sketchFromLayer(const Grid<std::uint8_t>& grey, const Grid<float>& opacity);

} // namespace ridgeline
