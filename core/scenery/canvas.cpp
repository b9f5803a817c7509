#include "core/scenery/canvas.h"

#include "core/grid/fields.h"

namespace ridgeline::scenery {

void Canvas::layStroke(Vec2 from, Vec2 to, float radius, Spot root, Spot tip, float belly)
{
    const Vec2 along = normalised(to - from);
    const float span = length(to - from) + 1e-3F;
    const Vec2 reach{std::abs(to.x - from.x) / 2 + radius, std::abs(to.y - from.y) / 2 + radius};
    lay((from + to) / 2, reach, [&](Vec2 offset) {
        const float share = dot(offset, along) / span + 0.5F;
        const float aside = cross(along, offset);
        if (share < 0 || share > 1 || std::abs(aside) > radius)
            return miss;
        const float taper = share < belly ? (belly - share) / belly : (share - belly) / (1 - belly);
        const float width = radius * (1 - taper * taper);
        if (std::abs(aside) > width)
            return miss;
        // The two sides of the midrib catch the light differently.
        return Spot{blend(root.height, tip.height, share) + 0.4F * (width - std::abs(aside)),
                    blend(root.tone, tip.tone, share) * (aside < 0 ? 0.93F : 1.07F), blend(root.hue, tip.hue, share)};
    });
}

} // namespace ridgeline::scenery
