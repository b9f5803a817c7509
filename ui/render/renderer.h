#pragma once

#include "ui/render/graphics.h"
#include "ui/render/prop_renderer.h"
#include "ui/render/terrain_mesh.h"
#include "ui/render/terrain_textures.h"

namespace ridgeline::ui {

/// Draws scenes into images. An OpenGL 3.3 core context must be current for its whole life.
/// The terrain's mesh leaves only its distance in each pixel, and one pass over the picture then shades the ground. The
/// plants and the sky are drawn over that, and a last pass mirrors it all in the water.
class Renderer {
public:
    Renderer();

    /// A large picture is drawn in upright strips, so that it needs little of the graphics card's memory.
    /// @throws Error, Cancelled
    [[nodiscard]] Frame render(const Scene& scene, const Camera& camera, QSize picture, const FrameQuality& quality,
                               const Progress& progress = {});

    /// The depth buffer of the last strip, from its bottom row up. It is 1 where only the sky or the floor shows.
    [[nodiscard]] Grid<float> depths();

private:
    [[nodiscard]] QImage renderStrip(const FrameView& view, std::span<const MeshTile> tiles, const Progress& progress);
    void shadeGround(const FrameView& view, const Progress& progress);
    void applyGround(QOpenGLShaderProgram& program, const FrameView& view) const;
    void fillScreen();

    Programs programs_;
    TerrainTextures textures_;
    TerrainMesh mesh_;
    PropRenderer props_;
    QOpenGLVertexArrayObject noVertices_;
    Framebuffer target_;
    Texture ranges_{{"ranges", texels::oneFloat, Filter::Nearest}};
    Texture depths_{{"depths", texels::depth, Filter::Nearest}};
    Texture picture_{{"picture", texels::fourBytes, Filter::Nearest}};
    Texture finished_{{"finished", texels::fourBytes, Filter::Nearest}};
};

} // namespace ridgeline::ui
