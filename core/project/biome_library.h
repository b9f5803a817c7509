#pragma once

#include "core/project/project.h"

namespace ridgeline {

/// The biomes that ship with the programs, by the names of their files.
inline constexpr std::array<std::string_view, 6> builtInBiomeNames{"alpine",   "temperate", "desert",
                                                                   "tropical", "arctic",    "volcanic"};

/// The built-in biome of that name, or else the file at that path.
/// @throws Error if it is neither, or the file is damaged
[[nodiscard]] Biome findBiome(const std::string& nameOrFile);

/// The built-in biome that suits a terrain's shape: desert for plateaus cut by canyons, alpine for great relief, and
/// otherwise temperate.
[[nodiscard]] Biome biomeSuiting(const HeightField& terrain);

/// The project's own biome or else the one that suits it. That follows its first style, unless it was imported.
[[nodiscard]] Biome biomeOf(const Project& project);

/// What was chosen and painted for a project's surface, with `biomeOf` as its biome.
[[nodiscard]] SurfaceDesign surfaceDesignOf(const Project& project);

} // namespace ridgeline
