#pragma once

#include "core/texture/analogy.h"

namespace ridgeline::texture {

/// The finest pyramid level that is synthesised whole. Finer levels are made window by window.
constexpr int planLevel = 3;

/// A photograph prepared for synthesis: its pyramid and some statistics.
struct Pyramid {
    std::vector<ExampleLevel> levels;          ///< finest first
    std::array<int, mostClasses + 1> pixels{}; ///< the number of pixels of each class
    Grid<float> grain;                         ///< the photograph's fine contrast, at the resolution of `planLevel`
    bool hasHeights = false;
};

/// The coarse levels of one texture, synthesised whole, from which any window can be finished independently.
class Plan {
public:
    /// The pyramid must outlive it.
    Plan(const Pyramid& pyramid, const TextureDesign& design, Size size, const Progress& progress);
    Plan(const Plan&) = delete;
    Plan& operator=(const Plan&) = delete;

    /// Synthesises the remaining levels for an area, and returns its pixels. Safe on any thread.
    [[nodiscard]] Grid<Rgb> finish(Rect area, const Progress& progress) const;

private:
    GuideMap guides_;
    Analogy analogy_;
    TextureLevel coarse_;
    Size size_;
    bool wrap_;
};

} // namespace ridgeline::texture
