#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"

#include <array>
#include <string_view>

namespace ridgeline {

enum class Landform { Alpine, Canyon, Hills, Glacial, Volcanic, Desert };
inline constexpr std::array<std::string_view, 6> landformNames{"alpine",  "canyon",   "hills",
                                                               "glacial", "volcanic", "desert"};

constexpr int smallestSimulation = 128; ///< cells a side
constexpr int largestSimulation = 2048;

struct SimulationOptions {
    Landform landform = Landform::Alpine;
    int side = 640; ///< cells of 30 m
    std::uint64_t seed = 1;
};

/// Simulated land, with no survey behind it: uplift and eruptions, worn by rivers, ice, landslides and creep.
/// All of it drains to the edges, and none of it is level enough to be taken for water.
/// @throws Error if the side is out of range; Cancelled
[[nodiscard]] HeightField simulateLand(const SimulationOptions& options, const Progress& progress = {});

} // namespace ridgeline
