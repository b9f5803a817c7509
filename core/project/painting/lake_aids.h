#pragma once

#include "core/grid/progress.h"
#include "core/project/project.h"

// What an editor needs to know while a lake is being placed. Depths are in metres.
namespace ridgeline {

/// The terrain before its dams were raised. The project must have its `beforeDrainage`.
[[nodiscard]] HeightField groundUnderDams(const Project& project, const Progress& progress);

/// A depth that makes a modest lake of the valley at a place.
[[nodiscard]] float usualLakeDepthOn(const HeightField& terrain, Vec2 place);

/// The depth at which the lake behind a dam is level with the ground at `shore`.
[[nodiscard]] float depthToReach(const HeightField& terrain, Vec2 dam, Vec2 shore);

/// The cells that a lake would cover, as full paint.
[[nodiscard]] Sketch floodOf(const HeightField& terrain, const DrawnLake& lake);

} // namespace ridgeline
