#pragma once

#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"
#include "core/rivers/polyline.h"

#include <functional>
#include <optional>

namespace ridgeline::rivers {

/// The gradient that a new river bed is given where the land has less, as fall over run.
constexpr float leastFall = 0.001F;

struct WayOutQuery {
    int start = 0;                        ///< a cell
    float level = 0;                      ///< metres, at which the water stands there
    std::function<bool(int cell)> isOpen; ///< whether the cell can be cut down to that level
    std::function<bool(int cell)> isExit; ///< whether water at that level runs on from the cell by itself
    float mostCost = 1e30F;
    std::function<float(int cell)> hardness; ///< multiplies the cost of cutting a cell; null for 1
};

struct WayOut {
    Polyline line;  ///< in cells, from the start to an exit or the edge of the map
    float cost = 0; ///< about the earth that a valley along it removes, in metres times cells
};

/// The way along which standing water is let out with the least digging, by Dijkstra's search, as in Lindsay,
/// "Efficient hybrid breaching-filling sink removal methods", 2016. It finds gaps, and goes round the end of a ridge
/// where that costs less. There is none if every way is closed or costs too much.
[[nodiscard]] std::optional<WayOut> cheapestWayOut(const HeightField& terrain, const WayOutQuery& query, Random random,
                                                   const Progress& progress);

} // namespace ridgeline::rivers
