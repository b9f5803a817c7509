#pragma once

#include "core/scenery/vec3.h"
#include "core/types/biome.h"

#include <vector>

// The meshes of plants and stones. Each stands on the origin, and a seed gives another of the same kind.
namespace ridgeline::scenery {

struct MeshVertex {
    Vec3 position;
    Vec3 normal;        ///< of the form that it is part of: that of a leaf points out of the crown
    Vec2 texel;         ///< from 0 to 1 across its texture
    float texture = 0;  ///< a `PlantTexture`
    float openness = 1; ///< the share of the sky that it sees
};

struct Mesh {
    std::vector<MeshVertex> vertices;
    std::vector<std::uint16_t> indices; ///< three for each triangle, anticlockwise

    /// How far it reaches from the vertical through the origin.
    [[nodiscard]] float radius() const;
};

/// A tree of height 1.
[[nodiscard]] Mesh treeMesh(TreeShape shape, int seed);
/// A shrub of height 1.
[[nodiscard]] Mesh shrubMesh(int seed);
/// A fern of height 1.
[[nodiscard]] Mesh fernMesh(int seed);
/// A tuft of grass of height 1, with so many flowers. The vertices of their petals have a `texel.y` of 1.
[[nodiscard]] Mesh tuftMesh(int seed, int flowers);
/// A stone about 1 across, partly below the ground. It has 12 triangles for the square of `divisions`.
[[nodiscard]] Mesh stoneMesh(int seed, int divisions);

} // namespace ridgeline::scenery
