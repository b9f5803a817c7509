#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <span>
#include <vector>

namespace ridgeline {

/// Finds out before a long job whether `replaceFile` could write there. It leaves nothing behind.
/// @throws Error that names the file and the cause
void checkWritable(const std::filesystem::path& file);

/// Writes a file whole or not at all: the bytes go to a new file beside it, which then takes its name.
/// @throws Error, leaving an existing file as it was
void replaceFile(const std::filesystem::path& file, std::span<const std::uint8_t> bytes);

/// Files that belong together. None takes its name until all have been written.
class FileBatch {
public:
    FileBatch();
    FileBatch(const FileBatch&) = delete;
    FileBatch& operator=(const FileBatch&) = delete;
    ~FileBatch();

    /// @throws Error that names the file and the cause
    void add(const std::filesystem::path& file, std::span<const std::uint8_t> bytes);
    void commit();

    class Draft;

private:
    std::vector<std::unique_ptr<Draft>> drafts_;
};

} // namespace ridgeline
