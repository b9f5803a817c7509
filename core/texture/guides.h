#pragma once

#include "core/texture/relief.h"
#include "core/texture/texture.h"

#include <optional>

namespace ridgeline::texture {

/// The guidance channels of one cell, averaged over its pixels: what the texture asks for there, or what the photograph
/// offers.
struct alignas(16) Guide {
    static constexpr int firstRelief = mostClasses;
    static constexpr int reliefTerms = 3;

    /// The share of each class, and then the relief's height, slope and wetness. All run from 0 to 255.
    std::array<std::uint8_t, 16> terms{};

    /// The class with the largest share, counted from 0.
    [[nodiscard]] int mainClass() const
    {
        return static_cast<int>(std::max_element(terms.begin(), terms.begin() + mostClasses) - terms.begin());
    }
};

/// A mipmap of the guides of a class map, which can be sampled at any scale.
class GuideMap {
public:
    /// The relief may be null, or of another size.
    GuideMap(const Classes& classes, const Relief* relief);

    /// Samples the guides for an area of pyramid level `level` of a picture whose full size is `picture`. The area may
    /// reach beyond the picture, where the map repeats if it wraps.
    [[nodiscard]] Grid<Guide> sample(Size picture, int level, Rect cells, bool wrap = false) const;

private:
    std::vector<Grid<Guide>> levels_;
    Vec2 extent_; ///< the size of the class map, in cells of the finest level
};

} // namespace ridgeline::texture
