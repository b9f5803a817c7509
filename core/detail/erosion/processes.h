#pragma once

#include "core/detail/erosion/example.h"

namespace ridgeline::erosion {

/// What governs erosion in each cell of an area.
struct Conditions {
    Grid<float> amount;     ///< 1 is the usual amount
    Grid<float> roughness;  ///< the size, in cell widths, of the forms that this level is to add on ordinary ground
    Grid<float> ruggedness; ///< as in `Traits`
    Grid<float> bedding;    ///< as in `Traits`
    Grid<float> softness;   ///< noise with a standard deviation of 1: where gullies cut deep and rock stays hidden
    Grid<float> dip;        ///< cell widths by which the beds of rock lie lower here than level ones would
};

/// The forms to lay on ground with these slopes, in units of the roughness.
using FormSource = std::function<Grid<float>(const Slopes&)>;

struct LevelOptions {
    bool enlarged = true; ///< whether the heights were enlarged, and so have rounded creases
    float strength = 1;   ///< multiplies the forms
    int slides = 3;       ///< steps in which loose material slides

    /// How far `erodeLevel` spreads a change, in cells.
    [[nodiscard]] int reach() const;
};

/// Erodes an area of one level. In turn, it sharpens creases, lays the example's forms, cuts gullies, bares beds of
/// rock, and drops what it took as scree, fans and valley floors. The cells within the options' reach of the border get
/// values that mean nothing.
void erodeLevel(Ground& ground, const Level& level, Rect area, const Conditions& conditions, const FormSource& forms,
                const LevelOptions& options);

} // namespace ridgeline::erosion
