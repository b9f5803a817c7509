#pragma once

#include "core/grid/random.h"
#include "core/skyline/panorama.h"

namespace ridgeline::skyline {

/// A place that a stroke could take.
struct Candidate {
    int feature = -1;       ///< its index among the view's, or -1 for none
    ColumnValues distances; ///< cells, in each of the stroke's columns
    float cost = 0;
};

/// What a stroke's candidates are judged against.
struct Ground {
    const Grid<float>& heights;
    const Grid<float>& toHeld; ///< cells to the nearest ground that must not move, on a grid reduced by `factor`
    int factor = 1;
};

/// The steepest slope that moving a crest would add, between it and ground that is held. Infinite if it is off the map.
[[nodiscard]] float strainOf(const ColumnValues& slopes, const ColumnValues& distances, const PolarCamera& camera,
                             const Ground& ground);

/// Beyond this strain, a crest would stand on a wall or in a pit.
constexpr float mostStrain = 0.7F;

/// The features that could become a stroke, each carried on to its whole length, the cheapest first.
///
/// The cost is the paper's: how unlike the stroke the feature looks, how far the ground must move, how coarse its cells
/// look, and how much had to be added to it. The ground to move includes whatever would hide the stroke, and with
/// `underSky` whatever stands above it behind. The first two are measured against the median candidate's.
/// A feature also pays for running over cliffs that the stroke does not have.
[[nodiscard]] std::vector<Candidate> priorityList(const ColumnValues& slopes, bool underSky,
                                                  std::span<const ColumnValues> features, const Panorama& panorama,
                                                  const PolarCamera& camera, const Ground& ground);

/// A curve at this mean distance that winds as a ridge does, for a stroke that has no feature. It stays on the map.
[[nodiscard]] ColumnValues freeCurve(const ColumnValues& slopes, float distance, const PolarCamera& camera,
                                     Random random);

} // namespace ridgeline::skyline
