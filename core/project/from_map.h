#pragma once

#include "core/drawings/drawn_map.h"
#include "core/project/project.h"

namespace ridgeline {

/// Cells by which a shore may stray from a map's coast, which was drawn with more care than a brush of water is used.
constexpr int shorePlayOfMaps = 8;

/// The size of the sketch and the water for a map: its own, within limits.
[[nodiscard]] Size sizeOfLayers(Size picture);

/// Gives a project the strokes, the water and the rivers of a map, with its picture underneath for tracing.
void takeMap(Project& project, const Grid<Rgb>& picture, const MapLayers& layers);

} // namespace ridgeline
