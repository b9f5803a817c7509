#pragma once

#include "core/grid/progress.h"
#include "core/skyline/candidates.h"
#include "core/skyline/crest.h"

#include <string>

namespace ridgeline::skyline {

/// A stroke that is yet to be placed, with the curves that its crest could take.
struct StrokeCandidates {
    Crest crest;                       ///< with no distances yet
    std::vector<Candidate> candidates; ///< the cheapest first
    bool distanceIsFixed = false;      ///< the artist chose the only candidate, so other strokes give way first
    Random random{0};
};

struct Placement {
    Crest crest; ///< with no distances if it has to be left out
    bool matched = false;
    std::string note;
};

/// Gives each stroke a candidate, so that none shares a feature, each view's depth order is kept, and no crest blocks a
/// stroke of another view. The strokes must come view by view, and from front to back in each.
///
/// A stroke that can take none of its candidates goes half way between its neighbours in depth, as in the paper, or as
/// near to that as clears the other views. If there is no such place it is left out, with a note that names what is in
/// its way.
[[nodiscard]] std::vector<Placement> placeStrokes(std::span<const StrokeCandidates> strokes,
                                                  std::span<const PolarCamera> cameras, const PlacementTerrain& ground,
                                                  const Progress& progress = {});

} // namespace ridgeline::skyline
