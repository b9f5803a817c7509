#pragma once

#include "core/synthesis/multiscale/level.h"

namespace ridgeline::multiscale {

/// Which parts of the examples a whole level has used where, so that no landform is seen twice in one view.
class Reuse {
public:
    /// Records no uses, so nothing counts as a repeat.
    Reuse() = default;
    explicit Reuse(const Level& level);

    /// Whether a different piece near this cell already uses the example's ground around `origin`. Of two such pieces,
    /// the first in row order does not count as the repeat.
    [[nodiscard]] bool repeats(Origin origin, int x, int y) const;

private:
    [[nodiscard]] int slotOf(Origin origin) const;

    std::span<const LevelSource> levelSources_;
    int tileSide_ = 1;  ///< cells of the level along a tile of `claims_`
    int pieceSide_ = 1; ///< cells of the level within which two uses count as one piece
    int tilesAcross_ = 0;
    int width_ = 0;
    Grid<int> claims_; ///< a row for each tile: the first cell in or beside it that uses each slot, or -1
};

} // namespace ridgeline::multiscale
