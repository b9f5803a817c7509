#pragma once

#include "core/analysis/drainage.h"
#include "core/analysis/feature_graph.h"
#include "core/grid/random.h"
#include "core/types/sketch.h"

namespace ridgeline {

/// A sketch as the engines read it: laid over the terrain on a coarse grid, with the centre lines of its strokes.
/// Positions and lengths are in the cells of that grid.
struct Strokes {
    Size terrainSize;
    int step = 1;      ///< terrain cells along one coarse cell: 1, 2 or 4
    Grid<float> paint; ///< from -1, the strongest valley, to 1, the strongest ridge
    FeatureGraph ridges;
    FeatureGraph valleys;
    float flank = 1; ///< how far the slopes beside a stroke reach: the unit of lengths "in flanks"
    float share = 0; ///< the share of the map that the strokes cover, at about one flank wide

    [[nodiscard]] const FeatureGraph& features(FeatureKind kind) const
    {
        return kind == FeatureKind::Ridge ? ridges : valleys;
    }

    /// The paint of one kind, from 0 to 1.
    [[nodiscard]] Grid<float> paintOf(FeatureKind kind) const;

    /// The cells of the terrain under a part of the coarse grid.
    [[nodiscard]] Rect terrainCells(Rect window) const;
    /// The strokes of the terrain under a part of the coarse grid.
    [[nodiscard]] Strokes cropped(Rect window) const;
};

/// Stretches the sketch over a terrain and finds its lines. A ring stays closed, and an empty sketch asks for nothing.
/// The lines wander by a few cells, since no crest or river is as smooth as a stroke. `tightness`, from 0 to 1, keeps
/// them and their flanks closer to the paint.
[[nodiscard]] Strokes interpretSketch(const Sketch& sketch, Size terrainSize, Random random,
                                      const Progress& progress = {}, float tightness = 0);

/// Where water may go on the terrain reduced by `factor`: out at the edges, and never across a sketched ridge.
[[nodiscard]] Grid<FlowRole> flowRoles(const Strokes& strokes, int factor);

} // namespace ridgeline
