#pragma once

#include "core/texture/texture.h"

namespace ridgeline::testing {

constexpr Rgb simulatedForest{40, 110, 50};
constexpr Rgb simulatedRock{190, 140, 110};
constexpr Rgb simulatedSea{40, 70, 150};

/// A simulated photograph in which classes 1, 2 and 3 are forest, rough rock and smooth sea.
[[nodiscard]] Photograph simulatedPhotograph(const Classes& classes);

/// Classes 1, 2 and 3 in wavy bands from west to east.
[[nodiscard]] Classes wavyBands(Size size);

/// What one class of a picture looks like, by none of the engine's code.
struct ClassFigures {
    std::array<double, 3> colour{}; ///< its mean in CIELAB
    double contrast = 0;            ///< the mean of |L - blur(L, 2)|
};

[[nodiscard]] ClassFigures figuresOf(const Grid<Rgb>& picture, const Classes& classes, int landClass);
[[nodiscard]] double colourDistance(const ClassFigures& a, const ClassFigures& b);

} // namespace ridgeline::testing
