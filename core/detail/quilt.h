#pragma once

#include "core/detail/block_index.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"

#include <functional>

namespace ridgeline::detail {

struct QuiltOptions {
    int levels = 1; ///< as in the catalogues
    float strength = 1;
    bool keepsVariance = true; ///< where blocks overlap. A plain blend of unlike details is weaker than either
    Random random{1};
    Step origin; ///< of the base on the whole map, if it is a window. Both must be even
};

/// Which catalogue serves at a place, in the cells of the whole map.
using BlockIndexAt = std::function<const BlockIndex&(Vec2 cell)>;

/// Cells of the base over which a quilt looks at it.
constexpr int quiltReach = blockSide;

/// Matches each block of a terrain to one of an example, and sews their details together, in metres on the finer cells.
/// A block's detail is scaled by how much steeper or gentler it is than its match, so level ground gets none.
[[nodiscard]] Grid<float> quiltDetail(const HeightField& base, const BlockIndexAt& catalogueAt,
                                      const QuiltOptions& options, const Progress& progress = {});

} // namespace ridgeline::detail
