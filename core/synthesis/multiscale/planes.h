#pragma once

#include "core/grid/colour.h"
#include "core/grid/grid.h"

namespace ridgeline::multiscale {

/// Heights and then, if there is colour, its red, green and blue from 0 to 255.
using Planes = std::vector<Grid<float>>;

constexpr int colouredPlanes = 4;

/// `colours` may be empty.
[[nodiscard]] Planes planesOf(Grid<float> heights, const Grid<Rgb>& colours);

/// Empty if they have none.
[[nodiscard]] Grid<Rgb> coloursOf(const Planes& planes);

/// One side of a level of a Gaussian stack. The stack has a blurred value for every cell of its example, but a
/// neighbourhood takes those that are a whole `spacing` apart. So that these lie together in memory, each level is kept
/// as a few pyramid levels side by side: its phases, each shifted by a part of the spacing from the last.
struct Phasing {
    int level = 0;
    int length = 0; ///< cells of one phase
    int phases = 1;

    [[nodiscard]] int spacing() const { return 1 << level; }
    [[nodiscard]] int count() const { return length * phases; }
    /// The first of the example's cells that this one stands for.
    [[nodiscard]] int sourceOf(int cell) const
    {
        return cell % length * spacing() + cell / length * spacing() / phases;
    }
    [[nodiscard]] int cellOf(int source) const
    {
        return ((source & (spacing() - 1)) * phases >> level) * length + std::min(source >> level, length - 1);
    }
};

/// The next level up, with as many of its phases as `mostPhases` allows.
[[nodiscard]] Phasing coarser(Phasing side, int mostPhases);

/// A level blurred and thinned to the next.
[[nodiscard]] Grid<float> halve(const Grid<float>& level, Phasing across, Phasing down, int mostPhases);

/// The same for a plain pyramid.
[[nodiscard]] Grid<float> halve(const Grid<float>& level);

/// A level on the cells of the next one down, which has this size.
[[nodiscard]] Grid<float> twice(const Grid<float>& level, Size size);

/// What a level has that the next one up lacks: its part of a Laplacian pyramid, averaged over where that may start.
[[nodiscard]] Grid<float> bandOf(const Grid<float>& level, Phasing across, Phasing down);

} // namespace ridgeline::multiscale
