#pragma once

#include "core/io/files/replace_file.h"

#include <string>

namespace ridgeline::exporting {

/// A hash of a file's contents. A missing file counts as empty.
[[nodiscard]] std::uint64_t checksumOf(const std::filesystem::path& file);

/// The proof that a tile of a world was finished: a small file that says what it was made from, and has a checksum of
/// each of its files. Each tile has its own, so any number of processes may work on one world.
class TileChecksums {
public:
    /// It is kept in a folder beside `output`.
    TileChecksums(const std::filesystem::path& output, const std::string& tile, std::uint64_t fingerprint,
                  std::vector<std::filesystem::path> files);

    /// Whether an earlier run finished the tile from the same inputs, and its files are still as it left them.
    [[nodiscard]] bool match() const;

    /// Commits the tile's files, and then the checksums.
    /// @throws Error that names a file and the cause
    void commit(FileBatch& batch) const;

private:
    [[nodiscard]] std::string text() const;

    std::filesystem::path file_;
    std::uint64_t fingerprint_;
    std::vector<std::filesystem::path> files_;
};

} // namespace ridgeline::exporting
