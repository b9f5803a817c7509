#pragma once

#include "ui/render/frame_view.h"
#include "ui/render/prop_models.h"

namespace ridgeline::ui {

/// Draws the plants and stones around the eye, and casts their shadows into a cascaded shadow map.
class PropRenderer {
public:
    PropRenderer();

    /// Gets ready for a view. Only a fine picture casts new shadows: a quick one uses the last, if they still fit.
    /// It leaves another framebuffer bound.
    /// @throws Error, Cancelled
    void prepare(Programs& programs, const FrameView& view, const Progress& progress);
    /// @throws Error, Cancelled
    void draw(Programs& programs, const FrameView& view, const Progress& progress);

    /// Sets the uniforms of shadows.glsl.
    void applyShadows(QOpenGLShaderProgram& program, const FrameView& view) const;
    /// Metres from the eye to the last trees that a view has.
    [[nodiscard]] static float treeRangeOf(const FrameView& view);

private:
    /// What the shadow map was cast for.
    struct Cascades {
        std::weak_ptr<const TerrainModel> model;
        std::weak_ptr<const scenery::Surroundings> surroundings;
        QVector3D towardsSun;
        float exaggeration = 0;
        Vec2 cell;        ///< of their centre
        float height = 0; ///< metres, of their centre
        QVector3D radii;  ///< metres
    };

    [[nodiscard]] bool shadowsFit(const FrameView& view) const;
    void castShadows(Programs& programs, const FrameView& view, const Progress& progress);

    std::unique_ptr<PropModels> models_; ///< null until there is a plant to draw
    Texture shadowMap_{{"plantShadows", texels::depth, Filter::Linear, true}};
    Cascades cascades_;
};

} // namespace ridgeline::ui
