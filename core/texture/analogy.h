#pragma once

#include "core/texture/example_level.h"

namespace ridgeline::texture {

/// A part of one level of a texture.
struct TextureLevel {
    int level = 0;
    Rect area;         ///< in the cells of the whole level
    Grid<int> origins; ///< the cell of the sheet that each is copied from; negative for none
    Grid<Texel> colours;
};

/// By class: the sixteenths that are added to its finest detail.
using Sharpening = std::array<int, mostClasses + 1>;

/// The paper's synthesis, from coarse to fine and in a parallel order. Each cell takes the better of a coherent
/// candidate, which carries a neighbour's piece on, and the nearest neighbour in a tree.
class Analogy {
public:
    /// All must outlive it. `sheets` are by level.
    Analogy(std::span<const ExampleLevel> sheets, const GuideMap& guides, ReliefWeights weights, Size size, bool wrap,
            Random random);

    /// All of the coarsest level.
    [[nodiscard]] TextureLevel synthesiseCoarsest(const Progress& progress) const;

    /// Smooth ground fits in more easily than rough, and so is chosen more. This makes up for it in the finest levels.
    /// `grain` is the photograph's fine contrast, on the cells of the plan's level.
    void restoreGrain(const TextureLevel& plan, const Grid<float>& grain);

    /// A finer level, in at least `wanted`. Each cell of that has the same bits whatever else is wanted.
    [[nodiscard]] TextureLevel refine(const TextureLevel& above, int level, Rect wanted,
                                      const Progress& progress) const;

    /// A texture that wraps runs on by `overlap` pixels to the east and south.
    [[nodiscard]] Rect boundsOf(int level) const;
    static constexpr int overlap = 32;

private:
    [[nodiscard]] TextureLevel upsample(const TextureLevel& parent, Rect area) const;
    void correct(TextureLevel& swatch, const Progress& progress) const;

    std::span<const ExampleLevel> sheets_;
    const GuideMap& guides_;
    ReliefWeights weights_;
    Size size_;
    bool wrap_;
    Random random_;
    Sharpening sharpening_{};
};

} // namespace ridgeline::texture
