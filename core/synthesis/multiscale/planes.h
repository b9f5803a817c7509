#pragma once

#include "core/grid/colour.h"
#include "core/grid/grid.h"

namespace ridgeline::multiscale {

/// Heights and then, if there is colour, its red, green and blue from 0 to 255.
using Planes = std::vector<Grid<float>>;

constexpr int colouredPlanes = 4;

/// Splits heights and colours into planes. `colours` may be empty.
[[nodiscard]] Planes planesOf(Grid<float> heights, const Grid<Rgb>& colours);

/// The colours in the planes. Empty if there are only heights.
[[nodiscard]] Grid<Rgb> coloursOf(const Planes& planes);

/// The memory layout of one axis of a level of a Gaussian stack. The stack has a blurred value for every cell of its
/// example, but a neighbourhood reads values that are a whole `spacing` apart. To keep those together in memory, each
/// level is stored as a few subsampled copies side by side. These are its phases, each shifted from the last by a
/// fraction of the spacing.
struct StackAxis {
    int level = 0;
    int length = 0; ///< cells of one phase
    int phases = 1;

    [[nodiscard]] int spacing() const { return 1 << level; }
    [[nodiscard]] int count() const { return length * phases; }
    /// The first of the example's cells that a stored cell covers.
    [[nodiscard]] int sourceOf(int cell) const
    {
        return cell % length * spacing() + cell / length * spacing() / phases;
    }
    [[nodiscard]] int cellOf(int source) const
    {
        return ((source & (spacing() - 1)) * phases >> level) * length + std::min(source >> level, length - 1);
    }
};

/// The axis of the next coarser level, with as many phases as `mostPhases` allows.
[[nodiscard]] StackAxis coarser(StackAxis side, int mostPhases);

/// Blurs and subsamples a stack level to give the next coarser one.
[[nodiscard]] Grid<float> halve(const Grid<float>& level, StackAxis across, StackAxis down, int mostPhases);

/// Blurs and subsamples a level of an ordinary pyramid, which has a single phase.
[[nodiscard]] Grid<float> halve(const Grid<float>& level);

/// Interpolates a level onto the cells of the next finer one, whose size is `size`.
[[nodiscard]] Grid<float> expand(const Grid<float>& level, Size size);

/// The Laplacian band of a level: the detail that the next coarser level lacks, averaged over both alignments of the
/// subsampling on each axis.
[[nodiscard]] Grid<float> bandOf(const Grid<float>& level, StackAxis across, StackAxis down);

} // namespace ridgeline::multiscale
