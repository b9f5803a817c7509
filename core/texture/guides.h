#pragma once

#include "core/texture/relief.h"
#include "core/texture/texture.h"

#include <optional>

namespace ridgeline::texture {

/// What is asked of a place, or offered there, as a mean over some pixels.
struct alignas(16) Guide {
    static constexpr int firstRelief = mostClasses;
    static constexpr int reliefTerms = 3;

    /// Each class's share, from 0 to 255; then the relief's height, slope and wetness likewise.
    std::array<std::uint8_t, 16> terms{};

    /// Counted from 0.
    [[nodiscard]] int mainClass() const
    {
        return static_cast<int>(std::max_element(terms.begin(), terms.begin() + mostClasses) - terms.begin());
    }
};

/// Guides for every pixel of a class map, and for each halving of it, to be read at any scale.
class GuideMap {
public:
    /// The relief may be null, or of another size.
    GuideMap(const Classes& classes, const Relief* relief);

    /// The guides of some cells of a picture that has this size, when it is halved so many times. The cells may lie
    /// beyond it, where the map repeats if it wraps.
    [[nodiscard]] Grid<Guide> sample(Size picture, int level, Rect cells, bool wrap = false) const;

private:
    std::vector<Grid<Guide>> levels_;
    Vec2 extent_; ///< of the map, in cells of the first
};

} // namespace ridgeline::texture
