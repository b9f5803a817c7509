#pragma once

#include "core/texture/example_level.h"

namespace ridgeline::texture {

/// A window of one level of the pyramid of a texture that is being synthesised.
struct TextureLevel {
    int level = 0;
    Rect area;         ///< in the cells of the whole level
    Grid<int> origins; ///< the cell of the `ExampleLevel` that each is copied from; negative for none
    Grid<Texel> colours;
};

/// For each class, the extra gain of its finest detail, in sixteenths.
using Sharpening = std::array<int, mostClasses + 1>;

/// Image analogies synthesis, from coarse to fine and in a parallel order. Each cell takes the best of its coherent
/// candidates, which continue the piece of the photograph that a neighbour copies, and an approximate nearest neighbour
/// from a k-d tree.
class Analogy {
public:
    /// `examples` is the photograph's pyramid, finest level first. It and the guides must outlive this object.
    Analogy(std::span<const ExampleLevel> examples, const GuideMap& guides, ReliefWeights weights, Size size, bool wrap,
            Random random);

    /// Synthesises the whole of the coarsest level.
    [[nodiscard]] TextureLevel synthesiseCoarsest(const Progress& progress) const;

    /// Sets how much the finest levels are sharpened. Smooth ground matches more easily than rough, so it is chosen
    /// more often and the texture loses contrast. `grain` is the photograph's fine contrast, at the level of `plan`.
    void restoreGrain(const TextureLevel& plan, const Grid<float>& grain);

    /// Synthesises a finer level over at least the area `wanted`. A cell's value is bit-identical in every such area
    /// that contains it.
    [[nodiscard]] TextureLevel refine(const TextureLevel& above, int level, Rect wanted,
                                      const Progress& progress) const;

    /// All the cells of a level. A texture that wraps runs on by `overlap` pixels to the east and south.
    [[nodiscard]] Rect boundsOf(int level) const;
    static constexpr int overlap = 32;

private:
    [[nodiscard]] TextureLevel upsample(const TextureLevel& parent, Rect area) const;
    void correct(TextureLevel& output, const Progress& progress) const;

    std::span<const ExampleLevel> examples_;
    const GuideMap& guides_;
    ReliefWeights weights_;
    Size size_;
    bool wrap_;
    Random random_;
    Sharpening sharpening_{};
};

} // namespace ridgeline::texture
