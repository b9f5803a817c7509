#pragma once

#include "core/grid/colour.h"

#include <filesystem>

namespace ridgeline {

enum class Compression { Lossless, Lossy };

/// An image as it is meant to be seen: upright, and in eight bits.
struct Picture {
    Grid<Rgb> colours;
    Grid<float> opacity; ///< 0 to 1; empty if there is no transparency
    Compression compression = Compression::Lossless;
    bool ownSketch = false; ///< whether `writeSketch` made it

    /// Whether the background is transparent. A few transparent pixels, such as rounded corners, are not enough.
    [[nodiscard]] bool hasTransparentBackground() const;
};

/// The key of the PNG text chunk that marks the files of `writeSketch`, whose background level need not be estimated.
constexpr const char* ownSketchKey = "RidgelineSketch";

/// Reads a grey, colour or palette image of any bit depth.
/// @throws Error that names the file and the cause
[[nodiscard]] Picture readPicture(const std::filesystem::path& file);

/// Checks that a picture has the aspect ratio of a grid that it must cover. `other` names the grid in the message.
/// @throws Error if their proportions differ by more than rounding would explain
void checkSameShape(Size picture, Size grid, const std::string& other);

/// The luma of Rec. 601, which is also the grey that a JPEG stores.
[[nodiscard]] std::uint8_t lumaOf(Rgb colour);

} // namespace ridgeline
