#include "core/synthesis/controls/fixed_ground.h"

#include "core/grid/resample.h"
#include "core/types/place.h"

namespace ridgeline {

Mask fixedGround(Size terrain, const Sketch& locks, std::span<const Pin> pins, bool wraps)
{
    Mask fixed = gatherStretched<std::uint8_t>(locks, terrain, 1,
                                               [](std::uint8_t any, std::int8_t paint) { return any || paint > 0; });
    for (const Pin& pin : pins)
        fixed[cellAt(pin.place, terrain)] = 1;
    for (int y = 0; wraps && y < terrain.height; ++y)
        for (int x = 0; x < terrain.width; x += y == 0 || y == terrain.height - 1 ? 1 : terrain.width - 1)
            fixed(x, y) = 1;
    return fixed;
}

} // namespace ridgeline
