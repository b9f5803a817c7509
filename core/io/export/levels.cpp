#include "core/grid/error.h"
#include "core/grid/parallel.h"
#include "core/io/export/encoders.h"
#include "core/io/raster/png.h"

#include <bit>

namespace ridgeline::exporting {
namespace {

Grid<std::uint16_t> levelsOf(const Grid<float>& heights, HeightScale scale)
{
    const double perMetre = scale.gain > 0 ? 1 / scale.gain : 0;
    return mapCells(
        [&](float height) {
            return static_cast<std::uint16_t>(std::clamp(std::lround((height - scale.offset) * perMetre), 0L, 65535L));
        },
        heights);
}

/// Little-endian.
void append(Bytes& bytes, std::uint32_t number, int count)
{
    for (int byte = 0; byte < count; ++byte)
        bytes.push_back(static_cast<std::uint8_t>(number >> (8 * byte)));
}

void append(Bytes& bytes, const Grid<std::uint16_t>& levels, bool southFirst, int bias = 0)
{
    bytes.reserve(bytes.size() + 2 * static_cast<std::size_t>(levels.count()) + 8);
    for (int row = 0; row < levels.height(); ++row)
        for (const int level : std::span(levels.row(southFirst ? levels.height() - 1 - row : row), levels.width()))
            append(bytes, level + bias, 2);
}

void append(Bytes& bytes, std::string_view text)
{
    std::ranges::copy(text, std::back_inserter(bytes));
}

} // namespace

Bytes encodeHeightPng(const Grid<float>& heights, const ExportPlan& plan, const std::string& description,
                      const Progress& progress)
{
    const PngTags tags{.heights = PngHeights{plan.heights.min, double{plan.heights.max} - plan.heights.min},
                       .cells = PngCells{plan.cells.width, plan.cells.height},
                       .textKey = "Description",
                       .text = description};
    return encodePng(levelsOf(heights, plan.levels()), tags, progress);
}

Bytes encodeRaw(const Grid<float>& heights, const ExportPlan& plan)
{
    Bytes bytes;
    append(bytes, levelsOf(heights, plan.levels()), plan.cells.southFirst);
    return bytes;
}

Bytes encodeTerragen(const Grid<float>& heights, const ExportPlan& plan)
{
    // Heights are in cells: base + level × scale / 65536, where all three are signed 16-bit numbers.
    const auto unit = static_cast<float>(plan.cells.width);
    const double base = std::round((double{plan.heights.min} + plan.heights.max) / 2 / unit);
    const double reach = std::max(plan.heights.max / unit - base, base - plan.heights.min / unit);
    const double scale = std::floor(reach * 65536 / 32767) + 1;
    if (std::max({std::abs(base), scale, static_cast<double>(heights.size().longer())}) > 32767)
        throw Error(phrase("Terragen cannot hold heights or sides of more than 32767 cells; use another format"));

    Bytes bytes;
    append(bytes, "TERRAGENTERRAIN ");
    for (const auto& [chunk, cells] :
         {std::pair{"SIZE", heights.size().shorter() - 1}, {"XPTS", heights.width()}, {"YPTS", heights.height()}}) {
        append(bytes, chunk);
        append(bytes, cells, 4);
    }
    append(bytes, "SCAL");
    for (int axis = 0; axis < 3; ++axis)
        append(bytes, std::bit_cast<std::uint32_t>(unit), 4);
    append(bytes, "ALTW");
    append(bytes, static_cast<int>(scale), 2);
    append(bytes, static_cast<int>(base), 2);
    append(bytes, levelsOf(heights, {unit * scale / 65536, unit * (base - scale / 2)}), true, -32768);
    append(bytes, 0, static_cast<int>(bytes.size() % 4));
    append(bytes, "EOF ");
    return bytes;
}

} // namespace ridgeline::exporting
