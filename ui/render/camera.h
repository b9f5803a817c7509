#pragma once

#include <QMatrix4x4>

namespace ridgeline::ui {

/// A point of view in the scene, where x is east, y north and z up.
struct Camera {
    QVector3D eye;
    float heading = 0;      ///< degrees clockwise from north
    float pitch = 0;        ///< degrees above level
    float fieldOfView = 40; ///< degrees, from bottom to top
    float nearPlane = 0.01F;

    /// The rotation from world space to view space.
    [[nodiscard]] QMatrix4x4 rotation() const;
    [[nodiscard]] QMatrix4x4 projection(QSize picture) const;
    [[nodiscard]] QMatrix4x4 viewProjection(QSize picture) const;
};

/// The unit vector at a compass bearing and an angle above level, both in degrees.
[[nodiscard]] QVector3D directionOf(float bearing, float elevation);

/// A camera's view frustum, for culling boxes and measuring their scale on screen.
class Frustum {
public:
    Frustum(const Camera& camera, QSize picture);

    /// The most pixels that a unit of length can cover inside a box, or 0 if the box is out of view.
    [[nodiscard]] float magnification(QVector3D low, QVector3D high) const;

private:
    std::array<QVector4D, 4> sides_; ///< planes that are positive on the inside
    QVector3D eye_;
    float nearPlane_;
    float focalLength_; ///< pixels
};

} // namespace ridgeline::ui
