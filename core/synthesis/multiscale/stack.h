#pragma once

#include "core/analysis/exemplar.h"
#include "core/numerics/kd_tree.h"
#include "core/synthesis/multiscale/level_source.h"
#include "core/synthesis/multiscale/neighbourhood.h"

#include <optional>

namespace ridgeline::multiscale {

/// A cell of a stack level, and the rotation or reflection that maps the terrain's steps to the stack level's.
struct Place {
    int cell = 0;
    Turn turn;
};

/// One level of an example's Gaussian stack, ready to be searched and copied from.
class StackLevel {
public:
    /// `clearance` is the example's, and must leave room for some windows.
    StackLevel(Planes values, StackAxis across, StackAxis down, const Grid<float>& clearance, Altitudes altitudes);

    [[nodiscard]] Descriptor describe(Projector project, Place place) const
    {
        Descriptor descriptor = neighbourhood.describe(project, values, place.cell, place.turn);
        descriptor.terms[neighbourhood.components] = altitudes.rankOf(values.front()[place.cell]);
        return descriptor;
    }

    /// Fills `places` with the approximate nearest neighbours of a descriptor, and returns those found. `uphill` is the
    /// turn by which the query's window was brought to face uphill before it was described.
    [[nodiscard]] std::span<Place> search(const Descriptor& descriptor, Turn uphill, std::span<Place> places) const;

    /// The difference in cell index that a step makes.
    [[nodiscard]] int strideOf(Step step) const { return step.x + safe.width() * step.y; }

    StackAxis across;
    StackAxis down;
    Planes values;
    Planes bands; ///< the Laplacian bands: what the next coarser level lacks
    Altitudes altitudes;
    Mask safe; ///< the safety margin: cells whose windows are surveyed land throughout
    Neighbourhood neighbourhood;
    std::vector<float> roughness; ///< metres: `octaveStrengths` from a blur of one of its cells to one of eight
    std::vector<int> treeCells;   ///< the cells in the k-d tree: an even sample of the safe ones

private:
    std::optional<KdTree> tree_;
};

/// An example as the multiscale engine needs it. It takes a moment to build, so keep it.
struct Stack {
    std::vector<StackLevel> levels; ///< by level, as far up as the example has room
    double cellSize = 1;            ///< metres

    [[nodiscard]] bool hasColour() const { return levels.front().values.size() == colouredPlanes; }
};

/// Builds an example's Gaussian stack. If the example has more than 4096 cells along a side, only that many are used,
/// around the place with the most clearance.
[[nodiscard]] Stack buildStack(const Exemplar& exemplar, const Progress& progress = {});

} // namespace ridgeline::multiscale
