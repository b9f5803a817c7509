#pragma once

#include "core/project/project.h"

// Making and removing the parts of a project.
namespace ridgeline {

constexpr int largestPiece = 2048; ///< cells along a side of a stamp's piece of ground

/// The width of the layout's cells in metres: as its extent says, or else the terrain's, or else the first style's if
/// its survey has been read, or else 0.
[[nodiscard]] double cellSizeOf(const Project& project);

/// The ground that the map covers, in metres from west to east and from south to north, as far as `cellSizeOf` knows.
[[nodiscard]] Vec2 groundSizeOf(const Project& project);

/// About the memory that `project` holds and does not share with `other`, apart from its results.
[[nodiscard]] std::size_t unsharedBytes(const Project& project, const Project& other);

/// Makes the cells this many times as fine as the style's. Over a guide, which fixes the ground that the map covers,
/// that takes more of them, up to the largest terrain.
void magnify(Project& project, int magnification);

/// A size multiplied by `to / from`, or by as near to that as the limits of a terrain allow.
[[nodiscard]] Size magnified(Size size, int from, int to);

/// Takes a style out, unless it is the only one. Its regions go to the first that is left.
void removeStyle(Project& project, int index);

/// The part of a rectangle that lies on a grid, or all of the grid if the rectangle is empty.
/// @throws Error if that has a side of fewer than `least` cells
[[nodiscard]] Rect cropWithin(Rect crop, Size grid, int least);

/// Part of a survey, for a stamp or a patch of detail. One with more than `largestPiece` cells a side is reduced.
/// @throws Error if the part is too small or off the survey
[[nodiscard]] std::shared_ptr<const HeightField> pieceOf(const HeightField& survey, Rect part);

/// A stamp of part of a survey, in the middle of the map. It has its true size if that is within the limits.
/// @throws Error if the part is too small or off the survey
[[nodiscard]] Stamp stampFrom(const HeightField& survey, Rect part, std::string title, const Project& project);

/// The `size` at which a stamp would be as large on the project's map as it is in nature.
[[nodiscard]] float trueSizeOf(const Stamp& stamp, const Project& project);

/// A pin that holds the ground at a place where it is now, to the nearest metre.
[[nodiscard]] Pin pinAt(Vec2 place, const Project& project);

/// The pin at another place, with the same height.
[[nodiscard]] Pin movedTo(Vec2 place, const Pin& pin, const Project& project);

/// Whether the terrain is within a metre of the pin. It is not on locked ground, where it would need a cliff, or where
/// an earlier pin contradicts it.
[[nodiscard]] bool meets(const HeightField& terrain, const Pin& pin);

} // namespace ridgeline
