#pragma once

#include "core/detail/block_index.h"
#include "core/grid/progress.h"
#include "core/grid/random.h"

#include <functional>

namespace ridgeline::detail {

struct QuiltOptions {
    int levels = 1; ///< levels of detail to add; the block indices must have as many
    float strength = 1;
    bool keepsVariance = true; ///< preserves variance where blocks overlap, which a plain blend would reduce
    Random random{1};
    Step origin; ///< the base's offset in the whole map, if it is a window; x and y must be even
};

/// Returns the block index of the example to use at a point, given in the cells of the whole map.
using BlockIndexAt = std::function<const BlockIndex&(Vec2 cell)>;

/// How far, in cells of the base, `quiltDetail` reads around a cell.
constexpr int quiltReach = blockSide;

/// Matches each block of a terrain to a block of an example, and blends the matches' details together, in metres on the
/// finer cells. A block's detail is scaled by how much steeper or gentler it is than its match, so level ground gets
/// none.
[[nodiscard]] Grid<float> quiltDetail(const HeightField& base, const BlockIndexAt& blockIndexAt,
                                      const QuiltOptions& options, const Progress& progress = {});

} // namespace ridgeline::detail
