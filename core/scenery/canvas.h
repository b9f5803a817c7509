#pragma once

#include "core/grid/grid.h"
#include "core/grid/random.h"

#include <limits>

namespace ridgeline::scenery {

/// A point of a texture that is being made.
struct Spot {
    float height = 0; ///< pixels
    float tone = 1;   ///< multiplies the albedo
    float hue = 0.5F; ///< from 0 for the material's damp colour to 1 for its dry one
};

/// A square that tiles, on which shapes are laid with a depth test, so that the highest at each pixel shows.
class Canvas {
public:
    explicit Canvas(Grid<Spot> ground) : spots_(std::move(ground)) {}

    [[nodiscard]] const Grid<Spot>& spots() const { return spots_; }
    [[nodiscard]] Vec2 anywhere(Random random) const
    {
        return Vec2{random.at(0).uniform(), random.at(1).uniform()} * static_cast<float>(spots_.width());
    }

    /// Lays a shape that reaches no further than `reach` from `centre`. `shape(offset)` gives its spot, or `miss`.
    template <class Shape>
    void lay(Vec2 centre, Vec2 reach, Shape shape)
    {
        const int side = spots_.width();
        const Rect area = cellAround(centre - reach).united(cellAround(centre + reach));
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x)
                if (const Spot spot = shape(cellCentre(x, y) - centre); spot.height > miss.height)
                    if (Spot& own = spots_((x + side) % side, (y + side) % side); spot.height > own.height)
                        own = spot;
    }

    /// Lays a blade, a needle, a twig or a leaf, which is widest at a share `belly` of its length and pointed at its
    /// tip. Its spot goes from `root` to `tip`.
    void layStroke(Vec2 from, Vec2 to, float radius, Spot root, Spot tip, float belly = 0);

    static constexpr Spot miss{std::numeric_limits<float>::lowest()};

private:
    Grid<Spot> spots_;
};

} // namespace ridgeline::scenery
