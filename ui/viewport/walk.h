#pragma once

#include "core/project/project.h"
#include "ui/render/camera.h"
#include "ui/render/scene.h"

#include <QVector2D>

// The first-person camera: standing on the ground, turning and walking.
namespace ridgeline::ui {

constexpr float personsEyeHeight = 1.7F; ///< metres

/// A lens for a picture of this size that shows all of `lens`'s image, centred and as large as will fit.
[[nodiscard]] Lens fitted(const Lens& lens, QSize picture);

/// The camera at a stance. The scene must not be exaggerated, or skylines drawn through it would get the wrong heights.
[[nodiscard]] Camera cameraOf(const Stance& stance, const Scene& scene, QSize picture);

/// The camera of a view, which may stand anywhere. The scene must not be exaggerated.
[[nodiscard]] Camera cameraOf(const View& view, const Scene& scene);

/// Metres a second: a brisk walk at a person's eye height, or a run. It grows with the height of the eye.
[[nodiscard]] float paceOf(const Stance& stance, bool running);

/// The stance turned by angles in degrees: `around` clockwise, and `up` upward.
[[nodiscard]] Stance turned(Stance stance, float around, float up);

/// The stance moved by `step`, to the right and ahead, on ground of this size. Both are in metres. It stops at the
/// map's edge.
[[nodiscard]] Stance walked(Stance stance, QVector2D step, Vec2 ground);

} // namespace ridgeline::ui
