#include "core/io/export/mesh_files.h"

#include "core/grid/gradient.h"
#include "core/io/export/gltf.h"
#include "core/io/export/water_mesh.h"
#include "core/io/files/paths.h"
#include "core/io/raster/png.h"

namespace ridgeline::exporting {
namespace {

Grid<Vec2> slopesOn(const Tile& tile, const CellLayout& cells)
{
    const Rect own = tile.cells.within(tile.around);
    return tabulate(own.size(), [&](int x, int y) {
        const Vec2 rise = riseAt(*tile.heights, own.left + x, own.top + y);
        return Vec2{toFloat(rise.x / cells.width), toFloat(rise.y / cells.height)};
    });
}

} // namespace

MeshFile encodeMeshFile(const ExportSource& source, const FileNames& names, const ExportOptions& options,
                        const Tile& tile, int level, std::span<const std::uint8_t> colour, const Progress& progress)
{
    const ExportPlan& plan = source.plan;
    const auto wants = [&](MapKind kind) { return !options.maps || options.maps->contains(kind); };
    const Mesh mesh = meshOf(tile.heights->cropped(tile.cells.within(tile.around)), tile.cells, plan,
                             plan.meshError * std::pow(3.0F, static_cast<float>(level)), progress.part(0, 0.7F));
    const Mesh water = level == 0 && wants(MapKind::Rivers) ? waterMeshOf(source, tile.cells) : Mesh();
    if (plan.format == HeightmapFormat::Obj)
        return {encodeObj(mesh, water, toUtf8(names.filesOf(tile).materials.filename())), mesh.triangles.size()};

    GltfScene scene;
    scene.addTerrain(mesh, colour,
                     wants(MapKind::Normal)
                         ? encodePng(bakeNormals(mesh, slopesOn(tile, plan.cells)), progress.part(0.7F, 0.9F))
                         : Bytes());
    scene.addWater(water, waterColourOf(source));
    std::vector<PlacedPlant> plants;
    if (level == 0 && names.has(MapKind::Plants)) {
        plants = plantsOn(tile, source, progress.part(0.9F, 1));
        scene.addPlants(plants, source.surface->biome(), {plan.cells.width / 2, plan.cells.height / 2});
    }
    return {scene.encode(plan.format == HeightmapFormat::Glb), mesh.triangles.size(), plants.size()};
}

} // namespace ridgeline::exporting
