#pragma once

#include "core/grid/height_field.h"
#include "core/types/rivers.h"
#include "core/types/sketch.h"

// What an editor needs to know while a lake is being placed. Depths are in metres.
namespace ridgeline {

/// A depth that makes a modest lake of the valley at a place.
[[nodiscard]] float usualLakeDepthOn(const HeightField& terrain, Vec2 place);

/// The depth at which the lake behind a dam is level with the ground at `shore`.
[[nodiscard]] float depthToReach(const HeightField& terrain, Vec2 dam, Vec2 shore);

/// The cells that a lake would cover, as full paint.
[[nodiscard]] Sketch floodOf(const HeightField& terrain, const DrawnLake& lake);

} // namespace ridgeline
