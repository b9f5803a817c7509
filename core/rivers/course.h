#pragma once

#include "core/grid/height_field.h"
#include "core/grid/random.h"
#include "core/types/rivers.h"

namespace ridgeline::rivers {

/// How many points of a course there are to each cell of a map.
[[nodiscard]] int pointsPerCell(Size map);

/// Turns a chain of cell centres into the course of a river: smooth within the valley's floor, winding where that is
/// flat, and in steps and pools where it is steep, after Peytavie and others, "Procedural riverscapes", 2019. Its ends
/// stay, and its level never rises. Each point depends only on the part of the chain near it, so an edit upstream does
/// not move the bends downstream.
[[nodiscard]] std::vector<RiverPoint> shapeCourse(std::vector<RiverPoint> chain, const HeightField& terrain, Beds beds,
                                                  Random random);

} // namespace ridgeline::rivers
