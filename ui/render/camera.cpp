#include "ui/render/camera.h"

#include <QtMath>

namespace ridgeline::ui {

QMatrix4x4 Camera::rotation() const
{
    QMatrix4x4 matrix;
    matrix.rotate(-90 - pitch, 1, 0, 0);
    matrix.rotate(heading, 0, 0, 1);
    return matrix;
}

QMatrix4x4 Camera::projection(QSize picture) const
{
    QMatrix4x4 matrix;
    const float aspect = static_cast<float>(picture.width()) / static_cast<float>(picture.height());
    matrix.perspective(fieldOfView, aspect, nearPlane, eye.length() + 10);
    return matrix;
}

QMatrix4x4 Camera::viewProjection(QSize picture) const
{
    QMatrix4x4 matrix = projection(picture) * rotation();
    matrix.translate(-eye);
    return matrix;
}

QVector3D directionOf(float bearing, float elevation)
{
    const float around = qDegreesToRadians(bearing);
    const float up = qDegreesToRadians(elevation);
    return {std::sin(around) * std::cos(up), std::cos(around) * std::cos(up), std::sin(up)};
}

Frustum::Frustum(const Camera& camera, QSize picture)
    : eye_(camera.eye), nearPlane_(camera.nearPlane),
      focalLength_(camera.projection(picture)(1, 1) * static_cast<float>(picture.height()) / 2)
{
    const QMatrix4x4 clip = camera.viewProjection(picture);
    sides_ = {clip.row(3) + clip.row(0), clip.row(3) - clip.row(0), clip.row(3) + clip.row(1),
              clip.row(3) - clip.row(1)};
}

float Frustum::magnification(QVector3D low, QVector3D high) const
{
    for (const QVector4D& side : sides_) {
        float innermost = side.w();
        for (int axis = 0; axis < 3; ++axis)
            innermost += std::max(side[axis] * low[axis], side[axis] * high[axis]);
        if (innermost < 0)
            return 0;
    }
    QVector3D nearest;
    for (int axis = 0; axis < 3; ++axis)
        nearest[axis] = std::clamp(eye_[axis], low[axis], high[axis]);
    return focalLength_ / std::max(eye_.distanceToPoint(nearest), nearPlane_);
}

} // namespace ridgeline::ui
