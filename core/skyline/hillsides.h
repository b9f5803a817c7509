#pragma once

#include "core/skyline/spurs.h"

namespace ridgeline::skyline {

struct HillsideInputs {
    const HeightField& terrain;
    const Plan& plan;
    const Grid<float>& ceiling;
    const HeightField& example;
    bool complete = true; ///< as in `SkylineOptions`
};

/// A displacement with the spurs and gullies that the terrain under it lacks. Where the terrain is rough enough, or is
/// lowered, the displacement stays as it is. The new ground never lies below the old.
///
/// The spurs have the slopes of the example. The finer detail comes from its steepest hillsides, each turned so that
/// its fall line is that of the raised ground.
[[nodiscard]] Grid<float> withHillsides(Grid<float> displacement, const HillsideInputs& inputs, Random random,
                                        const Progress& progress = {});

} // namespace ridgeline::skyline
