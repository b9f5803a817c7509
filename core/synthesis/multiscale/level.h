#pragma once

#include "core/grid/random.h"
#include "core/synthesis/multiscale/stack.h"

namespace ridgeline::multiscale {

/// The finest level that must be made whole. Those below it can be made in any part.
constexpr int finestWhole = 2;

/// Where a cell of the terrain is copied from: a style, and a place in its sheet. It is packed into one number, so that
/// a neighbour carries on the same piece exactly if their numbers differ by the step between them.
class Origin {
public:
    /// None yet.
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
    Mask inside; ///< the cells whose eight neighbours all carry on their piece
};

/// Finds the origins that carry a piece on.
class Stepper {
public:
    explicit Stepper(std::span<const LevelSource> levelSources);

    /// That of the cell a step away, in the same piece. It may not be safe.
    [[nodiscard]] Origin from(Origin origin, Step step) const
    {
        const Step stride = strides_[origin.kind()];
        return origin.movedBy(step.x * stride.x + step.y * stride.y);
    }

private:
    std::array<Step, 64> strides_{};
};

/// To be called after origins have changed.
void markInsides(Level& level);

/// The part of the next finer level that lies under a level, within `bounds`. Each piece carries on at twice the cells,
/// and the values are interpolated.
[[nodiscard]] Level upsample(const Level& parent, Rect bounds, std::span<const LevelSource> levelSources);

/// Moves each origin at random, by up to `amount` times two cells.
void jitter(Level& level, float amount, Random random);

/// Adds what the level's origins have beyond their parents. Where pieces meet, the neighbours' are averaged.
void addBands(const Level& level, Planes& values);

/// Moves the colours this share of the way to those at the origins, which wears their offsets off.
void pullColours(const Level& level, float share, Planes& values);

/// The rise from each cell to the next east and south, as the origins of the two have it. `fallback` fills the gaps.
[[nodiscard]] Grid<Vec2> stepsOf(const Level& level, const Grid<float>& fallback);

} // namespace ridgeline::multiscale
