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
constexpr int largestPhotograph = 4096;       ///< likewise
constexpr int smallestTexture = 16;           ///< likewise
constexpr int largestTexture = 8192;          ///< likewise
constexpr int largestWindowedTexture = 16385; ///< likewise, for one that is never held whole

/// A photograph's classes on its own pixels, with none on those that are blank.
[[nodiscard]] Classes classesOn(const Photograph& photograph, const Classes& classes);

/// What a texture must follow. Both are stretched over it.
struct TextureDesign {
    const Classes& classes;               ///< every place must have one
    const HeightField* terrain = nullptr; ///< with it, each class is also laid to suit the relief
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

    /// One pixel of the photograph goes to one of the texture. The same inputs give the same bytes.
    /// @throws Error if the size is out of range, or the design has a class that the photograph lacks; Cancelled
    [[nodiscard]] Grid<Rgb> synthesise(const TextureDesign& design, Size size, const Progress& progress = {}) const;

    /// Some pixels of that, bit for bit, for little more than their own cost.
    [[nodiscard]] Grid<Rgb> synthesise(const TextureDesign& design, Size size, Rect window,
                                       const Progress& progress = {}) const;

    /// What makes any window of a texture, having done once what they all share. It must not outlive this object, and
    /// stops when `progress` is told to.
    [[nodiscard]] std::function<Grid<Rgb>(Rect)> windowsOf(const TextureDesign& design, Size size,
                                                           const Progress& progress = {}) const;

    /// Makes the texture again around the places that `changed` marks, which is stretched over it. The rest keeps its
    /// bits.
    [[nodiscard]] Grid<Rgb> revise(Grid<Rgb> texture, const TextureDesign& design, const Mask& changed,
                                   const Progress& progress = {}) const;

private:
    void check(const TextureDesign& design, Size size, int longestSide = largestTexture) const;

    std::unique_ptr<const texture::Pyramid> pyramid_;
};

using Texturer = TextureSynthesiser; ///< the name in release 0.1

} // namespace ridgeline
