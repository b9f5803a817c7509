#pragma once

#include <filesystem>
#include <map>
#include <span>
#include <string>
#include <vector>

// An export lists its files, so that the next one under its name can delete those that it no longer has. The tiles of a
// world are listed in their checksums, and all other files in a hidden file beside the output.
namespace ridgeline::exporting {

using FileList = std::map<std::string, std::string>; ///< checksums by name

/// What earlier exports under the name `output` listed as their own. A damaged list counts as empty.
[[nodiscard]] FileList listedFilesOf(const std::filesystem::path& output);

/// Deletes the `listed` files that are not among the new export's `files`. One stays if it has been changed since, is
/// `spared`, or is listed by an export under another name too.
/// @returns notes on what was deleted, and on what was kept
[[nodiscard]] std::vector<std::string> removeStaleFiles(const std::filesystem::path& output, FileList listed,
                                                        std::span<const std::filesystem::path> files,
                                                        std::span<const std::filesystem::path> spared);

/// Writes the hidden list, or deletes it if there is nothing but the output itself to list.
/// @throws Error
void writeFileList(const std::filesystem::path& output, std::span<const std::filesystem::path> files);

} // namespace ridgeline::exporting
