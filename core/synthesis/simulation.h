#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"

#include <array>
#include <string_view>

namespace ridgeline {

enum class Landform { Alpine, Canyon, Hills };
inline constexpr std::array<std::string_view, 3> landformNames{"alpine", "canyon", "hills"};

constexpr int smallestSimulation = 128; ///< cells a side
constexpr int largestSimulation = 2048;

struct SimulationOptions {
    Landform landform = Landform::Alpine;
    int side = 640; ///< cells of 30 m
    std::uint64_t seed = 1;
};

/// Simulated land, with no survey behind it: the balance of uplift against rivers, landslides and creep.
/// Rivers follow the stream power law (Braun and Willett 2013), solved from coarse to fine.
/// @throws Error if the side is out of range; Cancelled
[[nodiscard]] HeightField simulateLand(const SimulationOptions& options, const Progress& progress = {});

} // namespace ridgeline
