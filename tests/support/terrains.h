#pragma once

#include "core/grid/height_field.h"
#include "core/grid/random.h"

#include <filesystem>
#include <optional>

namespace ridgeline::testing {

/// Independent values in [-1, 1).
[[nodiscard]] Grid<float> whiteNoise(Size size, std::uint64_t seed);

/// Simulated hills on 30 m cells, with a few hundred metres of relief: enough like land to serve as a style.
[[nodiscard]] HeightField simulatedHills(Size size, std::uint64_t seed);

/// Some cells of a grid of this size, at least one.
[[nodiscard]] Rect randomWindow(Size size, Random random);

/// The largest difference between two grids of one size.
[[nodiscard]] float largestDifference(const Grid<float>& a, const Grid<float>& b);

/// A file in the folder of real data that RIDGELINE_TEST_DATA names, or nothing if it is not set.
[[nodiscard]] std::optional<std::filesystem::path> realData(const std::filesystem::path& file);

} // namespace ridgeline::testing
