#pragma once

#include "core/grid/gradient.h"
#include "core/surface/surface.h"
#include "core/types/place.h"

namespace ridgeline::surface {

/// Some heights of a surface's land, at any resolution.
struct GroundWindow {
    const Grid<float>& heights; ///< metres
    Rect area;                  ///< the cells that `heights` has
    Size whole;                 ///< the cells of the whole map
    Vec2 cellSize;              ///< metres

    /// All of a terrain.
    [[nodiscard]] static GroundWindow of(const HeightField& terrain)
    {
        const auto side = static_cast<float>(terrain.cellSize);
        return {terrain.heights, terrain.heights.bounds(), terrain.heights.size(), {side, side}};
    }

    /// The ground at a cell of the whole map, which must lie in the area.
    [[nodiscard]] GroundPoint at(int x, int y) const
    {
        const Vec2 rise = riseAt(heights, x - area.left, y - area.top);
        return {toPlace(cellCentre(x, y), whole), heights(x - area.left, y - area.top),
                length({rise.x / cellSize.x, rise.y / cellSize.y}), cellSize.x};
    }
};

/// How much of a cell each material covers. They add up to 255.
using MaterialWeights = std::array<std::uint8_t, materialCount>;

[[nodiscard]] MaterialWeights quantisedWeights(const Cover& cover);

/// The colour of the ground in sRGB, without light or shade.
[[nodiscard]] Rgb albedoOf(const Cover& cover, const Biome& biome);

// These map some cells of a window. A cell has the same value in every window that also has its neighbours.
/// @throws Cancelled
[[nodiscard]] Grid<MaterialWeights> mapMaterials(const Surface& surface, const GroundWindow& ground, Rect cells,
                                                 const Progress& progress = {});
/// @throws Cancelled
[[nodiscard]] Grid<Rgb> mapAlbedo(const Surface& surface, const GroundWindow& ground, Rect cells,
                                  const Progress& progress = {});

} // namespace ridgeline::surface
