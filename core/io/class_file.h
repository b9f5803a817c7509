#pragma once

#include "core/texture/texture.h"

#include <filesystem>
#include <span>

// Maps of land classes as label pictures, in which each class has a colour of its own: its key.
namespace ridgeline {

struct Labels {
    Classes classes;       ///< 0 (no class) where the picture is transparent
    std::vector<Rgb> keys; ///< the colour of each class; keys[0] is that of class 1
};

/// Reads a label picture in any colours. Anti-aliased or JPEG-blurred edges are snapped to the classes on either side.
/// @throws Error that names the file and the cause
[[nodiscard]] Labels readLabels(const std::filesystem::path& file);

/// The class map of `labels`, renumbered so that each class has the number of its colour in `keys`.
/// @throws Error that names a colour for which there is no key
[[nodiscard]] Classes renumbered(const Labels& labels, std::span<const Rgb> keys);

/// Encodes a class map as a PNG label picture, transparent where there is no class.
[[nodiscard]] std::vector<std::uint8_t> encodeLabels(const Classes& classes, std::span<const Rgb> keys);

/// A key colour's name for messages, such as "#ff0000 (red)".
[[nodiscard]] std::string nameOf(Rgb key);

/// A key colour for a new class: the first of `regionColours` that is far from all of `keys`, or else the furthest.
[[nodiscard]] Rgb nextKey(std::span<const Rgb> keys);

} // namespace ridgeline
