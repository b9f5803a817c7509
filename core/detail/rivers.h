#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"

namespace ridgeline::detail {

/// How far `keepRiversOpen` reads around a cell, in cells of the base: `catchmentReach` in the base itself, and
/// `cutReach` in the fine terrain.
constexpr int catchmentReach = 24;
constexpr int cutReach = 12;

/// Breaches the dams that added detail has put across the rivers of the base. A cell of the base is `factor` fine cells
/// wide.
void keepRiversOpen(Grid<float>& fine, const HeightField& base, int factor, const Progress& progress = {});

} // namespace ridgeline::detail
