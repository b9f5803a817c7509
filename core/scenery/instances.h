#pragma once

#include "core/scenery/surroundings.h"
#include "core/scenery/vec3.h"

// Chooses the props that are worth drawing from a point of view, and the level of detail of each.
namespace ridgeline::scenery {

/// A prop as the graphics card takes it.
struct Instance {
    Vec3 position; ///< metres from the origin of the view
    float size = 1;
    Vec2 facing;
    float hue = 0;
    float breadth = 1; ///< multiplies its width
};

/// A half-space, which holds the points p with dot(normal, p) + offset >= 0. The normal has a length of 1.
struct HalfSpace {
    Vec3 normal;
    float offset = 0;
};

struct InstanceView {
    Vec2 cell;                       ///< of the terrain, at the origin
    float altitude = 0;              ///< metres, of the origin
    float exaggeration = 1;          ///< multiplies the heights of the ground, but not those of the props
    std::array<HalfSpace, 4> bounds; ///< what is in view
    // A prop is drawn while its distance from the origin is less than its size times these.
    float meshReach = 0;    ///< as a full mesh
    float propReach = 0;    ///< at all, unless it is grass or a small stone
    float clutterReach = 0; ///< if it is grass or a small stone
    float range = 0;        ///< metres; props thin out towards it
};

/// The instances of one kind and variant.
struct InstanceBatch {
    std::vector<Instance> near; ///< for the full mesh, the nearest first
    std::vector<Instance> far;  ///< for an impostor or a coarse mesh, roughly the nearest first
};

/// A batch for each variant of each kind, kind by kind.
using Instances = std::array<InstanceBatch, std::size_t{propKindCount} * variantsPerProp>;

[[nodiscard]] Instances selectInstances(const Surroundings& surroundings, const HeightField& terrain,
                                        const InstanceView& view);

} // namespace ridgeline::scenery
