#pragma once

#include "core/io/elevation/source.h"

namespace ridgeline::elevation {

/// Opens a zip file that holds one file of heights, or tiles that fit together.
[[nodiscard]] OpenSource openZip(const Entry& zip, const ImportOptions& options, const Progress& progress);

} // namespace ridgeline::elevation
