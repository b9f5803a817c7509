#include "core/analysis/portrayal.h"

#include "core/grid/masks.h"

namespace ridgeline {
namespace {

constexpr float strikingRelief = 0.09F; ///< of the map's longer side
constexpr float mountainSlope = 1.05F;
constexpr float cliffSlope = 1.8F;
constexpr float alpineRelief = 1300; ///< metres

} // namespace

Portrayal choosePortrayal(const HeightField& terrain, const Mask& water)
{
    const Grid<float>& heights = terrain.heights;
    const auto cellSize = static_cast<float>(terrain.cellSize);
    const Mask land = countMarked(water) < water.count() ? maskOf(std::logical_not<>(), water) : Mask();
    const Distribution levels(heights, land);
    const Distribution slopes(
        tabulate(heights.size(),
                 [&](int x, int y) {
                     const float height = heights(x, y);
                     return length({heights.clamped(x + 1, y) - height, heights.clamped(x, y + 1) - height}) / cellSize;
                 }),
        land);

    Portrayal portrayal;
    const float low = levels.quantile(0.01F);
    portrayal.heights = {low, std::max(levels.quantile(0.995F), low + 0.01F)};
    portrayal.steepSlope = std::max(slopes.quantile(0.9F), 1e-3F);

    const float relief = portrayal.heights.span();

    const bool hasCliffs = portrayal.steepSlope > 0.5F && portrayal.steepSlope > 3.3F * slopes.quantile(0.5F);
    const bool mostlyHigh = levels.quantile(0.5F) > low + 0.4F * relief;
    if (hasCliffs && mostlyHigh)
        portrayal.scenery = Scenery::Desert;
    else if (relief > alpineRelief)
        portrayal.scenery = Scenery::Alpine;

    const float extent = cellSize * static_cast<float>(heights.size().longer());
    const float steepest = portrayal.scenery == Scenery::Desert ? cliffSlope : mountainSlope;
    const float wanted = std::min(strikingRelief * extent / relief, steepest / portrayal.steepSlope);
    portrayal.exaggeration = std::clamp(std::round(4 * wanted) / 4, 1.0F, greatestExaggeration);
    return portrayal;
}

Portrayal inKeepingWith(const Portrayal& original, const Portrayal& reshaped)
{
    Portrayal portrayal = original.heights.span() > 0.4F * reshaped.heights.span() ? original : reshaped;
    portrayal.steepSlope = reshaped.steepSlope;
    return portrayal;
}

} // namespace ridgeline
