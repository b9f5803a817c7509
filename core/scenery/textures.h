#pragma once

#include "core/types/biome.h"

#include <vector>

// The textures of the 3D view. They are generated, tile, and are the same every time. They hold no colour of their own,
// so that one set serves every biome.
namespace ridgeline::scenery {

/// A pixel of a material's texture.
struct MaterialTexel {
    std::uint8_t slopeX = 0; ///< rise over run, from -2 at 0 to 2 at 255
    std::uint8_t slopeY = 0;
    std::uint8_t tone = 0; ///< multiplies the albedo, with 1 at 128. It has the shade of the crevices in it
    std::uint8_t hue = 0;  ///< towards the material's damp colour below 128, and its dry one above
};

/// The layers that follow those of the materials. materials.glsl must have the same numbers.
constexpr int canopyLayer = materialCount;
constexpr int rippleLayer = materialCount + 1;

/// One for each material in their order, then a forest from above and the ripples of water.
[[nodiscard]] std::vector<Grid<MaterialTexel>> makeMaterialTextures();

/// Four independent channels of fractal noise, with a mean of 128 and a standard deviation of 40.
[[nodiscard]] Grid<std::array<std::uint8_t, 4>> makeNoiseTexture();

/// What the parts of a plant are drawn with. plant.frag takes those from `Bark` on for wood.
enum class PlantTexture : std::uint8_t { Needles, Leaves, Frond, Ribs, Bark, Rings };

struct PlantTexel {
    std::uint8_t tone = 0; ///< multiplies the albedo, with 1 at 128
    std::uint8_t opacity = 0;
};

/// One for each `PlantTexture`. A branch grows from the middle of the first row towards the last.
[[nodiscard]] std::vector<Grid<PlantTexel>> makePlantTextures();

} // namespace ridgeline::scenery
