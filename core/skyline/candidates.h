#pragma once

#include "core/grid/random.h"
#include "core/skyline/panorama.h"

namespace ridgeline::skyline {

/// A curve on the map along which a stroke's crest could lie.
struct Candidate {
    int feature = -1;       ///< the index of the view's feature that it follows, or -1 for none
    ColumnValues distances; ///< cells from the eye, in each of the stroke's columns
    float cost = 0;
};

/// The terrain that a stroke's candidates are judged against.
struct PlacementTerrain {
    const Grid<float>& heights;
    const Grid<float>& toHeld; ///< cells to the nearest ground that must not move, on a grid reduced by `factor`
    int factor = 1;
};

/// The steepest slope that moving a crest onto its stroke would add between the crest and ground that must not move.
/// Infinite if the crest is outside the camera's `crestRange`.
[[nodiscard]] float strainOf(const ColumnValues& slopes, const ColumnValues& distances, const PolarCamera& camera,
                             const PlacementTerrain& ground);

/// The largest `strainOf` that is accepted. With more, a crest would stand on a wall or in a pit.
constexpr float mostStrain = 0.7F;

/// The paper's priority list: the features that could become a stroke's crest, each extended to the stroke's whole
/// length, the cheapest first.
///
/// The cost is the paper's, a sum of four terms: how unlike the stroke the feature looks, how far the ground must move,
/// how coarse its cells look, and how much it had to be extended. The first two are relative to the median candidate's.
/// The ground to move includes whatever would hide the stroke, and with `underSky` whatever shows above it from behind.
/// A further term penalises running over cliffs that the stroke does not have.
[[nodiscard]] std::vector<Candidate> priorityList(const ColumnValues& slopes, bool underSky,
                                                  std::span<const ColumnValues> features, const Panorama& panorama,
                                                  const PolarCamera& camera, const PlacementTerrain& ground);

/// A curve at this mean distance that winds as a ridge does, for a stroke that has no feature. It stays on the map.
[[nodiscard]] ColumnValues freeCurve(const ColumnValues& slopes, float distance, const PolarCamera& camera,
                                     Random random);

} // namespace ridgeline::skyline
