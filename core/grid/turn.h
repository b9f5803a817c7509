#pragma once

#include "core/grid/geometry.h"

namespace ridgeline {

/// An integer offset between cells, or a cell's column and row.
struct Step {
    int x = 0;
    int y = 0;
};

/// One of the eight symmetries of a square: the ways to rotate and mirror a grid.
struct Turn {
    bool flipsX = false;
    bool flipsY = false;
    bool transposes = false; ///< swaps x and y, after the flips

    static constexpr int count = 8;

    [[nodiscard]] static constexpr Turn numbered(unsigned number)
    {
        return {(number & 1U) != 0, (number & 2U) != 0, (number & 4U) != 0};
    }
    [[nodiscard]] constexpr unsigned number() const
    {
        return (flipsX ? 1U : 0U) | (flipsY ? 2U : 0U) | (transposes ? 4U : 0U);
    }

    /// The symmetry that maps a direction into the octant between east and south-east.
    [[nodiscard]] static Turn facing(Vec2 direction)
    {
        return {direction.x < 0, direction.y<0, std::abs(direction.y)> std::abs(direction.x)};
    }

    [[nodiscard]] constexpr Step operator()(Step step) const
    {
        const Step flipped{flipsX ? -step.x : step.x, flipsY ? -step.y : step.y};
        return transposes ? Step{flipped.y, flipped.x} : flipped;
    }
    [[nodiscard]] constexpr Turn inverse() const { return transposes ? Turn{flipsY, flipsX, true} : *this; }
    [[nodiscard]] constexpr Turn then(Turn next) const
    {
        return {flipsX != (transposes ? next.flipsY : next.flipsX), flipsY != (transposes ? next.flipsX : next.flipsY),
                transposes != next.transposes};
    }
};

} // namespace ridgeline
