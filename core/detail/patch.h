#pragma once

#include "core/detail/detail_options.h"

namespace ridgeline::detail {

/// How many of a terrain's cells a piece covers: about its true size, or one for each of its own if it is too coarse.
[[nodiscard]] Size placedSize(Size piece, double pieceCellSize, double cellSize);

/// The cells that a patch covers on a terrain of this size and cell size. They may reach beyond it.
[[nodiscard]] Rect areaOf(const DetailPatch& patch, Size terrain, double cellSize);

/// The ground under `part` of a patch's own area, with the patch's detail in place of its own. The edge keeps its
/// heights.
[[nodiscard]] Grid<float> patched(const HeightField& terrain, const DetailPatch& patch, Rect part);

} // namespace ridgeline::detail
