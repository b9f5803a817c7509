#pragma once

#include "core/io/read_elevation.h"

// Surveys that go on under the sea. Every stage knows water by its level surface, so a sea floor is taken out of the
// terrain before they work on it, and put back as it is exported.
namespace ridgeline {

/// Whether a survey's ground below 0 m looks like a sea floor: it reaches the edge of the map, there is land above it,
/// and it is not in one of the Earth's dry basins below sea level.
[[nodiscard]] bool hasSeaFloor(const Elevation& survey);

/// Gives a survey a sea at 0 m and a note that says so, if it `hasSeaFloor`.
void assumeSea(Elevation& survey);

/// Metres from the surface of a survey's sea down to its floor, and 0 on land. The sea is the ground below its level
/// that is connected to the edge of the map. Empty if there is none.
[[nodiscard]] Grid<float> seaDepthsOf(const Elevation& survey);

/// A survey's terrain with the level surface of its sea in place of the floor.
[[nodiscard]] HeightField levelSea(const Elevation& survey);

} // namespace ridgeline
