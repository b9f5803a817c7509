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
    const float nearPlane = std::min(0.3F * stance.eyeHeight * scene.scale().z(), 0.3F * scene.scale().x());
    return {eye, stance.lens.heading, stance.lens.pitch, fitted(stance.lens, picture).fieldOfView, nearPlane};
}

Stance turned(Stance stance, float around, float up)
{
    constexpr Limits pitchLimits{-60, 60};
    stance.lens.heading = std::fmod(std::fmod(stance.lens.heading + around, 360.0F) + 360, 360.0F);
    stance.lens.pitch = pitchLimits.clamp(stance.lens.pitch + up);
    return stance;
}

Stance walked(Stance stance, QVector2D step, Size map)
{
    const QVector3D way =
        (directionOf(stance.lens.heading + 90, 0) * step.x() + directionOf(stance.lens.heading, 0) * step.y()) *
        static_cast<float>(map.longer());
    constexpr Limits onMap{0.002F, 0.998F};
    stance.place = {onMap.clamp(stance.place.x + way.x() / static_cast<float>(map.width)),
                    onMap.clamp(stance.place.y - way.y() / static_cast<float>(map.height))};
    return stance;
}

} // namespace ridgeline::ui
