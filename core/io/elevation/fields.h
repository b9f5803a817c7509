#pragma once

#include "core/io/files/text_lines.h"
#include "core/io/raster/raster_scale.h"

// Parsing the lines and fields of elevation grids that are stored as text.
namespace ridgeline::elevation {

using Fields = std::vector<std::string_view>;

/// As a separator, stands for any run of spaces, tabs and semicolons.
constexpr char anyBlank = ' ';

/// Guesses a line's separator: a semicolon, a tab, a comma or `anyBlank`. A comma is chosen only if nothing else
/// separates the fields, since it may be a decimal comma.
[[nodiscard]] char separatorOf(std::string_view line);

/// Splits a line into fields, stripped of blanks and quotation marks. With `anyBlank`, empty fields are dropped.
void split(std::string_view line, char separator, Fields& fields);

/// Parses a number with a decimal point or comma. NaN for an empty field or a no-data word such as "null"; none for
/// anything else.
[[nodiscard]] std::optional<double> valueOf(std::string_view field);
/// Parses a field that must be a number or a no-data marker.
/// @throws Error that names the current line of `lines`, if it is neither
[[nodiscard]] double valueOf(std::string_view field, const TextLines& lines);

/// The units that a table's headings name. Each is empty, or known to `metresPerUnit`.
struct TableUnits {
    std::string map;
    std::string heights;
};

/// The scale of a grid in the coordinate system of the .prj file beside it, if there is one.
[[nodiscard]] RasterScale scaleBeside(const Entry& entry, Georeference place, const TableUnits& units = {});

} // namespace ridgeline::elevation
