#pragma once

#include "core/skyline/plan.h"

namespace ridgeline::skyline {

/// Works out the broad displacement that brings a terrain's crests to their strokes, by diffusing it from them on a
/// coarse grid. It is displacement that is diffused and not height, so the terrain keeps its detail.
class Deformation {
public:
    /// `freedom` is how much of a change each cell takes. All but the heights must outlive this.
    Deformation(const Grid<float>& heights, const Plan& plan, const Grid<float>& ceiling, const Grid<float>& freedom,
                bool complete);

    /// Measures `heights`, which has the present displacement in it, and diffuses again. Each crest is moved by what it
    /// still misses. With `lowering`, whatever stands above the ceiling is held down from then on.
    void improve(const Grid<float>& heights, bool lowering, const Progress& progress = {});

    /// Metres, on the terrain's cells. It is exactly 0 beyond a distance that grows with its size.
    [[nodiscard]] Grid<float> displacement() const;

private:
    struct Constraints;

    void constrain(Constraints& constraints, const Crest& crest, const ColumnValues& moves) const;
    void lowerProtrusions(const Grid<float>& heights);

    const Plan& plan_;
    const Grid<float>& ceiling_;
    const Grid<float>& freedom_;
    bool complete_;
    std::vector<ColumnValues> moves_; ///< metres, for each crest
    Mask held_;                       ///< this and the rest are on the coarse grid
    Grid<float> caps_;                ///< metres: the displacement of ground that had to be lowered; huge elsewhere
    Grid<float> displacement_;
    Grid<float> needed_; ///< metres by which the old ground stood above the ceiling
};

} // namespace ridgeline::skyline
