#pragma once

#include "core/io/elevation/fields.h"
#include "core/io/import_options.h"

// What the headings of a list of points say, in the languages that surveys come in.
namespace ridgeline::elevation {

/// The columns that the headings name. None unless both coordinates are named.
[[nodiscard]] std::optional<PointColumns> columnsNamedIn(const Fields& headings);

/// The unit of length in a heading such as "elevation (ft)" or "z_cm", or in a row of units. Empty if there is none.
[[nodiscard]] std::string unitNamedIn(std::string_view heading);

/// Splits a line of headings. Blanks separate them only if nothing else does, and a unit stays with its name.
[[nodiscard]] Fields splitHeadings(std::string_view line);

} // namespace ridgeline::elevation
