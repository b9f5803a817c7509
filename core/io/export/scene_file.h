#pragma once

#include "core/io/export/encoders.h"
#include "core/io/export/file_names.h"

namespace ridgeline::exporting {

/// The JSON file that tells an importer what an export holds and where it goes, in world metres. It has only objects
/// and flat lists, since Unity's reader takes no others.
[[nodiscard]] std::string describeScene(const ExportSource& source, const FileNames& names, const std::string& title);

/// The water and the stand-ins for plants, as a binary glTF file.
[[nodiscard]] Bytes encodeProps(const ExportSource& source);

} // namespace ridgeline::exporting
