#pragma once

#include "core/grid/random.h"
#include "core/synthesis/multiscale/stack.h"

namespace ridgeline::multiscale {

/// The finest level that must be made whole. Those below it can be made in any part.
constexpr int finestWhole = 2;

/// Where a cell of the terrain is copied from: a style, and a place in that style's stack level. These are the exemplar
/// coordinates of Lefebvre and Hoppe. A piece is a run of cells copied together from one area. An origin is packed into
/// one integer, so two neighbours are in the same piece exactly if their integers differ by the stride between them.
class Origin {
public:
    /// An unknown origin.
    Origin() = default;
    Origin(int style, Place place) : bits_(place.cell * 64 + style * 8 + static_cast<int>(place.turn.number())) {}

    [[nodiscard]] bool known() const { return bits_ >= 0; }
    [[nodiscard]] int style() const { return bits_ >> 3 & 7; }
    [[nodiscard]] int cell() const { return bits_ >> 6; }
    [[nodiscard]] Turn turn() const { return Turn::numbered(bits_); }
    [[nodiscard]] Place place() const { return {cell(), turn()}; }
    /// The style and the turn as one number below 64.
    [[nodiscard]] int kind() const { return bits_ & 63; }
    [[nodiscard]] Origin movedBy(int cells) const
    {
        Origin moved;
        moved.bits_ = bits_ + 64 * cells;
        return moved;
    }

    friend bool operator==(Origin, Origin) = default;

private:
    int bits_ = -(1 << 30);
};

/// A part of one level of a synthesis.
struct Level {
    int number = 0;
    Rect area;                                 ///< in the cells of the whole level
    std::span<const LevelSource> levelSources; ///< by style
    Grid<Origin> origins;
    Planes values;
    Mask inside; ///< the cells whose eight neighbours are all in the same piece
};

/// Steps from an origin to the origins that continue its piece.
class Stepper {
public:
    explicit Stepper(std::span<const LevelSource> levelSources);

    /// The origin that the cell `step` away would have in the same piece. It may lie outside `StackLevel::safe`.
    [[nodiscard]] Origin from(Origin origin, Step step) const
    {
        const Step stride = strides_[origin.kind()];
        return origin.movedBy(step.x * stride.x + step.y * stride.y);
    }

private:
    std::array<Step, 64> strides_{};
};

/// Recomputes `Level::inside`. Call it after origins have changed.
void markInsides(Level& level);

/// The part of the next finer level that lies under `parent`, within `bounds`. Each piece continues at twice the
/// resolution, and the values are interpolated.
[[nodiscard]] Level upsample(const Level& parent, Rect bounds, std::span<const LevelSource> levelSources);

/// Moves each origin at random, by up to `amount` times two cells.
void jitter(Level& level, float amount, Random random);

/// Adds the Laplacian band at each cell's origin to `values`. At seams, the bands of the neighbouring pieces are
/// averaged.
void addBands(const Level& level, Planes& values);

/// Moves the colours by `share` towards the example's colours at the origins, which shrinks their offsets.
void pullColours(const Level& level, float share, Planes& values);

/// The gradient field of the pieces: the rise to the next cell east and south, averaged over the origins of both cells.
/// Unknown origins take it from `fallback`.
[[nodiscard]] Grid<Vec2> stepsOf(const Level& level, const Grid<float>& fallback);

} // namespace ridgeline::multiscale
