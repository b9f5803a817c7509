#pragma once

#include "core/io/elevation/source.h"

namespace ridgeline::elevation {

/// Opens a file that is not a zip file, in the format that its first bytes and its name point to.
[[nodiscard]] OpenSource openSingleFile(const Entry& entry, const ImportOptions& options, const Progress& progress);

/// Whether `openSingleFile` has a reader for a file's format. The file may still prove to be damaged.
[[nodiscard]] bool hasKnownFormat(const Entry& entry);

} // namespace ridgeline::elevation
