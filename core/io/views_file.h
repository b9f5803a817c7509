#pragma once

#include "core/types/view.h"

#include <filesystem>

namespace ridgeline {

/// Reads views and their strokes from JSON.
/// @throws Error that names the file and the cause
[[nodiscard]] std::vector<View> readViews(const std::filesystem::path& file);

/// @throws Error, leaving an existing file as it was
void writeViews(std::span<const View> views, const std::filesystem::path& file);

} // namespace ridgeline
