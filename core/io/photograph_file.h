#pragma once

#include "core/io/georeference.h"
#include "core/texture/texture.h"

#include <filesystem>
#include <optional>

namespace ridgeline {

/// The bands of a file that give red, green and blue, counted from 1.
using Bands = std::array<int, 3>;

struct PhotographFile {
    Photograph photograph;
    int spareBands = 0; ///< the file's number of bands if it has more than RGB and alpha to choose from; otherwise 0
    Bands bands{1, 2, 3};
    std::vector<std::string> notes; ///< what had to be assumed, a line each
    std::optional<Georeference> place;
};

/// Reads a picture of any bit depth, or raw satellite bands, which are contrast-stretched to look like a photograph.
/// Pixels are blank where they are clear, have no data, or are black and reach the edge.
/// @throws Error that names the file and the cause
[[nodiscard]] PhotographFile readPhotograph(const std::filesystem::path& file, std::optional<Bands> bands = {},
                                            const Progress& progress = {});

/// The photograph with the heights of the same ground, at any resolution.
/// @throws Error if their shapes differ
[[nodiscard]] Photograph withGround(Photograph photograph, const HeightField& ground);

/// A note if heights are known not to cover the same ground as the photograph that they are stretched over.
[[nodiscard]] std::optional<std::string> noteOnOtherGround(const std::optional<Georeference>& photograph,
                                                           const std::optional<Georeference>& heights);

} // namespace ridgeline
