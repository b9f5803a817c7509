#pragma once

#include "core/grid/progress.h"
#include "core/grid/random.h"
#include "core/synthesis/controls/water.h"

// Where land meets water. Each function takes heights and water on one grid, and lengths in its cells.
namespace ridgeline {

/// The signed distance to the shore and the nearest body of water, for every cell.
struct Coast {
    explicit Coast(const Water& water);

    Grid<float> inland; ///< the distance from the shore, which is negative in the water
    Grid<int> nearest;  ///< the body that each cell is in, or else nearest to
};

/// For each body, the height that this share of its shore lies below. Unset if it has no shore here.
[[nodiscard]] std::vector<std::optional<float>> shoreHeights(const Grid<float>& heights, const Water& water,
                                                             const Coast& coast, float share);

/// A smooth, monotonic clamp that keeps a height above `level`. Heights at least `knee` above it are unchanged.
[[nodiscard]] inline float keptAbove(float height, float level, float knee)
{
    const float above = height - level;
    return above >= knee ? height : level + square(knee) / (2 * knee - above);
}

struct ShoreFitOptions {
    float reach = 1; ///< the distance over which the land is bent to meet the water
    float bank = 1;  ///< the width of the bank that holds a lake in
    Mask fixed;      ///< ground that is not bent; may be empty
};

/// Bends the land, keeping its detail, until the whole shore is at the water's level, and flattens the water. Land that
/// is still too low is raised: above the water along the shore, and above `Water::floor` everywhere. Every body must
/// have a level.
[[nodiscard]] Grid<float> fitLandToWater(Grid<float> heights, const Water& water, const Coast& coast,
                                         const ShoreFitOptions& options, const Progress& progress = {});

/// Sets water cells to their level and lifts the shoreline just above it, which undoes what breaching did to them.
void holdWater(Grid<float>& heights, const Water& water, const Coast& coast);

/// The depth of a bed under the water, which continues the land's slope for about `width` from the shore. Patches that
/// are matched to such a bed have as much relief at the shore as inland.
[[nodiscard]] Grid<float> waterDepths(const Grid<float>& heights, const Coast& coast, float width);

/// Three octaves of noise for `displaceShore`, with bays and capes sized for a shore that moves by up to `play`.
[[nodiscard]] Grid<float> shoreNoise(Size size, float play, Random random);

/// Returns `Coast::inland` with the shore moved by up to `play`: by the noise, and into valleys and out around spurs.
/// Narrow straits and necks of land move less, so that they survive. On a steep coast the shore moves no further than
/// the ground takes to rise by `mostRise` metres, because more would leave a wall.
[[nodiscard]] Grid<float> displaceShore(const Grid<float>& heights, const Coast& coast, float play, float mostRise,
                                        const Grid<float>& noise);

/// Flood-fills the painted bodies out to the shore that the signed distance `inland` describes. A hollow that the water
/// cannot reach stays dry.
[[nodiscard]] Grid<int> bodiesWithin(const Grid<float>& inland, const Water& painted, const Coast& coast);

} // namespace ridgeline
