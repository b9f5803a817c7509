#pragma once

#include "core/grid/random.h"
#include "core/synthesis/catchments/mosaic.h"

namespace ridgeline::catchments {

/// A fairly straight stretch of a trunk valley, from its mouth up to its head.
using Reach = std::vector<FlowTree::Node>;

/// Divides into reaches the streams through the cells that `valleys` marks, and all that is downstream of them. Each
/// comes after the one that it runs into, and has at most `longest` cells.
[[nodiscard]] std::vector<Reach> findReaches(const FlowTree& tree, const Mask& valleys, int longest);

/// Marks the plots along each reach as its own.
void reserveTrunks(Grid<Plot>& plots, std::span<const Reach> reaches);

/// Lays a stretch of one of the example's rivers along each reach, with the side valleys that fit.
void layTrunks(Mosaic& mosaic, std::span<const Reach> reaches, Random random, const Progress& progress = {});

} // namespace ridgeline::catchments
