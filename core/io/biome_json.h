#pragma once

#include "core/types/biome.h"

#include <nlohmann/json_fwd.hpp>

// A biome as JSON, for its own files and for project files.
namespace ridgeline {

[[nodiscard]] nlohmann::ordered_json describeBiome(const Biome& biome);

/// Whatever the object leaves out is as in the temperate biome.
/// @throws Error that names the key, if one is unknown or its value is out of range
[[nodiscard]] Biome biomeFrom(const nlohmann::ordered_json& object);

} // namespace ridgeline
