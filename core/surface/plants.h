#pragma once

#include "core/surface/surface.h"

namespace ridgeline::surface {

enum class PlantKind : std::uint8_t { Tree, Shrub, Boulder };
inline constexpr std::array<std::string_view, 3> plantKindNames{"tree", "shrub", "boulder"};

/// Metres. The map is divided into square plots of this side, and each holds one plant at most.
constexpr float plotSide = 4;

struct Plant {
    Vec2 place;      ///< shares of the map's width and height
    float scale = 1; ///< against the usual size of its kind
    float turn = 0;  ///< degrees clockwise, from 0 to 360
    PlantKind kind = PlantKind::Tree;
    bool upland = false; ///< whether a tree is of the biome's upland species

    friend bool operator==(const Plant&, const Plant&) = default;
};

/// How many plots a surface has across and down.
[[nodiscard]] Size plotsOf(const Surface& surface);

/// The plants of some plots, row by row. Each depends on its plot alone, so those of any windows add up to those of the
/// whole. None stands in water, on a cliff, or on a road or a pad. With a `thinning` above 1, only one plot is tried in
/// each square of so many a side.
/// @throws Cancelled
[[nodiscard]] std::vector<Plant> scatterPlants(const Surface& surface, Rect plots, int thinning = 1,
                                               const Progress& progress = {});

} // namespace ridgeline::surface
