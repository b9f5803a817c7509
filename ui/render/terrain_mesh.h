#pragma once

#include "ui/render/frame_view.h"
#include "ui/render/gl_objects.h"

#include <QOpenGLVertexArrayObject>

namespace ridgeline::ui {

/// The tiles of the terrain that a view needs, the nearest first. They count in 2^-n cells for n near levels.
[[nodiscard]] std::vector<MeshTile> tilesInView(const FrameView& view, const Frustum& frustum);

/// Draws the terrain as copies of one square mesh, which the vertex shader lifts onto the ground.
class TerrainMesh {
public:
    TerrainMesh();

    /// Leaves the ground's distance in each pixel.
    /// @throws Cancelled
    void drawGround(Programs& programs, const FrameView& view, std::span<const MeshTile> tiles,
                    const Progress& progress);
    /// Draws the cut sides of the terrain's block, lit.
    void drawWalls(Programs& programs, const FrameView& view, std::span<const MeshTile> tiles);

private:
    void use(QOpenGLShaderProgram& program, const FrameView& view);

    QOpenGLVertexArrayObject vertexArray_;
    QOpenGLBuffer corners_{QOpenGLBuffer::VertexBuffer};
    QOpenGLBuffer triangles_{QOpenGLBuffer::IndexBuffer};
    QOpenGLBuffer instances_{QOpenGLBuffer::VertexBuffer};
};

} // namespace ridgeline::ui
