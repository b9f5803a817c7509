#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"

namespace ridgeline::detail {

/// Cells of the base over which `keepRiversOpen` looks at the base, and at the fine ground.
constexpr int catchmentReach = 24;
constexpr int cutReach = 12;

/// Cuts through whatever detail has put across the rivers of its base, each of whose cells is `factor` of its own wide.
void keepRiversOpen(Grid<float>& fine, const HeightField& base, int factor, const Progress& progress = {});

} // namespace ridgeline::detail
