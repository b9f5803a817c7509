#include "core/skyline/thumbnail.h"

#include "core/grid/resample.h"
#include "core/skyline/polar_camera.h"

namespace ridgeline {
namespace {

Rgb mixed(Rgb from, Rgb to, float share)
{
    const auto channel = [&](std::uint8_t a, std::uint8_t b) {
        return static_cast<std::uint8_t>(
            std::lerp(static_cast<float>(a), static_cast<float>(b), std::clamp(share, 0.0F, 1.0F)));
    };
    return {channel(from.red, to.red), channel(from.green, to.green), channel(from.blue, to.blue)};
}

} // namespace

Grid<Rgb> renderThumbnail(const HeightField& terrain, const Mask& water, const View& view, Size size)
{
    constexpr Rgb haze{196, 212, 230};
    const skyline::PolarCamera camera(view, terrain);
    const Grid<float>& heights = terrain.heights;
    const Lens lens{0, view.lens.pitch, view.lens.fieldOfView, size};
    Grid<Rgb> picture(size);
    for (int x = 0; x < size.width; ++x) {
        // From the bottom up, each pixel's ray meets the ground no nearer than the last one's did.
        float distance = 0.5F;
        for (int y = size.height - 1; y >= 0; --y) {
            const Bearing bearing = lens.bearingOf(cellCentre(x, y) + Vec2{0.5F, 0.5F});
            const Vec2 direction = camera.directionOf(bearing.azimuth / camera.step);
            const auto cell = [&] { return camera.eye + direction * distance; };
            while (heights.covers(cell()) && sampleBilinear(heights, cell()) < camera.heightAt(bearing.slope, distance))
                distance += 0.3F + distance / 100;
            const float lit =
                (sampleBilinear(heights, cell() + Vec2{1, 0}) - sampleBilinear(heights, cell() - Vec2{1, 0})) /
                camera.cellSize;
            const Rgb ground = !water.empty() && water.nearest(cell())
                                   ? Rgb{58, 100, 140}
                                   : mixed({44, 66, 48}, {150, 162, 104}, 0.5F + 0.6F * lit);
            picture(x, y) =
                heights.covers(cell())
                    ? mixed(ground, haze, 1 - std::exp(-1.2F * distance / static_cast<float>(heights.size().longer())))
                    : mixed(haze, {96, 146, 208}, 3 * bearing.slope);
        }
    }
    return picture;
}

} // namespace ridgeline
