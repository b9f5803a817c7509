#include "core/io/export/scene_file.h"

#include "core/io/export/gltf.h"
#include "core/io/export/water_mesh.h"
#include "core/io/files/paths.h"

#include <nlohmann/json.hpp>

namespace ridgeline::exporting {
namespace {

using SceneJson = nlohmann::ordered_json;

/// Metres of ground that each material's texture covers. A cliff is seen from afar, where a small repeat would show.
constexpr std::array<double, materialCount> textureSizes{48, 14, 7, 9, 8, 11, 6, 17, 6};

double toPlaces(double value, double perUnit)
{
    return std::round(value * perUnit) / perUnit;
}

SceneJson describeColour(Rgb colour)
{
    SceneJson linear = SceneJson::array();
    for (const float channel : linearOf(colour))
        linear.push_back(toPlaces(channel, 1e4));
    return linear;
}

/// A mesh with x east, y north and z up, moved by so many metres east and north.
SceneJson describeMesh(const Mesh& mesh, Rgb colour, double east = 0, double north = 0)
{
    std::vector<double> points;
    for (const auto& [x, up, south] : mesh.positions)
        points.insert(points.end(), {toPlaces(east + x, 1e3), toPlaces(north - south, 1e3), toPlaces(up, 1e3)});
    std::vector<int> corners;
    for (const std::array<int, 3>& triangle : mesh.triangles)
        corners.insert(corners.end(), triangle.begin(), triangle.end());
    return {{"colour", describeColour(colour)}, {"points", points}, {"triangles", corners}};
}

SceneJson describeTile(const ExportSource& source, const FileNames& names, const Tile& tile)
{
    const TileFiles files = names.filesOf(tile);
    const auto filesOf = [&](MapKind kind) {
        std::vector<std::string> own;
        if (const auto found = std::ranges::find(names.mapKinds(), kind); found != names.mapKinds().end())
            for (const std::filesystem::path& file : files.maps[found - names.mapKinds().begin()])
                own.push_back(toUtf8(file.filename()));
        own.resize(kind == MapKind::Splat ? std::min<std::size_t>(own.size(), splatMapCount(source.hasWorks())) : 1);
        return own;
    };
    const Rect land = tile.withPadding.intersected(allOf(source.plan.land));
    return {{"west", (tile.withPadding.left + 0.5) * source.plan.cells.width},
            {"south", (source.plan.land.height - tile.withPadding.bottom + 0.5) * source.plan.cells.height},
            {"columns", std::max(land.width(), 0)},
            {"rows", std::max(land.height(), 0)},
            {"heights", toUtf8(files.heights.filename())},
            {"colour", filesOf(MapKind::Colour).front()},
            {"splat", filesOf(MapKind::Splat)},
            {"plants", filesOf(MapKind::Plants).front()}};
}

SceneJson describeSceneMaterials(const ExportSource& source, const FileNames& names)
{
    SceneJson materials = SceneJson::array();
    for (const std::filesystem::path& texture : names.textures()) {
        const MaterialColours& colours = source.surface->biome().materials[materials.size()];
        materials.push_back({{"name", materialNames[materials.size()]},
                             {"texture", toUtf8(texture.filename())},
                             {"size", textureSizes[materials.size()]},
                             {"colour", describeColour(mix(colours.damp, colours.dry, 0.5F))}});
    }
    return materials;
}

SceneJson describeStandIns(const Biome& biome)
{
    SceneJson models = SceneJson::array();
    for (const StandIn& standIn : standInsFor(biome)) {
        SceneJson parts = SceneJson::array();
        for (const ModelPart& part : standIn)
            parts.push_back(describeMesh(part.mesh, part.colour));
        models.push_back({{"kind", surface::plantKindNames[models.size()]}, {"parts", parts}});
    }
    return models;
}

} // namespace

std::string describeScene(const ExportSource& source, const FileNames& names, const std::string& title)
{
    const ExportPlan& plan = source.plan;
    SceneJson tiles = SceneJson::array();
    for (int row = 0; row < plan.tiles.height; ++row)
        for (int column = 0; column < plan.tiles.width; ++column)
            tiles.push_back(describeTile(source, names, names.tileAt(column, row)));
    const SceneJson scene{
        {"format", "ridgeline scene"},
        {"title", title},
        {"credit", source.extras.credit},
        {"cell_width", plan.cells.width},
        {"cell_height", plan.cells.height},
        {"tile_columns", plan.tile.width},
        {"tile_rows", plan.tile.height},
        {"shared_edges", plan.overlap > 0},
        {"lowest", plan.heights.min},
        {"highest", plan.heights.max},
        {"units_per_metre", plan.unitsPerMetre},
        {"tiles", tiles},

        {"materials", describeSceneMaterials(source, names)},
        {"props", toUtf8(names.props().filename())},
        {"models", names.has(MapKind::Plants) ? describeStandIns(source.surface->biome()) : SceneJson::array()},
        {"water", describeMesh(waterMeshOf(source, allOf(plan.land)), waterColourOf(source), plan.cells.width / 2,
                               plan.cells.height / 2)}};
    return scene.dump(-1, ' ', false, SceneJson::error_handler_t::replace) + '\n';
}

Bytes encodeProps(const ExportSource& source)
{
    GltfScene scene;
    scene.addWater(waterMeshOf(source, allOf(source.plan.land)), waterColourOf(source));
    scene.addStandIns(source.surface ? source.surface->biome() : Biome());
    return scene.encode(true);
}

} // namespace ridgeline::exporting
