#pragma once

#include "core/io/files/entry.h"
#include "core/io/raster/raster_scale.h"
#include "core/io/read_elevation.h"

#include <limits>
#include <memory>

// The formats that hold heights, behind one face.
namespace ridgeline::elevation {

constexpr float noHeight = std::numeric_limits<float>::quiet_NaN();
constexpr int longestSide = 1 << 20; ///< cells

/// Values too coarse for smooth ground.
enum class Steps { Fine, EightBits, HalfFloats };

/// An open file whose header has been read. Each failure is an Error that names the file and the cause.
class Source {
public:
    Source() = default;
    Source(const Source&) = delete;
    Source& operator=(const Source&) = delete;
    virtual ~Source() = default;

    /// The values as they are stored, with `noHeight` in voids. Each call must ask for later rows than the last.
    /// `overview` is 1 or an answer of `overviewWithin`, and divides the sides of `cells`.
    [[nodiscard]] virtual Grid<float> read(Rect cells, int overview, const Progress& progress) = 0;

    /// The largest reduction, up to this one, that the file holds ready.
    [[nodiscard]] virtual int overviewWithin(int /*reduction*/) const { return 1; }

    Storage storage;
    RasterScale scale;
    Steps steps = Steps::Fine;
    float white = 1; ///< the top level
    std::string credit;
};

using OpenSource = std::unique_ptr<Source>;

[[nodiscard]] OpenSource openWithGdal(const Entry& entry, std::optional<ColourCode> code);
[[nodiscard]] OpenSource openExr(const Entry& entry);
[[nodiscard]] OpenSource openRaw(const Entry& entry, RawLayout layout, const Progress& progress);

/// `start` is a file's first lines.
[[nodiscard]] bool isAsciiGrid(std::string_view start);
[[nodiscard]] OpenSource openAsciiGrid(const Entry& entry);

/// A list of points, or rows of heights.
[[nodiscard]] bool isTable(std::string_view start);
[[nodiscard]] OpenSource openTable(const Entry& entry, const Progress& progress);

} // namespace ridgeline::elevation
