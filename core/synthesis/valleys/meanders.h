#pragma once

#include "core/synthesis/strokes/strokes.h"

namespace ridgeline {

/// The height change that swings each sketched valley from side to side within its stroke. The walls move with the
/// floor, so the spurs of the two sides interlock. One cell of `heights` is `cell` terrain cells wide.
[[nodiscard]] Grid<float> changeToMeander(const Grid<float>& heights, int cell, const Strokes& strokes, Random random);

} // namespace ridgeline
