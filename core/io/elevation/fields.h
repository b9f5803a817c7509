#pragma once

#include "core/io/files/text_lines.h"
#include "core/io/raster/raster_scale.h"

// The parts of grids that are written as text.
namespace ridgeline::elevation {

using Fields = std::vector<std::string_view>;

constexpr char anyBlank = ' ';

/// A semicolon, a tab, a comma or `anyBlank`. Commas do not separate where anything else does.
[[nodiscard]] char separatorOf(std::string_view line);

/// Without blanks and quotation marks. `anyBlank` takes semicolons for blanks too, and gives no empty fields.
void split(std::string_view line, char separator, Fields& fields);

/// A number with a decimal point or comma, or NaN for an empty field or a usual word for no data.
[[nodiscard]] std::optional<double> valueOf(std::string_view field);
/// @throws Error that names the line, if it is neither
[[nodiscard]] double valueOf(std::string_view field, const TextLines& lines);

/// The scale of a grid in the coordinate system of the .prj file beside it, if there is one.
[[nodiscard]] RasterScale scaleBeside(const Entry& entry, Georeference place);

} // namespace ridgeline::elevation
