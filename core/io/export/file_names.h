#pragma once

#include "core/io/export/source.h"

namespace ridgeline::exporting {

/// The files of one tile.
struct TileFiles {
    std::vector<std::vector<std::filesystem::path>> maps; ///< for each of `FileNames::mapKinds`
    std::filesystem::path materials;                      ///< the .mtl file of a coloured OBJ mesh, or empty
    std::filesystem::path unrealLayout; ///< tells Unreal the size of a RAW file that is not square, or empty
    std::filesystem::path heights;

    /// The heights come last.
    [[nodiscard]] std::vector<std::filesystem::path> all() const;
};

/// Decides which files an export has, and what they are called. Whatever writes them or checks them first asks here.
class FileNames {
public:
    /// The plan and the options must outlive it.
    FileNames(std::filesystem::path file, const ExportPlan& plan, const ExportOptions& options,
              const ExportOutline& outline);

    /// The kinds of map that are wanted and that the terrain has.
    [[nodiscard]] const std::vector<MapKind>& mapKinds() const { return mapKinds_; }
    /// The tiles that are wanted, row by row and without their heights.
    [[nodiscard]] std::vector<Tile> tiles() const;
    [[nodiscard]] TileFiles filesOf(const Tile& tile) const;
    /// What sets a tile's names apart from the others', such as "_x0_y1". Empty if there is only one.
    [[nodiscard]] std::string suffixOf(const Tile& tile) const;
    /// The JSON file that gives the scale of all tiles, or empty if the export needs none.
    [[nodiscard]] std::filesystem::path sidecar() const;
    /// The GeoJSON file of the rivers of all tiles, or empty if they are not wanted.
    [[nodiscard]] std::filesystem::path riverLines() const;
    /// The GeoJSON file of the roads of all tiles, or empty if they are not wanted.
    [[nodiscard]] std::filesystem::path roadLines() const;
    /// The JSON file that names the channels of the splat maps, or empty if they are not wanted.
    [[nodiscard]] std::filesystem::path materialList() const;

private:
    [[nodiscard]] std::filesystem::path companionOf(MapKind kind, const std::string& ending) const;
    /// Such as "normal", or "class1" and "class2". None if the terrain has nothing of the kind.
    [[nodiscard]] std::vector<std::string> namesOf(MapKind kind) const;

    std::filesystem::path file_;
    const ExportPlan& plan_;
    const ExportOptions& options_;
    ExportOutline outline_;
    std::vector<MapKind> mapKinds_;
};

} // namespace ridgeline::exporting
