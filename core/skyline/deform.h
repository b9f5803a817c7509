#pragma once

#include "core/skyline/plan.h"

namespace ridgeline::skyline {

/// Works out the broad displacement that brings a terrain's crests to their strokes, by diffusing it from them on a
/// coarse grid. It is displacement that is diffused and not height, so the terrain keeps its detail.
class Deformation {
public:
    /// `freedom` is the share of a displacement that each cell takes, from 0 to 1. `complete` continues each crest
    /// beyond its stroke. The plan, the ceiling and the freedom must outlive this object.
    Deformation(const Grid<float>& heights, const Plan& plan, const Grid<float>& ceiling, const Grid<float>& freedom,
                bool complete);

    /// One iteration. `heights` is the terrain with the current displacement applied. Each crest's displacement is
    /// corrected by its remaining error, and diffused again. With `lowering`, whatever stands above the ceiling is held
    /// down from then on.
    void improve(const Grid<float>& heights, bool lowering, const Progress& progress = {});

    /// The displacement in metres, on the terrain's cells. It is exactly 0 beyond a distance that grows with its size.
    [[nodiscard]] Grid<float> displacement() const;

private:
    struct Constraints;

    void constrain(Constraints& constraints, const Crest& crest, const ColumnValues& moves) const;
    void lowerProtrusions(const Grid<float>& heights);

    const Plan& plan_;
    const Grid<float>& ceiling_;
    const Grid<float>& freedom_;
    bool complete_;
    std::vector<ColumnValues> moves_; ///< the displacement along each crest, in metres
    Mask held_;                       ///< ground that must not move. All the grids below are coarse, like this one
    Grid<float> caps_;                ///< metres: the displacement of ground that had to be lowered; huge elsewhere
    Grid<float> displacement_;
    Grid<float> needed_; ///< metres by which the old ground stood above the ceiling
};

} // namespace ridgeline::skyline
