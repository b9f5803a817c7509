#pragma once

#include "core/io/export/mesh.h"
#include "core/io/export/source.h"

namespace ridgeline::exporting {

/// The water over some of the exported cells: a sea that has a bed and, if the source has rivers, all the rest too.
[[nodiscard]] Mesh waterMeshOf(const ExportSource& source, Rect cells);

/// The colour of deep water.
[[nodiscard]] inline Rgb waterColourOf(const ExportSource& source)
{
    return source.extras.surface.settings.biome.value_or(Biome()).waterColour;
}

} // namespace ridgeline::exporting
