#pragma once

#include "ui/render/camera.h"
#include "ui/render/scene.h"

#include <QVector2D>

namespace ridgeline::ui {

/// A camera that circles a point of the map.
class Orbit {
public:
    /// Orbits by angles in degrees: `around` clockwise round the map, and `over` upward.
    void turn(float around, float over);
    /// Slides the ground with the pointer. `drag` is rightward and downward, in fractions of the picture's shorter
    /// side.
    void pan(QVector2D drag);
    void zoom(float factor);

    /// The camera for a picture of this size. The eye is lifted if it would be under the ground.
    [[nodiscard]] Camera camera(const Scene& scene, QSize picture) const;

    friend bool operator==(const Orbit&, const Orbit&) = default;

private:
    QVector2D target_{0.0F, -0.04F};
    float distance_ = 1.12F;
    float heading_ = 342; ///< degrees clockwise from north
    float tilt_ = 26;     ///< degrees above the target
};

} // namespace ridgeline::ui
