#pragma once

#include "core/scenery/instances.h"
#include "ui/render/scene.h"

class QOpenGLShaderProgram;

namespace ridgeline::ui {

/// What one picture may cost.
struct FrameQuality {
    float sampling = 1; ///< render scale, in rendered pixels per picture pixel: below 1 is quick, and 2 supersamples
    int tileBudget = 200;
    /// Whether it has all the materials' textures, fresh shadows of plants, reflections and every plant that shows.
    bool fine = false;
};

/// A camera on a scene as the shaders have it. They work in metres from the eye, which keeps floats exact at a walker's
/// feet however large the map is.
struct FrameView {
    /// `samples` are the pixels that are rendered of the whole picture.
    FrameView(const Scene& shown, const Camera& camera, QSize samples, const FrameQuality& wanted);

    /// The view of some columns of the picture alone, which may reach past its edges.
    [[nodiscard]] FrameView strip(int left, int width) const;

    /// Sets the uniforms of view.glsl, atmosphere.glsl and near_levels.glsl.
    void apply(QOpenGLShaderProgram& program) const;
    /// The macros that choose between the variants of the shaders.
    [[nodiscard]] QStringList macros() const;

    [[nodiscard]] const scenery::NearLevels& nearLevels() const;
    /// The position of a point that is given in the terrain's cells and in metres of height.
    [[nodiscard]] QVector3D positionOf(Vec2 cell, float height) const;
    /// The four sides of what is in view.
    [[nodiscard]] std::array<scenery::HalfSpace, 4> bounds() const;

    const Scene& scene;
    FrameQuality quality;
    Vec2 eyeCell;
    float eyeAltitude = 0; ///< metres
    float focalLength = 1; ///< rendered pixels
    float clearAir = 0;    ///< metres from the eye to where the haze begins
    float horizonDip = 0;  ///< the sine of the angle by which the horizon lies below the eye
    QVector3D towardsSun;
    QMatrix4x4 viewProjection;
    QRect pixels; ///< the part of the picture that it shows
};

/// An sRGB colour in linear light.
[[nodiscard]] QVector3D linearOf(Rgb colour);

} // namespace ridgeline::ui
