#pragma once

#include "core/types/biome.h"

#include <filesystem>

namespace ridgeline {

/// Reads a biome from a JSON file. Whatever the file leaves out is as in the temperate biome.
/// @throws Error that names the file and the cause
[[nodiscard]] Biome readBiome(const std::filesystem::path& file);

} // namespace ridgeline
