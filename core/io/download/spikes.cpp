#include "core/io/download/spikes.h"

#include "core/grid/parallel.h"

#include <array>

namespace ridgeline {

Mask findSpikes(const HeightField& terrain)
{
    constexpr float lowestSpike = 50; // metres
    constexpr float deviations = 8;
    const Grid<float>& heights = terrain.heights;
    const float least = std::max(lowestSpike, static_cast<float>(terrain.cellSize));
    return tabulate(heights.size(), [&](int x, int y) -> std::uint8_t {
        const float own = heights(x, y);
        std::array<float, 25> around{};
        for (int index = 0; index < 25; ++index)
            around[index] = heights.clamped(x + index % 5 - 2, y + index / 5 - 2);
        // The corner of a plateau is also far from its median, but has more company than a spike.
        if (std::ranges::count_if(around, [&](float height) { return std::abs(height - own) <= least; }) > 6)
            return 0;
        const auto median = [&] {
            std::ranges::nth_element(around, around.begin() + 12);
            return around[12];
        };
        const float middle = median();
        for (float& height : around)
            height = std::abs(height - middle);
        return std::abs(own - middle) > std::max(least, deviations * median()) ? 1 : 0;
    });
}

} // namespace ridgeline
