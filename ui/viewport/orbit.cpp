#include "ui/viewport/orbit.h"

#include <QtMath>

namespace ridgeline::ui {
namespace {

constexpr float tanHalfFieldOfView = 0.42F; ///< the tangent of half the field of view across the picture's shorter side

} // namespace

void Orbit::turn(float around, float over)
{
    heading_ = std::fmod(heading_ + around, 360.0F);
    tilt_ = std::clamp(tilt_ + over, 2.0F, 90.0F);
}

void Orbit::pan(QVector2D drag)
{
    const float foreshortening = std::max(std::sin(qDegreesToRadians(tilt_)), 0.35F);
    const QVector3D step =
        directionOf(heading_, 0) * drag.y() / foreshortening - directionOf(heading_ + 90, 0) * drag.x();
    const QVector2D moved = target_ + step.toVector2D() * (2 * tanHalfFieldOfView * distance_);
    target_ = {std::clamp(moved.x(), -0.5F, 0.5F), std::clamp(moved.y(), -0.5F, 0.5F)};
}

void Orbit::zoom(float factor)
{
    distance_ = std::clamp(distance_ / factor, 0.015F, 4.0F);
}

Camera Orbit::camera(const Scene& scene, QSize picture) const
{
    // From afar the pivot keeps one height, so that panning does not bob. Close up it settles onto the ground.
    const float pivot =
        std::lerp(scene.groundLevel(target_.x(), target_.y()), scene.summit() / 3, smoothstep(0.05F, 0.6F, distance_));
    QVector3D eye = QVector3D(target_, pivot) - directionOf(heading_, -tilt_) * distance_;
    const float clearance = 0.002F + 0.03F * distance_;
    eye.setZ(std::max(eye.z(), scene.groundLevel(eye.x(), eye.y()) + clearance));

    const float tallness = std::max(1.0F, static_cast<float>(picture.height()) / static_cast<float>(picture.width()));
    return {eye, heading_, -tilt_, qRadiansToDegrees(2 * std::atan(tanHalfFieldOfView * tallness)), clearance / 4};
}

} // namespace ridgeline::ui
