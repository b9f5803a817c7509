#pragma once

#include "core/project/project.h"

namespace ridgeline {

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
