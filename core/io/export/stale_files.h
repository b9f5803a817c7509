#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

namespace ridgeline::exporting {

/// Finishes an export under the name `output`, whose `files` are written. It deletes those that the last export under
/// that name listed as its own and that this one lacks, and lists this one's in a hidden file beside it. A file stays
/// if it has been changed since, is `spared`, or is listed by an export under another name too.
/// @returns notes on what was deleted, and on what was kept
[[nodiscard]] std::vector<std::string> removeStaleFiles(const std::filesystem::path& output,
                                                        std::span<const std::filesystem::path> files,
                                                        std::span<const std::filesystem::path> spared);

} // namespace ridgeline::exporting
