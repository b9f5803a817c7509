#pragma once

#include "core/io/export/importers.h"
#include "core/io/export/source.h"

namespace ridgeline::exporting {

/// The files of one tile.
struct TileFiles {
    std::vector<std::vector<std::filesystem::path>> maps; ///< for each of `FileNames::mapKinds`
    std::filesystem::path materials;                      ///< the .mtl file of a coloured OBJ mesh, or empty
    std::filesystem::path unrealLayout; ///< tells Unreal the size of a RAW file that is not square, or empty
    std::vector<std::filesystem::path> coarserMeshes; ///< the levels of detail after the first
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
    /// A texture for each material, if an importer has splat maps to paint them by.
    [[nodiscard]] std::vector<std::filesystem::path> textures() const;
    /// The JSON file from which the importers build their scene, or empty if the preset has none.
    [[nodiscard]] std::filesystem::path scene() const;
    /// The water and the stand-ins for plants as meshes, for Unreal, whose scripts cannot make any. Otherwise empty.
    [[nodiscard]] std::filesystem::path props() const;
    [[nodiscard]] std::filesystem::path importer(const Importer& script) const
    {
        return beside(std::string(script.ending));
    }
    /// The files that go with all tiles together.
    [[nodiscard]] std::vector<std::filesystem::path> sharedFiles() const;
    /// Every file of the export.
    [[nodiscard]] std::vector<std::filesystem::path> all() const;
    /// The tile in a column and a row, whether or not it is wanted.
    [[nodiscard]] Tile tileAt(int column, int row) const;
    [[nodiscard]] bool has(MapKind kind) const { return std::ranges::count(mapKinds_, kind) > 0; }

private:
    [[nodiscard]] std::filesystem::path companionOf(MapKind kind, const std::string& ending) const;
    [[nodiscard]] std::filesystem::path beside(const std::string& ending) const;
    /// Such as "normal.png", or "class1.png" and "class2.png". None if the terrain has nothing of the kind.
    [[nodiscard]] std::vector<std::string> namesOf(MapKind kind) const;

    std::filesystem::path file_;
    const ExportPlan& plan_;
    const ExportOptions& options_;
    ExportOutline outline_;
    std::vector<MapKind> mapKinds_;
};

} // namespace ridgeline::exporting
