#pragma once

#include "core/grid/progress.h"
#include "core/grid/random.h"
#include "core/synthesis/controls/water.h"

// Where land meets water. Each function takes heights and water on one grid, and lengths in its cells.
namespace ridgeline {

/// Water, as every cell sees it.
struct Coast {
    explicit Coast(const Water& water);

    Grid<float> inland; ///< the distance from the shore, which is negative in the water
    Grid<int> nearest;  ///< the body that each cell is in, or else nearest to
};

/// For each body, the height that this share of its shore lies below. Unset if it has no shore here.
[[nodiscard]] std::vector<std::optional<float>> shoreHeights(const Grid<float>& heights, const Water& water,
                                                             const Coast& coast, float share);

/// Keeps heights above a level, and in order: those less than `knee` above it are pressed together.
[[nodiscard]] inline float keptAbove(float height, float level, float knee)
{
    const float above = height - level;
    return above >= knee ? height : level + square(knee) / (2 * knee - above);
}

struct SeatOptions {
    float reach = 1; ///< over which the land is bent to meet the water
    float bank = 1;  ///< how wide the ground is that holds a lake in
    Mask fixed;      ///< ground that is not bent; may be empty
};

/// Bends the land until its whole shore is at the water's level, with its detail kept, and levels the water.
/// Land that would still lie too low rises: along the shore, and anywhere up to the floor. Every body needs a level.
[[nodiscard]] Grid<float> seatWater(Grid<float> heights, const Water& water, const Coast& coast,
                                    const SeatOptions& options, const Progress& progress = {});

/// Undoes the little that breaching does to seated water and to its very edge.
void holdWater(Grid<float>& heights, const Water& water, const Coast& coast);

/// How far the ground would fall below the water if it went on as it comes down to the shore, for `width`.
/// Patches that are matched to that are as bold at the shore as inland.
[[nodiscard]] Grid<float> waterDepths(const Grid<float>& heights, const Coast& coast, float width);

/// Bays and capes of several sizes, to suit this much play.
[[nodiscard]] Grid<float> shoreNoise(Size size, float play, Random random);

/// The coast's `inland`, with the shore moved by up to `play`: by the noise, and into valleys and out around spurs.
/// Narrow straits and necks move less, and stay open.
/// On a steep coast it strays no further than the ground takes to rise by `mostRise` metres, or it would leave a wall.
[[nodiscard]] Grid<float> followGround(const Grid<float>& heights, const Coast& coast, float play, float mostRise,
                                       const Grid<float>& noise);

/// The painted bodies, out to where `inland` has their shores. A hollow that the water cannot reach stays dry.
[[nodiscard]] Grid<int> bodiesWithin(const Grid<float>& inland, const Water& painted, const Coast& coast);

} // namespace ridgeline
