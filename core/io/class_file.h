#pragma once

#include "core/texture/texture.h"

#include <filesystem>
#include <span>

// Maps of land classes as label pictures, in which each class has a colour of its own: its key.
namespace ridgeline {

struct Labels {
    Classes classes;       ///< none where the picture is clear
    std::vector<Rgb> keys; ///< by class, from the first
};

/// Any colours will do. Edges that are anti-aliased, or blurred by JPEG, are snapped to the classes on their two sides.
/// @throws Error that names the file and the cause
[[nodiscard]] Labels readLabels(const std::filesystem::path& file);

/// The same map with its classes numbered as other keys have them.
/// @throws Error that names a colour for which there is no key
[[nodiscard]] Classes renumbered(const Labels& labels, std::span<const Rgb> keys);

/// The bytes of a PNG file.
[[nodiscard]] std::vector<std::uint8_t> encodeLabels(const Classes& classes, std::span<const Rgb> keys);

/// Such as "#ff0000 (red)".
[[nodiscard]] std::string nameOf(Rgb key);

/// The first of the colours of regions that is not yet a key.
[[nodiscard]] Rgb nextKey(std::span<const Rgb> keys);

} // namespace ridgeline
