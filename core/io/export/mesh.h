#pragma once

#include "core/grid/colour.h"
#include "core/io/export/encoders.h"

namespace ridgeline::exporting {

using Triple = std::array<float, 3>;

/// In metres, with x east, y up and z south. A terrain's has its origin at the south-west vertex of the whole.
struct Mesh {
    std::vector<Triple> positions;
    std::vector<Triple> normals;
    std::vector<std::array<float, 2>> places;  ///< on the tile's pictures, from their top left corner
    std::vector<std::array<int, 3>> triangles; ///< anticlockwise
};

/// A mesh within `error` metres of a tile's heights. `cells` are the tile's, in the whole.
[[nodiscard]] Mesh meshOf(const Grid<float>& heights, Rect cells, const ExportPlan& plan, float error,
                          const Progress& progress);

/// Gives each vertex the mean normal of its triangles, by their areas.
void addNormals(Mesh& mesh);

/// The direction in which a terrain's pictures run from left to right, on ground with this normal.
[[nodiscard]] Triple tangentOf(const Triple& normal);

/// The normal map that gives a tile's mesh the shading of all its cells. It is in the mesh's tangent space, with green
/// up. `slopes` are those of the cells, as rise over run to the east and to the south.
[[nodiscard]] Grid<Rgb> bakeNormals(const Mesh& mesh, const Grid<Vec2>& slopes);

/// The water is a second object, unless it is empty. `materials` names the file of `encodeMaterials`, or is empty.
[[nodiscard]] Bytes encodeObj(const Mesh& mesh, const Mesh& water, const std::string& materials);
[[nodiscard]] Bytes encodeMaterials(const std::string& colourFile);

/// The linear red, green and blue of an sRGB colour.
[[nodiscard]] Triple linearOf(Rgb colour);

} // namespace ridgeline::exporting
