#pragma once

#include "core/grid/error.h"
#include "core/io/files/gdal_scope.h"

#include <filesystem>
#include <span>
#include <vector>

namespace ridgeline {

/// A file to read, on the disk or inside a zip file. A gzip file stands for what it holds.
/// A GdalScope must live while it is used.
class Entry {
public:
    /// @throws Error if there is no such file, or it is empty or cannot be read
    explicit Entry(const std::filesystem::path& file);

    /// The name by which GDAL opens the file: an absolute path, or a /vsizip/ or /vsigzip/ path.
    [[nodiscard]] const std::string& name() const { return name_; }
    /// The extension with its dot, in lower case.
    [[nodiscard]] std::string extension() const;
    [[nodiscard]] std::string stem() const;
    /// The file in the same folder that has this name, which may not exist.
    [[nodiscard]] Entry sibling(const std::string& fileName) const;

    [[nodiscard]] std::int64_t length() const; ///< bytes; negative unless it is an ordinary file
    /// The file's first four kilobytes, or all of it if it is shorter.
    [[nodiscard]] std::string start() const;
    /// @throws Error
    [[nodiscard]] GdalStream open() const;

    [[nodiscard]] bool isZip() const { return !zipped_ && start().starts_with("PK\x03\x04"); }
    /// The files inside this one, which must be a zip file.
    [[nodiscard]] std::vector<Entry> members() const;

    /// An error that names the file that the user gave, and also this entry if it is a sibling or a zip member.
    [[nodiscard]] Error error(std::string_view cause) const;

private:
    /// The file's name without ".gz".
    [[nodiscard]] std::filesystem::path unwrappedName() const;

    std::filesystem::path given_;
    std::string name_;
    std::string label_; ///< this entry's name in error messages; empty for the file that the user gave
    bool zipped_ = false;
};

/// Fills `bytes` from a stream, starting at `offset`.
/// @returns whether all of them could be read
[[nodiscard]] bool readAt(const GdalStream& stream, std::int64_t offset, std::span<char> bytes);

} // namespace ridgeline
