#pragma once

#include "core/project/project.h"

// Brings a layout to the dimensions of its project. The engines work at the size of the styles, where slopes mean what
// they do in nature, and their heights are mapped afterwards.
namespace ridgeline {

/// Whether the land was made for the project's dimensions, and not imported or left at the size of its styles.
[[nodiscard]] bool isMadeToSize(const Project& project);

/// The mapping that gives a terrain the project's summit or, if it has none, the heights that suit its extent.
/// `mapped` is the terrain's range of heights under `present`. Its lowest is the sea, if it has one.
[[nodiscard]] HeightMapping mappingFor(const Project& project, const HeightMapping& present, Range mapped);

/// The terrain, whose heights are under the mapping `from`, under the mapping `to` and over the project's extent.
[[nodiscard]] HeightField remapped(HeightField terrain, const HeightMapping& from, const HeightMapping& to,
                                   const Project& project);

/// What the engines need to know of a terrain under a mapping. A map that is much smaller or much larger than its
/// styles would make it has lowlands between its strokes.
[[nodiscard]] LayoutScale layoutScaleOf(const Project& project, const HeightMapping& mapping);

/// Eases ground that an edit has lowered, so that it stays above 0, unless a pin asks for less.
void keepAboveZero(Grid<float>& heights, const Grid<float>& before, const Project& project);

/// Scales the top of the terrain so that its highest cell is at the summit. Pins and water keep their heights.
/// If `before` is not empty, ground is only lowered, and no cell goes below its height there.
void meetSummit(Grid<float>& heights, const Grid<float>& before, const Project& project);

} // namespace ridgeline
