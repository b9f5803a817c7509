#pragma once

#include "core/io/files/deflate.h"

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>
#include <vector>

struct zip;

// Zip files. Errors name the cause but not the archive.
namespace ridgeline {

struct ArchiveEntry {
    std::string name;
    std::vector<std::uint8_t> bytes;
    bool isCompressed = false; ///< as a PNG is, so that it is stored as it stands
};

/// The bytes of a zip file. Every entry has the same fixed date, so the same entries give the same bytes.
[[nodiscard]] std::vector<std::uint8_t> encodeArchive(const std::vector<ArchiveEntry>& entries, Deflater& deflater,
                                                      const Progress& progress = {});

/// An open zip file. Nothing in it is ever written to the disk.
class Archive {
public:
    /// @throws Error if it is no zip file, or has an entry whose path leads outside it
    explicit Archive(const std::filesystem::path& file);

    /// @throws Error if the entry is missing or damaged, or before reading it if it claims more than `mostBytes`
    [[nodiscard]] std::vector<std::uint8_t> read(const std::string& name, std::size_t mostBytes) const;

private:
    std::unique_ptr<zip, void (*)(zip*)> zip_;
};

} // namespace ridgeline
