#pragma once

#include "core/synthesis/catchments/piece.h"
#include "core/synthesis/catchments/source.h"
#include "core/synthesis/patch/canvas.h"

namespace ridgeline::catchments {

/// Copies pieces to the empty cells of a canvas at full resolution, and joins them by their gradients. Where two
/// overlap the lower one shows. Forms that are wider than a blur of `guideReach` cells remain those of the canvas's
/// guide.
[[nodiscard]] patch::Canvas paintPieces(const patch::Canvas& canvas, std::span<const Piece> pieces,
                                        const Source& source, float guideReach, const Progress& progress = {});

} // namespace ridgeline::catchments
