#pragma once

#include <filesystem>
#include <span>
#include <vector>

namespace ridgeline {

/// What a file is to a piece of work.
enum class FileRole {
    Other,
    Heightmap,
    Project,
    SketchPicture,
    RegionPicture,
    WaterPicture,
    Views,
    PhotographLabels,
    TerrainLabels
};

/// Whether two paths lead to one file, or would once it is written. Links and other spellings count.
[[nodiscard]] bool isSameFile(const std::filesystem::path& one, const std::filesystem::path& other);

/// The files that a piece of work was made from, which its outputs must not replace.
class InputFiles {
public:
    /// An empty path is passed over.
    void add(const std::filesystem::path& file, FileRole role = FileRole::Other);

    /// Refuses an output that is one of the inputs. But an output may replace its own earlier version, which is an
    /// input of the same role, unless that role is `Other`.
    /// @throws Error that names the output and the input
    void check(const std::filesystem::path& output, FileRole role = FileRole::Other) const;

    /// Checks all the files of an export, of which only `heightmap` itself may replace a heightmap that was read.
    void checkExport(std::span<const std::filesystem::path> files, const std::filesystem::path& heightmap) const;

    [[nodiscard]] std::vector<std::filesystem::path> files() const;

private:
    struct Input {
        std::filesystem::path file;
        FileRole role = FileRole::Other;
    };

    std::vector<Input> inputs_;
};

} // namespace ridgeline
