#pragma once

#include "core/grid/height_field.h"
#include "core/io/import_options.h"

#include <string>
#include <vector>

namespace ridgeline::elevation {

/// The mean of rise over run, from each cell to the next. A large grid is sampled evenly.
[[nodiscard]] double meanSlopeOf(const Grid<float>& heights, double cellSize);

/// How a file's values came to be metres on cells of a size.
struct Scaling {
    double metresPerValue = 1;
    bool cellIsAssumed = false;
};

/// Notes on heights, cells or slopes that no land has, each with the likely cause and the flag that corrects it.
[[nodiscard]] std::vector<std::string> doubtsAbout(const HeightField& terrain, Scaling scaling,
                                                   const ImportOptions& options);

} // namespace ridgeline::elevation
