#pragma once

#include "core/project/project.h"
#include "core/skyline/skylines.h"

// Between a project's viewpoints, which stand on the ground, and the skyline engine's views, which stand in the world.
namespace ridgeline {

/// The height of a stance's eye above the terrain's zero, in metres.
[[nodiscard]] float altitudeOf(const Stance& stance, const HeightField& terrain);

/// The highest ground within this many cells of a place, where there is a view.
[[nodiscard]] Vec2 vantageNear(Vec2 place, int cells, const HeightField& terrain);

/// The settings' viewpoints as they stand on this terrain, followed by their fixed views.
[[nodiscard]] std::vector<View> viewsOf(const SkylineSettings& skylines, const HeightField& terrain);

/// @throws Error if a camera is off the map, where nobody can stand
[[nodiscard]] std::vector<Viewpoint> viewpointsOf(std::span<const View> views, const HeightField& terrain);

/// The project's terrain with its skylines. Water, locks, pins and the edges of a terrain that tiles stay where they
/// are.
/// @throws Error, Cancelled
[[nodiscard]] Skylines drawSkylines(const Project& project, const HeightField* example, const Progress& progress = {});

/// Where the strokes go on the project's terrain, which it must have. If it is up to date, also how well they are met.
[[nodiscard]] std::vector<ViewReport> reportSkylines(const Project& project, const Progress& progress = {});

/// What later stages must respect to keep the project's skylines, which must have been drawn. Empty if it has none.
[[nodiscard]] Sightlines sightlinesOf(const Project& project, const Progress& progress = {});

/// The view that something drawn from this stance belongs to: one from the same spot that looks about the same way.
[[nodiscard]] std::optional<int> viewFrom(const Stance& stance, const SkylineSettings& skylines);

/// The index of the view that `viewFrom` finds, or else of a new one that is added for this stance.
/// @throws Error if there are too many views
int ensureView(const Stance& stance, SkylineSettings& skylines);

/// A pointer's path across one lens's picture as points in another's, without the stairs of its whole pixels.
[[nodiscard]] std::vector<Vec2> strokePoints(std::span<const Vec2> path, const Lens& drawnThrough, const Lens& keptFor);

} // namespace ridgeline
