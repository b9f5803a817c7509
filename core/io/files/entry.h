#pragma once

#include "core/grid/error.h"
#include "core/io/files/gdal_scope.h"

#include <filesystem>
#include <span>
#include <vector>

namespace ridgeline {

/// A file to read, on the disk or inside a zip file. A GdalScope must live while it is used.
class Entry {
public:
    /// @throws Error if there is no such file, or it is empty or cannot be read
    explicit Entry(const std::filesystem::path& file);

    /// GDAL's name for it.
    [[nodiscard]] const std::string& name() const { return name_; }
    /// With its dot, in lower case.
    [[nodiscard]] std::string extension() const;
    [[nodiscard]] std::string stem() const;
    /// The file in the same folder that has this name, which may not exist.
    [[nodiscard]] Entry sibling(const std::string& fileName) const;

    [[nodiscard]] std::int64_t length() const; ///< bytes; negative unless it is an ordinary file
    /// Up to its first four kilobytes.
    [[nodiscard]] std::string start() const;
    /// @throws Error
    [[nodiscard]] GdalStream open() const;

    [[nodiscard]] bool isZip() const { return !zipped_ && start().starts_with("PK\x03\x04"); }
    /// The files of a zip file.
    [[nodiscard]] std::vector<Entry> members() const;

    /// It names the file that the user gave, and this one if it is another.
    [[nodiscard]] Error error(std::string_view cause) const;

private:
    std::filesystem::path given_;
    std::string name_;
    std::string own_; ///< empty for the given file
    bool zipped_ = false;
};

/// @returns whether there were that many bytes from there on
[[nodiscard]] bool readAt(const GdalStream& stream, std::int64_t offset, std::span<char> bytes);

} // namespace ridgeline
