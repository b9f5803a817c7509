#pragma once

#include "core/detail/detail.h"

// Which of a design's examples serve, and how well.
namespace ridgeline::detail {

/// The number of the example that serves at a place.
[[nodiscard]] int exampleAt(const DetailDesign& design, Vec2 place);

/// The numbers of the examples that serve anywhere.
/// @throws Error if there is none, or one is too small
[[nodiscard]] std::vector<int> examplesInUse(const DetailDesign& design);

} // namespace ridgeline::detail
