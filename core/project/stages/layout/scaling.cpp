#include "core/project/stages/layout/scaling.h"

#include "core/grid/parallel.h"
#include "core/project/water_on.h"
#include "core/synthesis/controls/shore.h"

namespace ridgeline {
namespace {

constexpr float greatestRelief = 6000; ///< metres, that land grows to as it is made wider
/// Relief grows as this power of the width, so land that is wider than its style has gentler slopes.
constexpr float reliefExponent = 0.3F;

constexpr float widestSlopingCell = 160; ///< metres
/// A layout with fewer cells than this has no room for the whole height of a style, and is made lower.
constexpr float cellsOfRange = 256;

/// The width of the layout's cells over that at which the styles have their true size.
float stretchOf(const Project& project, double styleCell)
{
    const float extent = project.dimensions.extent;
    return extent > 0 ? static_cast<float>(extent / (styleCell * project.layout.size.width)) : 1;
}

/// Imported ground keeps the altitude of its lowest cell unless it is given a summit.
bool startsAtZero(const Project& project)
{
    return project.dimensions.summit > 0 || !project.imported;
}

} // namespace

bool isMadeToSize(const Project& project)
{
    return project.dimensions.any() && !project.imported;
}

HeightMapping mappingFor(const Project& project, const HeightMapping& present, Range mapped)
{
    HeightMapping mapping = present;
    const float summit = project.dimensions.summit;
    const float relief = mapped.span() / present.gain;
    const float stretch = stretchOf(project, present.styleCell);
    if (summit > 0 && relief > 0)
        mapping.gain = summit / relief;
    else if (stretch <= 1 || relief == 0) // The slopes are kept, but a continent's are too gentle to be worth keeping.
        mapping.gain = std::min(stretch * std::max(static_cast<float>(present.styleCell) / widestSlopingCell, 1.0F),
                                std::max(stretch, 1.0F));
    else
        mapping.gain = std::clamp(greatestRelief / relief, 1.0F, std::pow(stretch, reliefExponent));
    if (summit == 0 && project.dimensions.extent > 0 && stretch < 1 && !project.imported && !project.guide.ground)
        mapping.gain *= std::clamp(static_cast<float>(project.layout.size.longer()) / cellsOfRange, 0.6F, 1.0F);
    const float lowest = present.datum + mapped.min / present.gain;
    mapping.datum = startsAtZero(project) ? lowest : lowest - lowest / mapping.gain;
    return mapping;
}

HeightField remapped(HeightField terrain, const HeightMapping& from, const HeightMapping& to, const Project& project)
{
    // The lowest ground is found again, since a sea must come out at exactly 0.
    const float lowest = rangeOf(terrain.heights).min;
    const float base = startsAtZero(project) ? 0 : from.datum + lowest / from.gain;
    const float gain = to.gain / from.gain;
    terrain.heights = mapCells([&](float height) { return base + (height - lowest) * gain; }, terrain.heights);
    const float extent = project.dimensions.extent;
    terrain.cellSize = extent > 0 ? double{extent} / terrain.heights.width()
                                  : to.styleCell * project.layout.size.width / terrain.heights.width();
    return terrain;
}

LayoutScale layoutScaleOf(const Project& project, const HeightMapping& mapping)
{
    if (!isMadeToSize(project))
        return {mapping.gain};
    const float octaves = std::log2(stretchOf(project, mapping.styleCell));
    const float emphasis = octaves < 0 ? smoothstep(-0.3F, -1.5F, octaves) : smoothstep(1.5F, 4, octaves);
    return {mapping.gain, project.guide.ground ? 0 : emphasis, true, octaves > 0};
}

void keepAboveZero(Grid<float>& heights, const Grid<float>& before, const Project& project)
{
    const auto isLow = [](const Pin& pin) { return pin.height < 0; };
    if (!isMadeToSize(project) || rangeOf(heights).min >= 0 || std::ranges::any_of(project.pins, isLow))
        return;
    float knee = 0.1F * rangeOf(before).max;
    for (const Pin& pin : project.pins)
        knee = std::min(knee, pin.height);
    const Mask water = waterOn({heights}, project);
    for (int cell = 0; cell < heights.count(); ++cell)
        if (heights[cell] < before[cell] && (water.empty() || !water[cell]))
            heights[cell] = keptAbove(heights[cell], 0, std::clamp(before[cell], 0.0F, knee));
}

void meetSummit(Grid<float>& heights, const Grid<float>& before, const Project& project)
{
    const float summit = project.dimensions.summit;
    const float highest = rangeOf(heights).max;
    if (summit == 0 || highest == summit || (highest < summit && !before.empty()))
        return;
    float knee = 0.6F * std::min(summit, highest);
    for (const Pin& pin : project.pins)
        knee = std::max(knee, pin.height);
    const Mask water = waterOn({heights}, project);
    for (int cell = 0; cell < water.count(); ++cell)
        knee = water[cell] ? std::max(knee, heights[cell]) : knee;
    if (knee >= highest || knee > summit)
        return;
    for (int cell = 0; cell < heights.count(); ++cell)
        if (const float kept = before.empty() ? knee : std::max(knee, before[cell]); heights[cell] > kept)
            heights[cell] = std::lerp(kept, std::max(summit, kept), (heights[cell] - kept) / (highest - kept));
}

} // namespace ridgeline
