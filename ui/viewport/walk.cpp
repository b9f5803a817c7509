#include "ui/viewport/walk.h"

#include "core/project/viewpoints.h"

#include <QtMath>

namespace ridgeline::ui {

Lens fitted(const Lens& lens, QSize picture)
{
    const Size image{std::max(picture.width(), 1), std::max(picture.height(), 1)};
    const float zoom = std::min(static_cast<float>(image.width) / static_cast<float>(lens.image.width),
                                static_cast<float>(image.height) / static_cast<float>(lens.image.height));
    return {lens.heading, lens.pitch,
            qRadiansToDegrees(2 * std::atan(static_cast<float>(image.height) / (2 * zoom * lens.focalLength()))),
            image};
}

Camera cameraOf(const Stance& stance, const Scene& scene, QSize picture)
{
    const HeightField& terrain = *scene.model()->terrain;
    const QVector3D eye = scene.place(toCells(stance.place, terrain.heights.size()), altitudeOf(stance, terrain));
    const float nearPlane = 0.15F * stance.eyeHeight * scene.scale().z();
    return {eye, stance.lens.heading, stance.lens.pitch, fitted(stance.lens, picture).fieldOfView, nearPlane};
}

Camera cameraOf(const View& view, const Scene& scene)
{
    const HeightField& terrain = *scene.model()->terrain;
    const Vec2 ground = groundSizeOf(terrain);
    const Vec2 cell = toCells({view.position.x / ground.x, 1 - view.position.y / ground.y}, terrain.heights.size());
    const QVector3D eye = scene.place(cell, view.altitude);
    const float height = std::max(eye.z() - scene.groundLevel(eye.x(), eye.y()), 1 / scene.metres());
    return {eye, view.lens.heading, view.lens.pitch, view.lens.fieldOfView, 0.1F * height};
}

float paceOf(const Stance& stance, bool running)
{
    return (running ? 9.0F : 1.8F) * stance.eyeHeight / personsEyeHeight;
}

Stance turned(Stance stance, float around, float up)
{
    constexpr Limits pitchLimits{-60, 60};
    stance.lens.heading = std::fmod(std::fmod(stance.lens.heading + around, 360.0F) + 360, 360.0F);
    stance.lens.pitch = pitchLimits.clamp(stance.lens.pitch + up);
    return stance;
}

Stance walked(Stance stance, QVector2D step, Vec2 ground)
{
    const QVector3D way =
        directionOf(stance.lens.heading + 90, 0) * step.x() + directionOf(stance.lens.heading, 0) * step.y();
    constexpr Limits onMap{0.002F, 0.998F};
    stance.place = {onMap.clamp(stance.place.x + way.x() / ground.x), onMap.clamp(stance.place.y - way.y() / ground.y)};
    return stance;
}

} // namespace ridgeline::ui
