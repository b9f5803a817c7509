#pragma once

#include "core/synthesis/multiscale/level.h"

namespace ridgeline::multiscale {

/// Which parts of the examples a whole level has used where, so that no landform is seen twice in one view.
class Reuse {
public:
    /// Knows of none.
    Reuse() = default;
    explicit Reuse(const Level& level);

    /// Whether another piece near this cell has the first claim to the ground around an origin.
    [[nodiscard]] bool repeats(Origin origin, int x, int y) const;

private:
    [[nodiscard]] int slotOf(Origin origin) const;

    std::span<const LevelSource> levelSources_;
    int tileSide_ = 1;  ///< cells of the level
    int pieceSide_ = 1; ///< likewise
    int tilesAcross_ = 0;
    int width_ = 0;
    Grid<int> claims_; ///< a row for each tile: the first cell in or beside it that uses each slot, or -1
};

} // namespace ridgeline::multiscale
