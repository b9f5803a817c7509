#pragma once

#include "core/grid/progress.h"
#include "core/grid/statistics.h"

#include <functional>

namespace ridgeline {

/// Every tile is the same mesh of this many quads a side, cut from north-west to south-east.
constexpr int quadsPerTile = 32;

/// A square of the terrain's mesh. Vertices stand on cell centres; those past the grid are moved to its edge.
struct MeshTile {
    enum Side { West = 1, East = 2, North = 4, South = 8 };

    int left = 0;
    int top = 0;
    int stride = 1; ///< cells from one vertex to the next
    /// The sides on which the neighbour has twice the stride. Moving each odd vertex there back onto the even one
    /// before it gives both tiles the same edge, so the mesh has no cracks.
    int coarserSides = 0;
};

/// The bounding box of a tile's ground.
struct TileBounds {
    Vec2 northWest; ///< cells
    Vec2 southEast; ///< cells
    Range heights;
};

struct TileSelection {
    /// The pixels that a unit of height can cover within these bounds, or 0 if they are out of view.
    std::function<float(const TileBounds&)> magnification;
    float tolerance = 1; ///< pixels of error that are not worth more triangles
    int budget = 500;    ///< the most tiles; exceeded only by the few that keep neighbours within one level
    /// How many times tiles may be split beyond a vertex for each cell. The tiles then count in 2^-finerLevels cells.
    int finerLevels = 0;
    /// The error in height that a tile has from ground finer than the grid, given the cells between its vertices.
    /// May be null.
    std::function<float(const TileBounds&, float spacing)> finerError;
};

/// Levels of detail for a height grid: a quadtree of tiles, each with the greatest error of drawing it whole.
class TileTree {
public:
    explicit TileTree(const Grid<float>& heights, const Progress& progress = {});

    /// The tiles in view, most magnified (so nearest) first. The worst tile is split until all are within the
    /// tolerance or the budget is spent, and neighbours never differ by more than one level.
    [[nodiscard]] std::vector<MeshTile> select(const TileSelection& selection) const;

    /// The range of heights of the whole grid.
    [[nodiscard]] Range heights() const { return levels_.back()[0].heights; }

private:
    struct Node {
        Range heights;
        float error = 0;
    };
    class Refinement;

    Size size_;
    std::vector<Grid<Node>> levels_; ///< level n has a stride of 2^n, and the last is one tile
};

} // namespace ridgeline
