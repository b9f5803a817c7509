#pragma once

#include "ui/viewport/scene.h"

#include <QOpenGLTexture>

class QOpenGLShaderProgram;

namespace ridgeline::ui {

/// A scene's grids on the graphics card. An OpenGL context must be current for its whole life.
class TerrainTextures {
public:
    enum class Shadows { Coarse, Full };

    TerrainTextures();

    /// Uploads whatever differs from the last scene, casting the shadows anew if need be.
    /// @throws Error if the terrain is too large for the driver; Cancelled
    void update(const Scene& scene, Shadows wanted, const Progress& progress);
    /// Binds the textures to the samplers of `program`, which must be in use.
    void bind(QOpenGLShaderProgram& program);

    /// Cells of the terrain across one repeat of the noise texture.
    static constexpr float cellsPerGrainTile = 128;

private:
    struct ShadowKey {
        Sun sun;
        float exaggeration = 0;

        friend bool operator==(const ShadowKey&, const ShadowKey&) = default;
    };

    QOpenGLTexture heights_{QOpenGLTexture::Target2D};
    QOpenGLTexture surface_{QOpenGLTexture::Target2D};
    QOpenGLTexture water_{QOpenGLTexture::Target2D};
    QOpenGLTexture rivers_{QOpenGLTexture::Target2D};
    QOpenGLTexture shadows_{QOpenGLTexture::Target2D};
    QOpenGLTexture grain_{QOpenGLTexture::Target2D};
    QOpenGLTexture drape_{QOpenGLTexture::Target2D};
    std::shared_ptr<const TerrainModel> model_;
    ShadowKey shadowKey_;
};

} // namespace ridgeline::ui
