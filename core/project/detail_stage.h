#pragma once

#include "core/detail/detail.h"
#include "core/project/project.h"

// Between a project and the detail engine.
namespace ridgeline {

/// The project's options, with no more levels than its size can take.
[[nodiscard]] DetailOptions detailOptionsOf(const Project& project);

/// The style's survey, which it must have, by its settings.
/// @throws Error that names the file
[[nodiscard]] DetailExample detailExampleOf(const Style& style);

/// The project's `shaped` terrain with its detail. Its styles must have their surveys.
/// Water stays level, pins stay met, and skylines stay on their strokes.
/// @throws Error, Cancelled
[[nodiscard]] Detailed addDetail(const Project& project, const Progress& progress = {});

/// The width and height of a patch that is cut from a piece of this many cells, as shares of the project's map.
[[nodiscard]] Vec2 extentOfPatch(Size piece, double pieceCellSize, const Project& project);

/// A picture of some cells of a terrain.
struct PatchPreview {
    Rect area;
    Grid<Rgb> picture;
};

/// How the map of a terrain would look with a patch on it. It takes time for the patch's cells only.
[[nodiscard]] PatchPreview previewPatch(const HeightField& terrain, const Mask& water, const ReliefScale& scale,
                                        const DetailPatch& patch);

} // namespace ridgeline
