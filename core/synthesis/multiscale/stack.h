#pragma once

#include "core/analysis/exemplar.h"
#include "core/numerics/kd_tree.h"
#include "core/synthesis/multiscale/level_source.h"
#include "core/synthesis/multiscale/neighbourhood.h"

#include <optional>

namespace ridgeline::multiscale {

/// A place in a sheet, and the turn that takes the terrain's steps to the sheet's.
struct Place {
    int cell = 0;
    Turn turn;
};

/// One level of an example's Gaussian stack, ready to be searched and copied from.
class StackLevel {
public:
    /// `clearance` is the example's, and must leave room for some windows.
    StackLevel(Planes values, Phasing across, Phasing down, const Grid<float>& clearance, Altitudes altitudes);

    [[nodiscard]] Descriptor describe(Projector project, Place place) const
    {
        Descriptor descriptor = neighbourhood.describe(project, values, place.cell, place.turn);
        descriptor.terms[neighbourhood.components] = altitudes.rankOf(values.front()[place.cell]);
        return descriptor;
    }

    /// Fills `places` with nearly the most like a window that was described after `uphill`, and returns those found.
    [[nodiscard]] std::span<Place> search(const Descriptor& descriptor, Turn uphill, std::span<Place> places) const;

    /// How many cells on a step leads.
    [[nodiscard]] int strideOf(Step step) const { return step.x + safe.width() * step.y; }

    Phasing across;
    Phasing down;
    Planes values;
    Planes bands; ///< what the next level up lacks
    Altitudes altitudes;
    Mask safe; ///< the safety margin: cells whose windows are surveyed land throughout
    Neighbourhood neighbourhood;
    std::vector<float> roughness; ///< metres: `octaveStrengths` from a blur of one of its cells to one of eight
    std::vector<int> listed;      ///< the cells that the tree has: an even sample of the safe ones

private:
    std::optional<KdTree> tree_;
};

/// An example as the multiscale engine needs it. It takes a moment to build, so keep it.
struct Stack {
    std::vector<StackLevel> sheets; ///< by level, as far up as the example has room
    double cellSize = 1;            ///< metres

    [[nodiscard]] bool hasColour() const { return sheets.front().values.size() == colouredPlanes; }
};

/// Of an example with more than 4096 cells along a side, only that much around its roomiest place is used.
[[nodiscard]] Stack buildStack(const Exemplar& exemplar, const Progress& progress = {});

} // namespace ridgeline::multiscale
