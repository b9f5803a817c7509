#include "ui/render/terrain_mesh.h"

namespace ridgeline::ui {
namespace {

constexpr int cornersPerSide = quadsPerTile + 1;
constexpr int indicesPerTile = 6 * quadsPerTile * quadsPerTile;

/// One side of a tile, as wall.vert reads it.
struct WallEdge {
    int column = 0;
    int row = 0;
    int columnStep = 0;
    int rowStep = 0;
};

// WallEdge and MeshTile are both fed to the same instance attribute of four integers.
static_assert(sizeof(WallEdge) == 4 * sizeof(GLint) && sizeof(MeshTile) == sizeof(WallEdge));

/// Whether a near level under a tile has cells that are finer than `spacing`, in the terrain's cells.
bool hasFinerGround(const scenery::NearLevels& levels, const TileBounds& tile, float spacing)
{
    return std::ranges::any_of(levels, [&](const auto& level) {
        const Rect under = cellAround(level->cellOf(tile.northWest)).united(cellAround(level->cellOf(tile.southEast)));
        return spacing * static_cast<float>(level->fineness) > 1 && !under.intersected(level->heights.bounds()).empty();
    });
}

} // namespace

std::vector<MeshTile> tilesInView(const FrameView& view, const Frustum& frustum)
{
    const Scene& scene = view.scene;
    const scenery::NearLevels& levels = view.nearLevels();
    const auto cellSize = static_cast<float>(scene.model()->terrain->cellSize);
    const float leeway = levels.empty() ? 0 : 3 + 0.3F * cellSize; // metres by which the finer ground may differ
    const auto magnification = [&](const TileBounds& tile) {
        QVector3D low = scene.place({tile.northWest.x, tile.southEast.y}, tile.heights.min - leeway);
        const QVector3D high = scene.place({tile.southEast.x, tile.northWest.y}, tile.heights.max + leeway);
        const Size size = scene.model()->terrain->heights.size();
        if (std::min({tile.northWest.x, tile.northWest.y, static_cast<float>(size.width - 1) - tile.southEast.x,
                      static_cast<float>(size.height - 1) - tile.southEast.y}) <= 0)
            low.setZ(scene.floorLevel()); // a tile's wall may be in view when its top is not
        return frustum.magnification(low, high) * scene.scale().z();
    };
    const auto finerError = [&](const TileBounds& tile, float spacing) {
        constexpr float roughness = 0.12F; // the height of the near ground's bumps against their width
        // The tree does not know of ground that is being sculpted.
        const Rect under = cellAround(tile.northWest).united(cellAround(tile.southEast));
        if (spacing > 1 && std::ranges::any_of(scene.patches(), [&](const auto& entry) {
                return !entry.second->area.intersected(under).empty();
            }))
            return 0.4F * spacing * cellSize;
        return hasFinerGround(levels, tile, spacing) ? roughness * std::min(spacing, 1.0F) * cellSize : 0;
    };
    return scene.model()->tiles.select({.magnification = magnification,
                                        .tolerance = 1.5F,
                                        .budget = view.quality.tileBudget,
                                        .finerLevels = static_cast<int>(levels.size()),
                                        .finerError = finerError});
}

TerrainMesh::TerrainMesh()
{
    std::vector<std::array<GLint, 2>> corners;
    std::vector<GLushort> indices;
    for (int y = 0; y < cornersPerSide; ++y)
        for (int x = 0; x < cornersPerSide; ++x) {
            corners.push_back({x, y});
            if (x < quadsPerTile && y < quadsPerTile)
                for (const int step : {0, cornersPerSide, cornersPerSide + 1, 0, cornersPerSide + 1, 1})
                    indices.push_back(static_cast<GLushort>(y * cornersPerSide + x + step));
        }
    vertexArray_.create();
    vertexArray_.bind();
    fillBuffer<GLushort>(triangles_, indices);
    fillBuffer<std::array<GLint, 2>>(corners_, corners);
    gl().glEnableVertexAttribArray(0);
    gl().glVertexAttribIPointer(0, 2, GL_INT, 0, nullptr);

    instances_.setUsagePattern(QOpenGLBuffer::StreamDraw);
    fillBuffer<MeshTile>(instances_, std::array<MeshTile, 1>{});
    gl().glEnableVertexAttribArray(1);
    gl().glVertexAttribIPointer(1, 4, GL_INT, 0, nullptr);
    gl().glVertexAttribDivisor(1, 1);
}

void TerrainMesh::use(QOpenGLShaderProgram& program, const FrameView& view)
{
    view.apply(program);
    program.setUniformValue("meshUnit", std::ldexp(1.0F, -static_cast<int>(view.nearLevels().size())));
    vertexArray_.bind();
}

void TerrainMesh::drawGround(Programs& programs, const FrameView& view, std::span<const MeshTile> tiles,
                             const Progress& progress)
{
    use(programs.use("terrain.vert", "terrain.frag", view.macros().first(1)), view);
    // Draw in batches, so that a slow picture can be cancelled as soon as the camera moves again.
    constexpr std::size_t batch = 192;
    gl().glEnable(GL_CULL_FACE);
    for (std::size_t first = 0; first < tiles.size(); first += batch) {
        if (first > 0)
            gl().glFinish();
        progress.checkCancelled();
        const auto some = tiles.subspan(first, std::min(batch, tiles.size() - first));
        fillBuffer(instances_, some);
        gl().glDrawElementsInstanced(GL_TRIANGLES, indicesPerTile, GL_UNSIGNED_SHORT, nullptr,
                                     static_cast<GLsizei>(some.size()));
    }
    gl().glDisable(GL_CULL_FACE);
}

void TerrainMesh::drawWalls(Programs& programs, const FrameView& view, std::span<const MeshTile> tiles)
{
    const Size size = view.scene.model()->terrain->heights.size();
    const auto finer = static_cast<int>(view.nearLevels().size());
    std::vector<WallEdge> edges;
    for (const MeshTile& tile : tiles) {
        const int span = tile.stride * quadsPerTile;
        for (const int row : {tile.top, tile.top + span})
            if (row == 0 || row >= (size.height - 1) << finer)
                edges.push_back({tile.left, row, tile.stride, 0});
        for (const int column : {tile.left, tile.left + span})
            if (column == 0 || column >= (size.width - 1) << finer)
                edges.push_back({column, tile.top, 0, tile.stride});
    }
    if (edges.empty())
        return;
    use(programs.use("wall.vert", "wall.frag", view.macros().first(1)), view);
    fillBuffer<WallEdge>(instances_, edges);
    gl().glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 2 * cornersPerSide, static_cast<GLsizei>(edges.size()));
}

} // namespace ridgeline::ui
