#pragma once

#include "core/types/view.h"

#include <nlohmann/json.hpp>

// The JSON form of a view's lens and skylines, shared by views files and projects. Errors name the cause but no file.
namespace ridgeline {

/// An object with the keys heading, pitch, fov, image and strokes.
[[nodiscard]] nlohmann::ordered_json describeDrawing(const Lens& lens, std::span<const SkylineStroke> strokes);

/// Reads the lens and the strokes from an object made by `describeDrawing`. They are not checked against their limits.
/// @throws Error if a key is missing or holds the wrong kind of thing
[[nodiscard]] View readDrawing(const nlohmann::ordered_json& object);

} // namespace ridgeline
