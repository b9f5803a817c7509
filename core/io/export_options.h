#pragma once

#include "core/grid/geometry.h"

#include <array>
#include <filesystem>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <vector>

namespace ridgeline {

enum class HeightmapFormat {
    GeoTiff,  ///< `.tif` or `.tiff`: Float32 metres
    Png,      ///< `.png`: 16-bit grey, with the lowest cell at 0 and the highest at 65535
    Raw,      ///< `.r16` or `.raw`: the same levels, little-endian, with no header
    Exr,      ///< `.exr`: Float32 metres in red, green and blue
    Terragen, ///< `.ter`
    Glb,      ///< `.glb`: a mesh
    Gltf,     ///< `.gltf`: the same, as text
    Obj,      ///< `.obj`: a mesh
};

[[nodiscard]] constexpr bool isMesh(HeightmapFormat format)
{
    return format >= HeightmapFormat::Glb;
}

/// The program that an export is for.
enum class Preset { None, Unreal, Unity, Godot, Blender, Terragen, Gis };
inline constexpr std::array<std::string_view, 7> presetNames{"none",    "unreal",   "unity", "godot",
                                                             "blender", "terragen", "gis"};

/// Whether an export for a program comes with a script that imports it there.
[[nodiscard]] constexpr bool hasImporter(Preset preset)
{
    return preset >= Preset::Unreal && preset <= Preset::Blender;
}

/// What becomes of a terrain whose shape a program does not take.
enum class Fit {
    Stretch, ///< it is resampled to cells that are not square
    Pad,     ///< its north or its east edge is repeated
    Tile,    ///< it is cut into as many tiles as suit its shape, and the last of them are padded
};
inline constexpr std::array<std::string_view, 3> fitNames{"stretch", "pad", "tile"};

/// What can go beside the heights. All but the plants are pictures.
enum class MapKind {
    Colour,
    Normal,
    Slope,
    Curvature,
    Flow,
    Occlusion,
    Water,
    StyleWeights,
    ClassWeights,
    Wear,
    Sediment,
    Rivers,
    Splat,
    Plants,
    Roads
};
inline constexpr std::array<std::string_view, 15> mapNames{"colour",    "normal", "slope",  "curvature", "flow",
                                                           "occlusion", "water",  "styles", "classes",   "wear",
                                                           "sediment",  "rivers", "splat",  "plants",    "roads"};

/// The maps that an importer uses, to give the terrain its colour, its materials, its water and its plants.
inline constexpr std::array sceneMaps{MapKind::Colour, MapKind::Splat, MapKind::Rivers, MapKind::Plants};

constexpr int mostLevelsOfDetail = 6;
constexpr int largestExportSide = 16385; ///< of all tiles together, if they are resampled
constexpr int mostTilesAcross = 32;
constexpr int smallestWorld = 64;                 ///< cells along the longer side
constexpr int largestWorldTile = 4097;            ///< cells along the longer side
constexpr Limits meshErrorLimits{0.001F, 10'000}; ///< metres

/// A tile, by the two numbers in its name.
struct TileNumber {
    int x = 0;
    int y = 0;

    friend bool operator==(TileNumber, TileNumber) = default;
};

struct ExportOptions {
    Preset preset = Preset::None;
    /// The cells of each tile. With no height, that follows the terrain's shape or the preset's. With neither, both do.
    Size size;
    Size tiles{1, 1};
    std::optional<bool>
        sharedEdges; ///< whether neighbouring tiles repeat a row; unset, all but Unreal's and a GIS's do
    std::optional<std::set<MapKind>> maps; ///< unset, the colour and the classes go if there are any
    std::optional<float> meshError;        ///< metres; unset, it follows the terrain's extent
    /// Cells along the longer side of a world, or 0 for none. A world's tiles are made and finished one at a time, and
    /// those that an earlier run finished are kept. Unless `tiles` or `size` says otherwise, each has about 2049 a
    /// side.
    int world = 0;
    std::optional<TileNumber> only; ///< the one tile to write; unset for all
    bool seaBed = true;             ///< whether a sea that has a bed is written as that, or else as its level surface
    Fit fit = Fit::Stretch;
    int levelsOfDetail = 1; ///< meshes of each tile, each with three times the error of the last
    /// Files that stay even if an earlier export listed them as its own, such as the inputs of this one.
    std::vector<std::filesystem::path> spared;
};

/// Whether an export needs the materials or the plants. Their albedo is the colour of a terrain that has no other.
[[nodiscard]] inline bool wantsSurface(const ExportOptions& options, bool hasColour)
{
    const auto& maps = options.maps;
    return maps && (maps->contains(MapKind::Splat) || maps->contains(MapKind::Plants) ||
                    (maps->contains(MapKind::Colour) && !hasColour));
}

/// Whether an export needs the rivers, for a map of them or for the surface along them.
[[nodiscard]] inline bool wantsRivers(const ExportOptions& options, bool hasColour)
{
    return (options.maps && options.maps->contains(MapKind::Rivers)) || wantsSurface(options, hasColour);
}

/// What to enter in one of an engine's fields.
struct EngineSetting {
    std::string field;
    std::string value;
};

/// Those that a preset's program reads, with their dots. The first is the best.
[[nodiscard]] std::span<const std::string_view> extensionsFor(Preset preset);

/// The lengths of side that a preset's program takes; empty if it takes any.
[[nodiscard]] std::span<const int> sidesFor(Preset preset);

/// @throws Error that names the file, unless its extension is one of the preset's
[[nodiscard]] HeightmapFormat formatOf(const std::filesystem::path& file, Preset preset = Preset::None);

} // namespace ridgeline
