#pragma once

#include "core/io/files/entry.h"
#include "core/io/raster/raster_scale.h"
#include "core/io/read_elevation.h"

#include <limits>
#include <memory>

// The common interface of the readers of elevation formats.
namespace ridgeline::elevation {

constexpr float noHeight = std::numeric_limits<float>::quiet_NaN();
constexpr int longestSide = 1 << 20;   ///< cells
constexpr double assumedCellSize = 30; ///< metres, for a file that gives none

/// How coarsely a file quantises its values. All but `Fine` leave terraces that need smoothing.
enum class Quantisation { Fine, EightBits, HalfFloats };

/// An open file whose header has been read. Each failure is an Error that names the file and the cause.
class Source {
public:
    Source() = default;
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;
    virtual ~Source() = default;

    /// The values as they are stored, with `noHeight` in voids. Each call must ask for later rows than the last.
    /// `overview` is a downsampling factor, either 1 or a result of `overviewWithin`, and must divide the sides of
    /// `cells`.
    [[nodiscard]] virtual Grid<float> read(Rect cells, int overview, const Progress& progress) = 0;

    /// The largest downsampling factor, up to the given one, for which the file stores an overview; 1 if there is none.
    [[nodiscard]] virtual int overviewWithin(int /*reduction*/) const { return 1; }

    Storage storage;
    RasterScale scale;
    Quantisation quantisation = Quantisation::Fine;
    float white = 1; ///< the stored value that stands for white, such as 65535
    std::string credit;
    bool formatHasNoData = true;    ///< false for a format in which every value is a height, such as Terragen's
    bool usesDeclaredNoData = true; ///< whether `read` makes voids of the no-data value that the header declares
};

using OpenSource = std::unique_ptr<Source>;

[[nodiscard]] OpenSource openWithGdal(const Entry& entry, const ImportOptions& options);
[[nodiscard]] OpenSource openExr(const Entry& entry);
[[nodiscard]] OpenSource openRaw(const Entry& entry, RawLayout layout, const Progress& progress);

/// The size of an SRTM `.hgt` tile, from its length. None if the file is no such tile.
[[nodiscard]] std::optional<Size> srtmSizeOf(const Entry& entry);
/// Opens an SRTM tile under any name. The name alone says where a tile lies, and GDAL takes only the original.
[[nodiscard]] OpenSource openSrtm(const Entry& entry, Size size, const Progress& progress);

/// Whether a file whose first lines are `start` is an Esri ASCII grid.
[[nodiscard]] bool isAsciiGrid(std::string_view start);
[[nodiscard]] OpenSource openAsciiGrid(const Entry& entry);

/// Whether a file whose first lines are `start` is a text table: a list of points, or rows of heights.
[[nodiscard]] bool isTable(std::string_view start);
[[nodiscard]] OpenSource openTable(const Entry& entry, std::optional<PointColumns> columns, const Progress& progress);

} // namespace ridgeline::elevation
