#pragma once

#include "core/io/files/text.h"
#include "core/io/georeference.h"

#include <optional>
#include <string>
#include <vector>

class OGRSpatialReference;

namespace ridgeline {

class RasterFile;

/// How a file's cells lie on the ground, at the middle of the map.
struct CellLayout {
    double width = 0;  ///< metres along a row
    double height = 0; ///< metres along a column
    bool southFirst = false;
    bool eastFirst = false;
};

/// metres = offset + gain × stored value
struct HeightScale {
    double gain = 1;
    double offset = 0;

    [[nodiscard]] float operator()(float value) const { return toFloat(offset + gain * value); }
};

/// What a file says about its own size in the world. Plain pictures say nothing.
struct RasterScale {
    std::optional<CellLayout> cells; ///< set only for a file that has no georeference
    std::optional<HeightScale> heights;
    std::optional<Georeference> place;
    std::vector<std::string> notes; ///< what had to be assumed, a line each
};

/// The length of a unit such as "ft" or "Metres". None if it is not known.
[[nodiscard]] std::optional<double> metresPerUnit(const std::string& unit);

/// Works the scale out from the header: the coordinate system, the units and a PNG's calibration.
[[nodiscard]] RasterScale scaleOf(const RasterFile& raster);
/// Works the scale out from a georeference alone, and the unit of the heights if that is known.
[[nodiscard]] RasterScale scaleOf(Georeference place, const std::string& unit = {});

[[nodiscard]] CellLayout cellsOf(const Georeference& place);

/// Where the first and the last corner of one grid lie on another, as shares of its width and height. None if their
/// coordinate systems cannot be related.
[[nodiscard]] std::optional<std::array<Vec2, 2>> cornersOn(const Georeference& grid, const Georeference& other);

/// The coordinate system of a georeference. Empty if it names none.
[[nodiscard]] OGRSpatialReference systemOf(const Georeference& place);
[[nodiscard]] std::string wellKnownText(const OGRSpatialReference& system);

/// The values that surveys use for "no data", often without saying so in the header.
[[nodiscard]] inline bool isCustomaryVoid(float value)
{
    return value == -9999 || value == -99999 || value == -32767 || value == -32768 || std::abs(value) > 1e30F;
}

} // namespace ridgeline
