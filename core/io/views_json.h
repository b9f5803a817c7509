#pragma once

#include "core/types/view.h"

#include <nlohmann/json.hpp>

// The parts of a view that a views file and a project write alike. Errors name the cause but no file.
namespace ridgeline {

/// An object with the keys heading, pitch, fov, image and strokes.
[[nodiscard]] nlohmann::ordered_json describeDrawing(const Lens& lens, std::span<const SkylineStroke> strokes);

/// The lens and the strokes of such an object. They are not checked against their limits.
/// @throws Error if a key is missing or holds the wrong kind of thing
[[nodiscard]] View readDrawing(const nlohmann::ordered_json& object);

} // namespace ridgeline
