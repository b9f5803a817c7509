#include "core/io/export/file_names.h"

#include "core/io/export/surface_maps.h"
#include "core/io/files/paths.h"

namespace ridgeline::exporting {

std::vector<std::filesystem::path> TileFiles::all() const
{
    std::vector<std::filesystem::path> files;
    for (const auto& ofOneKind : maps)
        files.insert(files.end(), ofOneKind.begin(), ofOneKind.end());
    files.insert(files.end(), coarserMeshes.begin(), coarserMeshes.end());
    for (const std::filesystem::path& file : {materials, unrealLayout, heights})
        if (!file.empty())
            files.push_back(file);
    return files;
}

FileNames::FileNames(std::filesystem::path file, const ExportPlan& plan, const ExportOptions& options,
                     const ExportOutline& outline)
    : file_(std::move(file)), plan_(plan), options_(options), outline_(outline)
{
    for (const MapKind kind : options.maps.value_or(std::set{MapKind::Colour, MapKind::ClassWeights}))
        if (!namesOf(kind).empty())
            mapKinds_.push_back(kind);
}

std::vector<Tile> FileNames::tiles() const
{
    std::vector<Tile> tiles;
    for (int row = 0; row < plan_.tiles.height; ++row)
        for (int column = 0; column < plan_.tiles.width; ++column)
            if (!options_.only || options_.only == plan_.numberOf(column, row))
                tiles.push_back(tileAt(column, row));
    return tiles;
}

Tile FileNames::tileAt(int column, int row) const
{
    const Rect all = plan_.cellsOf(column, row);
    const Rect land = allOf(plan_.land);
    const Rect cells =
        Rect{std::min(all.left, land.right - 1), all.top, all.right, std::max(all.bottom, 1)}.intersected(land);
    return {column, row, all, cells, cells.grown(options_.world > 0 ? worldTileMargin : 1).intersected(land)};
}

TileFiles FileNames::filesOf(const Tile& tile) const
{
    const auto named = [&](const std::string& map, const std::string& extension) {
        return beside(map + suffixOf(tile) + extension);
    };
    TileFiles files{.heights = named({}, toUtf8(file_.extension()))};
    for (const MapKind kind : mapKinds_) {
        files.maps.emplace_back();
        for (const std::string& name : namesOf(kind))
            files.maps.back().push_back(named('_' + name.substr(0, name.find('.')), name.substr(name.find('.'))));
    }
    for (int level = 1; level < options_.levelsOfDetail; ++level)
        files.coarserMeshes.push_back(named("_lod" + std::to_string(level), toUtf8(file_.extension())));
    if (plan_.format == HeightmapFormat::Obj && has(MapKind::Colour))
        files.materials = named({}, ".mtl");
    if (plan_.format == HeightmapFormat::Raw && plan_.preset == Preset::Unreal && plan_.tile.width != plan_.tile.height)
        files.unrealLayout = named({}, ".json");
    return files;
}

std::string FileNames::suffixOf(const Tile& tile) const
{
    const auto [x, y] = plan_.numberOf(tile.column, tile.row);
    const bool unity = plan_.preset == Preset::Unity;
    return plan_.tiled() ? std::string(unity ? "_" : "_x")
                               .append(std::to_string(x))
                               .append(unity ? "_" : "_y")
                               .append(std::to_string(y))
                         : std::string();
}

std::filesystem::path FileNames::sidecar() const
{
    if (plan_.format != HeightmapFormat::Raw && plan_.preset == Preset::None)
        return {};
    return std::filesystem::path(file_) += ".json";
}

std::filesystem::path FileNames::riverLines() const
{
    return companionOf(MapKind::Rivers, "_rivers.geojson");
}

std::filesystem::path FileNames::roadLines() const
{
    return companionOf(MapKind::Roads, "_roads.geojson");
}

std::filesystem::path FileNames::materialList() const
{
    return companionOf(MapKind::Splat, "_materials.json");
}

std::vector<std::filesystem::path> FileNames::textures() const
{
    std::vector<std::filesystem::path> files;
    if (hasImporter(plan_.preset) && has(MapKind::Splat))
        for (const std::string_view name : std::span(materialNames).first(materialCountOf(outline_.hasWorks)))
            files.push_back(beside("_texture_" + std::string(name) + ".png"));
    return files;
}

std::filesystem::path FileNames::scene() const
{
    return hasImporter(plan_.preset) ? beside("_scene.json") : std::filesystem::path();
}

std::filesystem::path FileNames::props() const
{
    return plan_.preset == Preset::Unreal && (has(MapKind::Plants) || has(MapKind::Rivers)) ? beside("_props.glb")
                                                                                            : std::filesystem::path();
}

std::vector<std::filesystem::path> FileNames::all() const
{
    std::vector<std::filesystem::path> files;
    for (const Tile& tile : tiles())
        std::ranges::move(filesOf(tile).all(), std::back_inserter(files));
    std::ranges::move(sharedFiles(), std::back_inserter(files));
    return files;
}

std::vector<std::filesystem::path> FileNames::sharedFiles() const
{
    std::vector<std::filesystem::path> files = textures();
    for (const Importer& script : importersFor(plan_.preset))
        files.push_back(importer(script));
    for (const std::filesystem::path& shared : {riverLines(), roadLines(), materialList(), scene(), props(), sidecar()})
        if (!shared.empty())
            files.push_back(shared);
    return files;
}

std::filesystem::path FileNames::companionOf(MapKind kind, const std::string& ending) const
{
    return has(kind) ? beside(ending) : std::filesystem::path();
}

std::filesystem::path FileNames::beside(const std::string& ending) const
{
    return file_.parent_path() / pathFromUtf8(toUtf8(file_.stem()) + ending);
}

std::vector<std::string> FileNames::namesOf(MapKind kind) const
{
    const auto numbered = [](const std::string& stem, int count) {
        std::vector<std::string> names(count, stem);
        for (int index = 0; index < count; ++index)
            names[index].append(std::to_string(index + 1)).append(".png");
        return names;
    };
    if (kind == MapKind::StyleWeights)
        return numbered("style", outline_.styleCount);
    if (kind == MapKind::ClassWeights)
        return numbered("class", outline_.classCount);
    if (kind == MapKind::Splat)
        return splatFileEndings(plan_.preset, outline_.hasWorks);
    if (kind == MapKind::Roads && !outline_.hasWorks)
        return {};
    // The materials' albedo is written only when it is asked for.
    if (kind == MapKind::Colour && !outline_.hasColour && !options_.maps)
        return {};
    if ((kind == MapKind::Wear || kind == MapKind::Sediment) && !outline_.isEroded)
        return {};
    return {std::string(mapNames[static_cast<int>(kind)]) + (kind == MapKind::Plants ? ".csv" : ".png")};
}

} // namespace ridgeline::exporting
