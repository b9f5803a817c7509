#pragma once

#include "core/io/export/mesh.h"
#include "core/surface/plants.h"

// Plain models of a few dozen triangles, which show where plants stand until the artist swaps in their own.
namespace ridgeline::exporting {

struct ModelPart {
    Mesh mesh;
    Rgb colour;
};

/// It stands on the origin, at the size in metres that a plant has at a scale of 1.
using StandIn = std::vector<ModelPart>;

/// One for each `PlantKind`. The tree is of the biome's commoner species.
[[nodiscard]] std::array<StandIn, surface::plantKindNames.size()> standInsFor(const Biome& biome);

} // namespace ridgeline::exporting
