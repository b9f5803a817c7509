#pragma once

#include "core/project/project.h"

// The size of a project's land in metres, and how its cells are divided between the layout and the detail.
namespace ridgeline {

/// The cells of a layout, and how many times the detail doubles them.
struct Division {
    Size layout;
    int levels = 0;

    friend bool operator==(const Division&, const Division&) = default;
};

/// @throws Error if a dimension is neither 0 nor within its limits
void validate(const Dimensions& dimensions);

/// Divides the resolution of some dimensions that have an extent. The layout gets as many cells as keep the landforms
/// of a style with cells of `styleCell` metres nearest to their true size, while the drawing still has room.
[[nodiscard]] Division divide(const Dimensions& dimensions, double styleCell);

/// Whether a terrain of this size is so near to a resolution that an export resamples it to that.
[[nodiscard]] bool comesNear(Size size, Size resolution);

/// The project's dimensions with the extent and the resolution filled in, as far as they can be known yet.
[[nodiscard]] Dimensions dimensionsOf(const Project& project);

/// Gives a project these dimensions and, if they have an extent, the layout size and the levels of detail that go with
/// them. A layout that exists keeps its cells if they can serve, so that its land is scaled and not made again.
/// @throws Error if they are out of range
void setDimensions(Project& project, const Dimensions& dimensions);

/// What a new project is for.
enum class Purpose { GameLevel, OpenWorld, Region, Continent };

/// The extent that is usual for a purpose, in metres.
[[nodiscard]] float usualExtentFor(Purpose purpose);

/// The side of the terrain that suits a purpose, an extent and an engine that takes these sides, or any if it is empty.
[[nodiscard]] int usualSideFor(Purpose purpose, float extent, std::span<const int> sides);

/// A blank project of these dimensions, with the usual amount of erosion.
/// @throws Error if they are out of range
[[nodiscard]] Project newProject(Style style, const Dimensions& dimensions);

} // namespace ridgeline
