#include "tests/support/surfaces.h"

#include "core/grid/parallel.h"
#include "core/rivers/rivers.h"
#include "tests/support/terrains.h"

namespace ridgeline::testing {

surface::SurfaceInputs coastWithCliff()
{
    const auto height = [](int x, int /*y*/) {
        const auto rise = [x](int from, int to, float slope) {
            return 4 * slope * static_cast<float>(std::clamp(x, from, to) - from);
        };
        return rise(30, 120, 0.04F) + rise(120, 150, 0.55F) + rise(150, 165, 2.6F) + rise(165, 256, 0.02F);
    };
    constexpr Size size{256, 256};
    return {std::make_shared<const HeightField>(HeightField{tabulate(size, height), 4}),
            std::make_shared<const Mask>(tabulate(size, [](int x, int /*y*/) -> std::uint8_t { return x <= 30; }))};
}

surface::SurfaceInputs hillsWithRivers(std::uint64_t seed)
{
    const HeightField terrain{
        mapCells([](float height) { return height / 4; }, simulatedHills({160, 128}, seed).heights), 8};
    return {.terrain = std::make_shared<const HeightField>(terrain),
            .rivers = std::make_shared<const RiverNetwork>(findRivers(terrain, {}, 0.7F)),
            .design = {.seed = seed}};
}

} // namespace ridgeline::testing
