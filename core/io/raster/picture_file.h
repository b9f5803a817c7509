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

    /// A few clear pixels, such as rounded corners, do not make the ground transparent.
    [[nodiscard]] bool hasClearGround() const;
};

/// The text chunk that marks the files of `writeSketch`, whose ground needs no guessing.
constexpr const char* ownSketchKey = "RidgelineSketch";

/// Takes grey, colour and palette images of any depth.
/// @throws Error that names the file and the cause
[[nodiscard]] Picture readPicture(const std::filesystem::path& file);

/// For a picture that must cover the same ground as a grid, which `other` names.
/// @throws Error if their proportions differ by more than rounding would explain
void checkSameShape(Size picture, Size grid, const std::string& other);

/// The luma of Rec. 601, which is also the grey that a JPEG stores.
[[nodiscard]] std::uint8_t lumaOf(Rgb colour);

} // namespace ridgeline
