#include "core/graphics/reshade.h"

#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/stretch.h"

namespace ridgeline {
namespace {

constexpr int shadingReach = 18; ///< the radius of the blurs in `shadeRelief`, in cells
constexpr int filterReach = 2;   ///< the radius of the filter in `resample`, in cells of the coarser grid

Grid<Rgb> drapeOver(const Grid<Rgb>& colours, Size size, Rect window)
{
    if (colours.empty() || colours.size() == size)
        return colours.cropped(window);
    const auto channel = [&](std::uint8_t Rgb::*part) {
        const auto levels = [&](Rect area) {
            return mapCells([part](Rgb colour) -> float { return colour.*part; }, colours.cropped(area));
        };
        return resample(levels, {colours.size(), size}, window);
    };
    return joinChannels(channel(&Rgb::red), channel(&Rgb::green), channel(&Rgb::blue));
}

} // namespace

Rect pixelsToReshade(const ReliefLayers& before, const ReliefLayers& after)
{
    const Rect all = after.heights.bounds();
    if (before.heights.size() != all.size() || before.colours.size() != after.colours.size())
        return all;
    Rect changed = boundsOfChange(before.heights, after.heights).united(boundsOfChange(before.water, after.water));
    if (const Rect pixels = &before.colours == &after.colours ? Rect() : boundsOfChange(before.colours, after.colours);
        !pixels.empty()) {
        changed =
            changed.united(stretched(pixels.grown(filterReach), after.colours.size(), all.size()).grown(filterReach));
    }
    return changed.empty() ? changed : changed.grown(shadingReach).intersected(all);
}

bool looksAlike(const ReliefScale& one, const ReliefScale& other)
{
    constexpr float tolerance = 0.03F;
    const float shift =
        std::max(std::abs(one.heights.min - other.heights.min), std::abs(one.heights.max - other.heights.max));
    return shift <= tolerance * one.heights.span() &&
           std::abs(one.slopePerRise - other.slopePerRise) <= tolerance * one.slopePerRise;
}

Grid<Rgb> shadeWindow(const ReliefLayers& layers, const ReliefScale& scale, Rect window)
{
    const Rect all = layers.heights.bounds();
    if (window == all)
        return shadeRelief(layers.heights, scale, layers.water, layers.colours);
    const Rect around = window.grown(shadingReach).intersected(all);
    return shadeRelief(layers.heights.cropped(around), scale, layers.water.cropped(around),
                       drapeOver(layers.colours, all.size(), around))
        .cropped(window.within(around));
}

} // namespace ridgeline
