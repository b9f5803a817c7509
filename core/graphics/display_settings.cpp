#include "core/graphics/display_settings.h"

#include "core/grid/masks.h"

namespace ridgeline {
namespace {

constexpr float strikingRelief = 0.09F; ///< the relief that shows from afar, as a share of the map's longer side
constexpr float mountainSlope = 1.05F;
constexpr float cliffSlope = 1.8F;
constexpr float alpineRelief = 1300; ///< metres

} // namespace

DisplaySettings chooseDisplaySettings(const HeightField& terrain, const Mask& water)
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

    DisplaySettings display;
    const float low = levels.quantile(0.01F);
    display.heights = {low, std::max(levels.quantile(0.995F), low + 0.01F)};
    display.steepSlope = std::max(slopes.quantile(0.9F), 1e-3F);

    const float relief = display.heights.span();

    const bool hasCliffs = display.steepSlope > 0.5F && display.steepSlope > 3.3F * slopes.quantile(0.5F);
    const bool mostlyHigh = levels.quantile(0.5F) > low + 0.4F * relief;
    if (hasCliffs && mostlyHigh)
        display.landform = Landform::Canyons;
    else if (relief > alpineRelief)
        display.landform = Landform::Mountains;

    const float extent = cellSize * static_cast<float>(heights.size().longer());
    const float steepest = display.landform == Landform::Canyons ? cliffSlope : mountainSlope;
    const float wanted = std::min(strikingRelief * extent / relief, steepest / display.steepSlope);
    display.exaggeration = std::clamp(std::round(4 * wanted) / 4, 1.0F, greatestExaggeration);
    return display;
}

DisplaySettings keepOriginalDisplay(const DisplaySettings& original, const DisplaySettings& reshaped)
{
    DisplaySettings display = original.heights.span() > 0.4F * reshaped.heights.span() ? original : reshaped;
    display.steepSlope = reshaped.steepSlope;
    return display;
}

} // namespace ridgeline
