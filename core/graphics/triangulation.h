#pragma once

#include "core/grid/grid.h"
#include "core/grid/progress.h"
#include "core/grid/turn.h"

#include <array>

namespace ridgeline {

constexpr int longestMeshSide = 16385; ///< cells
constexpr int mostMeshVertices = 4'000'000;

struct TriangulationOptions {
    float error = 1;       ///< metres by which any cell may be above or below the triangles
    bool keepsRim = false; ///< whether every cell of the edge is a vertex, so that neighbouring tiles meet
};

struct Triangulation {
    std::vector<Step> vertices;                ///< columns and rows
    std::vector<std::array<int, 3>> triangles; ///< anticlockwise, seen from above
};

/// Approximates a height grid with few triangles, by greedy insertion (Garland and Heckbert 1995): the cell with the
/// largest vertical error is added to a Delaunay triangulation, until every cell is within `options.error`.
/// @throws Error if a side is out of range, or it takes more than `mostMeshVertices`
[[nodiscard]] Triangulation triangulate(const Grid<float>& heights, const TriangulationOptions& options,
                                        const Progress& progress = {});

} // namespace ridgeline
