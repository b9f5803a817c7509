#pragma once

#include "core/io/export/encoders.h"
#include "core/io/export/source.h"

namespace ridgeline::exporting {

/// The surface of the water over some of the exported cells: a ribbon for each river, a level sheet for each lake, and
/// one for a sea that has a bed. Each runs on under its banks, so that no gap shows. The source must have its rivers.
[[nodiscard]] Mesh waterMeshOf(const ExportSource& source, Rect cells);

} // namespace ridgeline::exporting
