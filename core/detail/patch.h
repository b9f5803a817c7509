#pragma once

#include "core/detail/detail_options.h"

namespace ridgeline::detail {

/// The size, in a terrain's cells, of a detail patch's piece: about its true size or, if the piece is too coarse for
/// that, one cell for each of its own.
[[nodiscard]] Size placedSize(Size piece, double pieceCellSize, double cellSize);

/// The area that a detail patch covers on a terrain of this size and cell size. It may reach beyond the terrain.
[[nodiscard]] Rect areaOf(const DetailPatch& patch, Size terrain, double cellSize);

/// Replaces the detail of `terrain` with that of a detail patch. `terrain` is the ground under `part`, which is
/// relative to the patch's own area. The blend is feathered, so that the edge keeps its heights.
[[nodiscard]] Grid<float> patched(const HeightField& terrain, const DetailPatch& patch, Rect part);

} // namespace ridgeline::detail
