#pragma once

#include "core/texture/texture.h"

#include <filesystem>
#include <optional>

namespace ridgeline {

/// The bands of a file that give red, green and blue, counted from 1.
using Bands = std::array<int, 3>;

struct PhotographFile {
    Photograph photograph;
    int spareBands = 0; ///< how many it has, if they are more than a picture's and so leave a choice; or else 0
    Bands bands{1, 2, 3};
    std::vector<std::string> notes; ///< what had to be assumed, a line each
};

/// Takes pictures of any depth, and a satellite's own bands, which are stretched until they look like one.
/// Pixels are blank where they are clear, have no data, or are black and reach the edge.
/// @throws Error that names the file and the cause
[[nodiscard]] PhotographFile readPhotograph(const std::filesystem::path& file, std::optional<Bands> bands = {},
                                            const Progress& progress = {});

/// The photograph with the heights of the same ground, at any resolution.
/// @throws Error if their shapes differ
[[nodiscard]] Photograph withGround(Photograph photograph, const HeightField& ground);

} // namespace ridgeline
