#pragma once

#include "core/grid/parallel.h"
#include "core/rivers/polyline.h"
#include "core/types/rivers.h"

#include <array>

// From a network's lines and lakes to the pixels of a picture, or the cells of a terrain. A pixel's value is the same
// in every window that has it.
namespace ridgeline::rivers {

/// Some pixels of a picture that covers the map.
struct PixelWindow {
    Vec2 scale;  ///< pixels to a cell of the network
    Vec2 origin; ///< the pixel at the map's north-west corner, where pixel (0, 0) has its centre at (0, 0)
    Rect pixels;

    /// A window of a picture of this size.
    [[nodiscard]] static PixelWindow of(const RiverNetwork& network, Size picture, Rect pixels);
    /// All of a picture of this size.
    [[nodiscard]] static PixelWindow of(const RiverNetwork& network, Size picture)
    {
        return of(network, picture, allOf(picture));
    }

    [[nodiscard]] Vec2 pixelOf(Vec2 cell) const
    {
        return origin + Vec2{(cell.x + 0.5F) * scale.x, (cell.y + 0.5F) * scale.y};
    }
    [[nodiscard]] Vec2 cellOf(Vec2 pixel) const
    {
        return {(pixel.x - origin.x) / scale.x - 0.5F, (pixel.y - origin.y) / scale.y - 0.5F};
    }
    /// The pixels of the window that lie over some cells of the network.
    [[nodiscard]] Rect pixelsOver(Rect cells) const;
};

/// A straight piece of a river, in pixels.
struct Segment {
    Vec2 from;
    Vec2 to;
    std::array<float, 2> levels{}; ///< metres, at either end
    std::array<float, 2> banks{};  ///< metres: the same levels as they would be without steps and pools
    std::array<float, 2> radii{};  ///< half its width, at either end
    Rect near;                     ///< the pixels of the window that are within its reach
};

/// The segments that come near to a window. `reachOf(radius)` says how near, from their centre line.
[[nodiscard]] std::vector<Segment> segmentsNear(const RiverNetwork& network, const PixelWindow& window,
                                                const std::function<float(float radius)>& reachOf);

/// Calls `visit(column, row, segment, share, distance)` for each pixel near each segment, with how far along the
/// segment and how far from it the pixel is. Columns and rows count from the window's corner. Rows run in parallel, and
/// each pixel gets its segments in order.
template <class Visit>
void forEachPixelNear(std::span<const Segment> segments, Rect window, Visit visit)
{
    constexpr int bandRows = 32;
    parallelFor((window.height() + bandRows - 1) / bandRows, [&](int band) {
        const int top = window.top + band * bandRows;
        const int bottom = std::min(top + bandRows, window.bottom);
        for (const Segment& segment : segments)
            for (int y = std::max(segment.near.top, top); y < std::min(segment.near.bottom, bottom); ++y)
                for (int x = segment.near.left; x < segment.near.right; ++x) {
                    const float share = shareAlong(segment.from, segment.to, cellCentre(x, y));
                    visit(x - window.left, y - window.top, segment, share,
                          length(cellCentre(x, y) - segment.from - (segment.to - segment.from) * share));
                }
    });
}

/// A pixel of a picture of rivers, with each part from 0 to 255.
struct RiverPixel {
    std::uint8_t cover = 0; ///< the share of it that is water
    std::uint8_t foam = 0;  ///< the share of it that is white water
};

/// Draws the rivers with smooth edges. One that is narrower than `leastWidth` pixels is drawn that wide, but fainter.
[[nodiscard]] Grid<RiverPixel> drawRivers(const RiverNetwork& network, const PixelWindow& window, float leastWidth);

/// The share of a lake's cells around a point, from 0 a cell beyond its shore to 1 inside it.
[[nodiscard]] float lakeShareAt(const Lake& lake, Vec2 cell);

/// Marks the cells of a window's heights that are under the lakes.
[[nodiscard]] Mask lakesOn(const Grid<float>& heights, const RiverNetwork& network, const PixelWindow& window);

/// Raises those cells to the surface of the water.
void floodLakes(Grid<float>& heights, const RiverNetwork& network, const PixelWindow& window);

} // namespace ridgeline::rivers
