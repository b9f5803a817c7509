#pragma once

#include "core/project/project.h"
#include "ui/viewport/camera.h"
#include "ui/viewport/scene.h"

#include <QVector2D>

// Standing on the ground, and getting about there.
namespace ridgeline::ui {

/// The lens that shows all of another's picture in the middle of one of this size, as large as will fit.
[[nodiscard]] Lens fitted(const Lens& lens, QSize picture);

/// The scene must have no exaggeration, or what is drawn through the camera will not be where it looks.
[[nodiscard]] Camera cameraOf(const Stance& stance, const Scene& scene, QSize picture);

/// In degrees: clockwise, and upward.
[[nodiscard]] Stance turned(Stance stance, float around, float up);

/// `step` is to the right and ahead, in shares of the map's longer side. It stops at the edge of the map.
[[nodiscard]] Stance walked(Stance stance, QVector2D step, Size map);

} // namespace ridgeline::ui
