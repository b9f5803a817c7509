#pragma once

#include "core/texture/analogy.h"

namespace ridgeline::texture {

/// The finest level that is made whole.
constexpr int planLevel = 3;

/// A photograph as the synthesis needs it.
struct Pyramid {
    std::vector<ExampleLevel> sheets;          ///< by level
    std::array<int, mostClasses + 1> pixels{}; ///< by class
    Grid<float> grain;                         ///< its fine contrast, on the cells of a plan
    bool hasHeights = false;
};

/// One design on its way to a texture: its coarse levels whole, from which any part can be finished.
class Plan {
public:
    /// The pyramid must outlive it.
    Plan(const Pyramid& pyramid, const TextureDesign& design, Size size, const Progress& progress);
    Plan(const Plan&) = delete;
    Plan& operator=(const Plan&) = delete;

    /// Safe on any thread.
    [[nodiscard]] Grid<Rgb> finish(Rect area, const Progress& progress) const;

private:
    GuideMap guides_;
    Analogy analogy_;
    TextureLevel coarse_;
    Size size_;
    bool wrap_;
};

} // namespace ridgeline::texture
