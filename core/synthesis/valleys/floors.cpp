#include "core/synthesis/valleys/floors.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"

namespace ridgeline {
namespace {

// Depths are shares of the roughness nearby, for each e-fold by which a catchment exceeds the least.
constexpr float leastSediment = 0.33F; ///< in a style of narrow valleys
constexpr float mostSediment = 0.9F;   ///< in a style of wide plains
constexpr float showingShare = 0.15F;  ///< of the buried ground, which shows as a plain's channel and swells
constexpr float plainSlope = 0.01F;    ///< roughnesses per cell by which a plain rises away from its river

/// The height of the flood plain that each cell drains to, carried up its way. Ground below it is buried.
Grid<float> sedimentLevels(const Grid<float>& heights, const FlowNetwork& network, const Grid<float>& area,
                           const Grid<float>& roughness, FloorOptions options)
{
    const float sedimentShare = std::lerp(leastSediment, mostSediment, smoothstep(0, 0.6F, options.plainShare));
    const auto sizeOf = [&](float cells) {
        return cells > options.leastArea ? std::log(std::min(cells, options.mostArea) / options.leastArea) : 0;
    };
    Grid<float> level = heights;
    for (const int cell : network.order) {
        const int receiver = network.receivers[cell];
        const float own = heights[cell] + sedimentShare * roughness[cell] * sizeOf(area[cell]);
        const float carried = level[receiver] + plainSlope * roughness[cell];
        level[cell] = receiver == cell ? own : area[cell] > options.leastArea ? std::max(own, carried) : carried;
    }
    // Neighbours may drain to different places along a river, so the levels of the buried cells are evened out.
    const Grid<float> buried =
        mapCells([](float sediment, float ground) { return sediment >= ground ? 1.0F : 0.0F; }, level, heights);
    constexpr float evening = 3;
    constexpr float ownWeight = 0.002F;
    const auto evened = [](float sum, float weight, float own) {
        return (sum + ownWeight * own) / (weight + ownWeight);
    };
    return mapCells(evened, blur(mapCells(std::multiplies<>(), level, buried), evening), blur(buried, evening), level);
}

} // namespace

Grid<float> changeToLayFloors(const Grid<float>& heights, const FlowNetwork& network, FloorOptions options)
{
    const Grid<float> area = drainedArea(network);
    const Grid<float> roughness =
        blur(mapCells([](float band) { return std::abs(band); }, bandPass(heights, 0, 3)), 16);
    const Grid<float> level = sedimentLevels(heights, network, area, roughness, options);
    // A deep hollow that could not be breached is no valley floor, and is not filled to its brim.
    const auto change = [](float ground, float sediment, float water, float usual) {
        return (1 - showingShare) * std::max(0.0F, sediment - ground) *
               smoothstep(4, 2, (water - ground) / (usual + 1e-6F));
    };
    return blur(mapCells(change, heights, level, waterLevels(heights, network), roughness), options.softness);
}

} // namespace ridgeline
