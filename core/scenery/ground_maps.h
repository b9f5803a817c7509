#pragma once

#include "core/graphics/surface_map.h"
#include "core/surface/material_maps.h"

namespace ridgeline::scenery {

/// The weights of four materials.
using SplatTexel = std::array<std::uint8_t, 4>;

/// The weights of all materials. That of roads is what the others leave.
[[nodiscard]] surface::MaterialWeights weightsOf(const SplatTexel& first, const SplatTexel& second);

/// How wet a cell is.
struct WaterTexel {
    /// 128 on the shore line, and more in the water. For a depth d in metres it is 127.5 (1 + d / (|d| + 1.2)), which
    /// keeps centimetres at the shore.
    std::uint8_t depth = 0;
    std::uint8_t river = 0;   ///< the share of it that a river covers, if that is too narrow for `depth` to show
    std::uint8_t foam = 0;    ///< how much of a river is white water
    std::uint8_t dryness = 0; ///< from the materials' damp colours to their dry ones
};

/// What the 3D view shades some ground with. Each grid is stretched over that ground.
struct GroundMaps {
    Grid<SurfaceTexel> form;
    std::array<Grid<SplatTexel>, 2> splat;
    Grid<WaterTexel> water;
};

/// Some of the terrain's heights, with a shelving bed in place of the level surface of its sea and lakes.
[[nodiscard]] Grid<float> bedHeightsOf(const surface::Surface& surface, Rect cells);

/// The ground and the water on it.
struct CoveredGround {
    Grid<float> heights; ///< metres, of the water where there is any
    GroundMaps maps;     ///< without its `form`
};

/// Whether the rivers' beds are in a grid of heights, so that their depth can be read from it.
enum class RiverBeds { Unknown, Cut };

/// Works out what covers each cell of a window, whose heights are those under any water.
/// @throws Cancelled
[[nodiscard]] CoveredGround coverGround(const surface::Surface& surface, const surface::GroundWindow& ground,
                                        RiverBeds beds, const Progress& progress);

/// The maps of a whole terrain, whose slopes are multiplied by `exaggeration`. A large one is reduced for all but its
/// form.
/// @throws Cancelled
[[nodiscard]] GroundMaps mapWholeGround(const surface::Surface& surface, float exaggeration, const Progress& progress);

/// What to multiply the materials' colours by to give them the broad colour of a photograph of the same ground. Each
/// byte b stands for a factor of (b / 128)².
[[nodiscard]] Grid<Rgb> tintTowards(const Grid<Rgb>& photograph, const GroundMaps& maps, const Biome& biome,
                                    float groundWidth);

/// A photograph is exposed for a screen, and is this much brighter than the true albedo. ground.frag has the same.
constexpr float photographExposure = 1.6F;

} // namespace ridgeline::scenery
