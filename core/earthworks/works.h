#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/types/earthworks.h"
#include "core/types/rivers.h"

#include <span>

namespace ridgeline {

struct WorksOptions {
    Mask water;                           ///< the terrain's sea and level lakes; may be empty
    const RiverNetwork* rivers = nullptr; ///< whose lakes roads keep out of, and whose rivers they bridge; may be null
};

/// Levels the pads in a terrain, and then builds the roads, each on the ground that those before it left. A route that
/// has no way gets a road with no points, and changes nothing. The same inputs give the same bytes.
/// @throws Error if a pad or a route is past its limits; Cancelled
[[nodiscard]] Works buildWorks(HeightField& terrain, std::span<const Pad> pads, std::span<const Route> routes,
                               const WorksOptions& options = {}, const Progress& progress = {});

/// A line for each road that has no way, which says why.
[[nodiscard]] std::vector<std::string> notesOf(const Works& works);

/// The length of a road in metres, on a map of this size in metres.
[[nodiscard]] float lengthOf(const Road& road, Vec2 ground);

/// The first and the last point of each of a road's bridges.
[[nodiscard]] std::vector<std::pair<int, int>> bridgesOf(const Road& road);

} // namespace ridgeline
