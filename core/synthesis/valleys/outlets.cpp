#include "core/synthesis/valleys/outlets.h"

#include "core/analysis/level_sheets.h"
#include "core/rivers/outlets.h"
#include "core/synthesis/controls/fixed_ground.h"
#include "core/synthesis/controls/footprint.h"
#include "core/synthesis/controls/water.h"

namespace ridgeline {
namespace {

/// Silt is dear, so that the valley behind a new ridge stays as it was.
constexpr float fillCostOfEdits = 6;

Mask paintedWaterOn(const HeightField& terrain, const Design& design)
{
    return design.water != nullptr ? findWater(terrain.heights, *design.water) : Mask();
}

rivers::Leeway leewayOf(const HeightField& terrain, const Mask& water, const Design& design, const Sketch& locks,
                        bool wraps)
{
    const Size size = terrain.heights.size();
    Mask fixed = fixedGround(size, locks, design.pins, wraps);
    for (const Stamp& stamp : design.stamps) {
        // A stamp's rim is blended into the land around, and may be cut like that.
        const Footprint footprint = footprintOf(stamp, size);
        const float rim = 0.2F * std::min(footprint.radii.x, footprint.radii.y);
        const Rect area = footprint.bounds().intersected(fixed.bounds());
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x)
                fixed(x, y) |= footprint.depthAt(cellCentre(x, y)) > rim ? 1 : 0;
    }
    return rivers::leewayAround(terrain, fixed, water);
}

} // namespace

void undam(HeightField& terrain, const Grid<float>& before, const Design& design, const Sketch& locks,
           const LayoutOptions& options, const Progress& progress)
{
    Mask water = paintedWaterOn(terrain, design);
    if (water.empty())
        water = guessSeaAndLakes(terrain.heights);
    const auto leeway = [&] { return leewayOf(terrain, water, design, locks, options.wrap); };
    rivers::openNewHollows(terrain, before, {water, leeway, Random(options.seed).at(-6), fillCostOfEdits}, progress);
}

void giveLakesOutlets(HeightField& terrain, const Design& design, const LayoutOptions& options,
                      const Progress& progress)
{
    const Mask water = paintedWaterOn(terrain, design);
    const auto leeway = [&] { return leewayOf(terrain, water, design, {}, options.wrap); };
    rivers::openLakes(terrain, {water, leeway, Random(options.seed).at(-6)}, progress);
}

} // namespace ridgeline
