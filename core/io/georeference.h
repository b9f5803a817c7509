#pragma once

#include "core/grid/geometry.h"

#include <array>
#include <string>

namespace ridgeline {

/// Where a grid lies on the Earth.
struct Georeference {
    std::string system; ///< the coordinate system as well-known text (WKT); empty if the file named none
    /// From column and row to coordinates: x of the first corner, x per column, x per row, and the same three for y.
    std::array<double, 6> transform{0, 1, 0, 0, 0, 1};
    Size size;

    /// The georeference of a window of the grid. Swapping left and right, or top and bottom, mirrors the window.
    [[nodiscard]] Georeference part(Rect cells) const
    {
        const auto [x, xAcross, xDown, y, yAcross, yDown] = transform;
        const double across = cells.width() < 0 ? -1 : 1;
        const double down = cells.height() < 0 ? -1 : 1;
        return {system,
                {x + xAcross * cells.left + xDown * cells.top, xAcross * across, xDown * down,
                 y + yAcross * cells.left + yDown * cells.top, yAcross * across, yDown * down},
                {std::abs(cells.width()), std::abs(cells.height())}};
    }

    /// The georeference of the same extent resampled to another number of cells.
    [[nodiscard]] Georeference on(Size cells) const
    {
        const auto [x, xAcross, xDown, y, yAcross, yDown] = transform;
        const double across = static_cast<double>(size.width) / cells.width;
        const double down = static_cast<double>(size.height) / cells.height;
        return {system, {x, xAcross * across, xDown * down, y, yAcross * across, yDown * down}, cells};
    }

    friend bool operator==(const Georeference&, const Georeference&) = default;
};

/// A georeference for a grid that is nowhere on Earth: coordinates are metres from its south-west corner.
[[nodiscard]] inline Georeference localPlace(Size size, double cellWidth, double cellHeight)
{
    return {{}, {0, cellWidth, 0, size.height * cellHeight, 0, -cellHeight}, size};
}

} // namespace ridgeline
