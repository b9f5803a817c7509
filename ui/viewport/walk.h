#pragma once

#include "core/project/project.h"
#include "ui/viewport/camera.h"
#include "ui/viewport/scene.h"

#include <QVector2D>

// The first-person camera: standing on the ground, turning and walking.
namespace ridgeline::ui {

/// A lens for a picture of this size that shows all of `lens`'s image, centred and as large as will fit.
[[nodiscard]] Lens fitted(const Lens& lens, QSize picture);

/// The camera at a stance. The scene must not be exaggerated, or skylines drawn through it would get the wrong heights.
[[nodiscard]] Camera cameraOf(const Stance& stance, const Scene& scene, QSize picture);

/// The stance turned by angles in degrees: `around` clockwise, and `up` upward.
[[nodiscard]] Stance turned(Stance stance, float around, float up);

/// The stance moved by `step`, to the right and ahead in fractions of the map's longer side. It stops at the map's
/// edge.
[[nodiscard]] Stance walked(Stance stance, QVector2D step, Size map);

} // namespace ridgeline::ui
