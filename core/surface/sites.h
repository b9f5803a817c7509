#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/grid/statistics.h"
#include "core/types/rivers.h"

#include <optional>

namespace ridgeline::surface {

/// What the land around a place means for what lies and grows there.
struct Site {
    float moisture = 0;   ///< from -1 on the driest ground to 1 on the dampest
    float waterside = 0;  ///< 1 beside a river or a lake, and 0 a few widths away
    float talus = 0;      ///< from 0 to 1: how much falls here from the cliffs above
    float hollow = 0;     ///< positive in hollows and negative on crests; about 1 in a usual one
    float sun = 0;        ///< from -1 on steep slopes that face north to 1 on those that face south
    float shore = 0;      ///< metres to the shore of the nearest sea or lake; negative in the water
    float waterLevel = 0; ///< metres, of that sea or lake
    float sea = 0;        ///< 1 if that is the sea, and 0 if it is a lake
};

/// The sites of a whole map, on cells that are few enough to be made again after every edit.
struct SiteMap {
    Grid<Site> sites; ///< stretched over the map
    Range land;       ///< metres: the heights of the land, without the odd pit or spike
    /// Metres. Set if the sea lies all around the map, so that it can be carried on to the horizon.
    std::optional<float> oceanLevel;
};

struct SiteOptions {
    float cliffSlope = 1; ///< rise over run, on the terrain's cells
    bool wraps = false;
};

/// `flooded` has the surface of its sea and lakes, which `water` marks. That may be empty, and `rivers` null.
/// Moisture is the rank of the topographic wetness index (Beven and Kirkby 1979).
[[nodiscard]] SiteMap surveySites(const HeightField& flooded, const Mask& water, const RiverNetwork* rivers,
                                  const SiteOptions& options, const Progress& progress);

} // namespace ridgeline::surface
