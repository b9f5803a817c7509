#pragma once

#include "core/grid/colour.h"
#include "core/grid/height_field.h"
#include "core/grid/progress.h"
#include "core/types/photograph.h"

#include <memory>
#include <string>

// Colours a terrain from a photograph, by analogy between two maps of land classes: the image analogies of Hertzmann
// and others 2001, with the coherence of Ashikhmin 2001.
namespace ridgeline {

namespace texture {
struct Pyramid;
}

constexpr int mostClasses = 8;
constexpr int smallestPhotograph = 32;        ///< pixels along each side
constexpr int largestPhotograph = 4096;       ///< pixels along each side
constexpr int smallestTexture = 16;           ///< pixels along each side
constexpr int largestTexture = 8192;          ///< pixels along each side
constexpr int largestWindowedTexture = 16385; ///< pixels along each side of a texture made window by window

/// A photograph's classes on its own pixels, with none on those that are blank.
[[nodiscard]] Classes classesOn(const Photograph& photograph, const Classes& classes);

/// Those of the first `count` classes, numbered from 1, that have too few pixels in a photograph to copy from.
[[nodiscard]] std::vector<int> scarceClasses(const Photograph& photograph, const Classes& classes, int count);

/// What a texture must follow. The class map and the terrain are both stretched over the texture.
struct TextureDesign {
    const Classes& classes;               ///< the class map, in which every cell must have a class
    const HeightField* terrain = nullptr; ///< if given, each class's pixels are also chosen to suit the relief
    bool wrap = false;                    ///< whether the texture must tile
    std::uint64_t seed = 1;
};

/// Makes textures from one photograph. It takes a moment to build, so keep it. Any number of threads may use it.
class TextureSynthesiser {
public:
    /// `classes` are the photograph's, and are stretched over it. Pixels without one are never copied.
    /// @throws Error if the photograph's size is out of range, or none of it can be used; Cancelled
    TextureSynthesiser(const Photograph& photograph, const Classes& classes, const Progress& progress = {});
    TextureSynthesiser(TextureSynthesiser&&) noexcept;
    TextureSynthesiser& operator=(TextureSynthesiser&&) noexcept;
    ~TextureSynthesiser();

    /// Whether the photograph has enough of a class to copy from.
    [[nodiscard]] bool has(int landClass) const;

    /// Synthesises a texture at the photograph's scale, pixel for pixel. The same inputs give the same bytes.
    /// @throws Error if the size is out of range, or the design has a class that the photograph lacks; Cancelled
    [[nodiscard]] Grid<Rgb> synthesise(const TextureDesign& design, Size size, const Progress& progress = {}) const;

    /// Synthesises one window of a texture, bit-identical to that part of the whole and at little more than the cost of
    /// its own pixels.
    [[nodiscard]] Grid<Rgb> synthesise(const TextureDesign& design, Size size, Rect window,
                                       const Progress& progress = {}) const;

    /// Returns a function that synthesises any window of a texture. The work that all windows share is done once, here.
    /// The function must not outlive this object, and stops when `progress` is cancelled.
    [[nodiscard]] std::function<Grid<Rgb>(Rect)> windowsOf(const TextureDesign& design, Size size,
                                                           const Progress& progress = {}) const;

    /// Synthesises the texture again around the cells that `changed` marks. The mask is stretched over the texture, and
    /// the other pixels are unchanged.
    [[nodiscard]] Grid<Rgb> revise(Grid<Rgb> texture, const TextureDesign& design, const Mask& changed,
                                   const Progress& progress = {}) const;

private:
    void check(const TextureDesign& design, Size size, int longestSide = largestTexture) const;

    std::unique_ptr<const texture::Pyramid> pyramid_;
};

using Texturer = TextureSynthesiser; ///< the name in release 0.1

} // namespace ridgeline
