#pragma once

#include "ui/viewport/camera.h"
#include "ui/viewport/terrain_textures.h"

#include <QImage>
#include <QOpenGLBuffer>
#include <QOpenGLExtraFunctions>
#include <QOpenGLFramebufferObject>
#include <QOpenGLShaderProgram>
#include <QOpenGLVertexArrayObject>

#include <span>

namespace ridgeline::ui {

/// What one picture may cost.
struct FrameQuality {
    float sampling = 1; ///< render scale, in rendered pixels per picture pixel: below 1 is quick, and 2 supersamples
    int tileBudget = 200;
    TerrainTextures::Shadows shadows = TerrainTextures::Shadows::Coarse;
};

struct Frame {
    QImage image;       ///< of the size asked for, or smaller if the render scale is below 1
    double seconds = 0; ///< spent on drawing, without uploads and shadows
};

/// Draws scenes into images. An OpenGL 3.3 core context must be current for its whole life.
class Renderer {
public:
    /// The format that the OpenGL context must be created with.
    [[nodiscard]] static QSurfaceFormat surfaceFormat();

    /// @throws Error if the driver rejects a shader
    Renderer();

    /// @throws Error, Cancelled
    [[nodiscard]] Frame render(const Scene& scene, const Camera& camera, QSize picture, const FrameQuality& quality,
                               const Progress& progress = {});

private:
    void createTileMesh();
    void use(QOpenGLShaderProgram& program, const Scene& scene, const Camera& camera);
    void uploadInstances(const void* data, std::size_t count);
    void drawTerrain(const Scene& scene, std::span<const MeshTile> tiles, const Progress& progress);
    void drawWalls(const Scene& scene, std::span<const MeshTile> tiles);
    void drawSky(const Scene& scene, const Camera& camera);
    [[nodiscard]] QImage readPicture(QSize picture);

    QOpenGLExtraFunctions gl_;
    QOpenGLShaderProgram terrain_;
    QOpenGLShaderProgram walls_;
    QOpenGLShaderProgram sky_;
    QOpenGLVertexArrayObject vertexArray_;
    QOpenGLBuffer corners_{QOpenGLBuffer::VertexBuffer};
    QOpenGLBuffer triangles_{QOpenGLBuffer::IndexBuffer};
    QOpenGLBuffer instances_{QOpenGLBuffer::VertexBuffer};
    TerrainTextures textures_;
    std::unique_ptr<QOpenGLFramebufferObject> target_;
};

} // namespace ridgeline::ui
