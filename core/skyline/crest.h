#pragma once

#include "core/skyline/polar_camera.h"

namespace ridgeline::skyline {

/// A stroke in the world: in each of its columns, a line of sight and the distance at which the ground must touch it.
struct Crest {
    int view = 0;
    int stroke = 0; ///< the stroke's index in its view
    ColumnValues slopes;
    ColumnValues distances; ///< cells from the eye
    bool underSky = false;

    [[nodiscard]] float heightAt(int column, const PolarCamera& camera) const
    {
        return camera.heightAt(slopes[column], distances[column]);
    }
};

/// The slope at which land may rise beside and behind a line of sight that it must stay under.
constexpr float clearingSlope = 0.7F;

/// How many cells behind a crest at this distance must be hidden, for it to stand out from the land beyond.
[[nodiscard]] constexpr float hiddenDepth(float distance)
{
    return 0.09F * distance + 3;
}

/// Whether the `back` crest is far enough behind the `front` crest of the same view for the land to climb to it.
[[nodiscard]] bool standsBehind(const ColumnValues& frontSlopes, const ColumnValues& front,
                                const ColumnValues& backSlopes, const ColumnValues& back);

/// In one column, the least distance of a crest behind one at `distance` that leaves the land room to climb to it.
[[nodiscard]] float distanceBehind(float distance, float frontSlope, float backSlope);

/// Whether a crest of one view stands in the line of sight to that of another, or too close to it for land to fall
/// away.
[[nodiscard]] bool blocks(const ColumnValues& slopes, const ColumnValues& distances, const PolarCamera& own,
                          const ColumnValues& otherSlopes, const ColumnValues& otherDistances,
                          const PolarCamera& other);

} // namespace ridgeline::skyline
