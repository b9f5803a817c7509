#pragma once

#include "core/grid/geometry.h"

#include <cstdint>

namespace ridgeline {

constexpr int smallestSide = 64;  ///< cells
constexpr int largestSide = 4097; ///< cells
constexpr int smallestPatch = 16; ///< cells
constexpr int largestPatch = 192; ///< cells
constexpr int mostShorePlay = 40; ///< cells

/// What becomes of ground that water cannot leave.
enum class Hollows {
    Drain, ///< valleys are opened until they reach the edge of the map, or a basin that the sketch closes
    Keep,
};

struct LayoutOptions {
    Size size{1024, 1024}; ///< each side from smallestSide to largestSide
    std::uint64_t seed = 1;
    Hollows hollows = Hollows::Drain;
    int patchSize = 0;  ///< cells across, from smallestPatch to largestPatch; 0 chooses it from the example
    bool wrap = false;  ///< makes a terrain that tiles
    int shorePlay = 20; ///< cells by which a shore may stray from where it was painted, up to mostShorePlay

    friend bool operator==(const LayoutOptions&, const LayoutOptions&) = default;
};

/// @throws Error if an option is past its limit
void validate(const LayoutOptions& options);

} // namespace ridgeline
