#include "core/io/export_terrain.h"

#include "core/io/export/maps.h"
#include "core/io/export/receipt.h"
#include "core/io/files/paths.h"
#include "core/io/raster/exr.h"
#include "core/io/raster/raster_bytes.h"
#include "core/io/raster/sidecar.h"

namespace ridgeline {
namespace {

namespace fs = std::filesystem;
using namespace exporting;

/// Writes the files of one export: all in one batch or, for a world, a batch for each tile.
class Exporter {
public:
    Exporter(const Ground& ground, const fs::path& file, const ExportOptions& options)
        : ground_(ground), plan_(ground.plan), file_(file), options_(options)
    {
        done_ = {.heightmap = {plan_.format, plan_.tile, plan_.cells.width, plan_.heights}, .notes = plan_.notes};
        std::ranges::copy(ground.world.notes, std::back_inserter(done_.notes));
        if (plan_.preset != Preset::None)
            done_.settings = plan_.settings;
        if (const auto& place = ground.extras.place; plan_.preset == Preset::Gis && (!place || place->system.empty()))
            done_.notes.push_back(phrase("the terrain has no coordinate system, so the file has none"));
        if (options.world > 0)
            fingerprint_ = ground.fingerprint();
    }

    void prepareMaps(const Progress& progress)
    {
        for (const MapKind kind : options_.maps.value_or(std::set{MapKind::Colour, MapKind::ClassWeights})) {
            Maps maps = mapsOf(kind, ground_, progress.quiet());
            if (!maps.names.empty())
                maps_.push_back(std::move(maps));
            else if (options_.maps)
                done_.notes.push_back(
                    phrase("the terrain has no %1 to make a map of", mapNames[static_cast<int>(kind)]));
            progress.report(static_cast<float>(static_cast<int>(kind) + 1) / static_cast<float>(mapNames.size()));
        }
    }

    void addTiles(const Progress& progress)
    {
        std::vector<Tile> tiles;
        for (int row = 0; row < plan_.tiles.height; ++row)
            for (int column = 0; column < plan_.tiles.width; ++column)
                if (const Rect cells = plan_.cellsOf(column, row);
                    !options_.only || options_.only == plan_.numberOf(column, row))
                    tiles.push_back({column, row, cells, cells.grown(1).intersected(allOf(plan_.whole()))});
        const auto count = static_cast<float>(tiles.size());
        for (float done = 0; const Tile& tile : tiles) {
            progress.report(done / count);
            addTile(tile, progress.part(done / count, (done + 1) / count));
            ++done;
        }
    }

    void addSidecar()
    {
        const bool raw = plan_.format == HeightmapFormat::Raw;
        if (!raw && plan_.preset == Preset::None)
            return;
        const HeightScale scale = raw || plan_.format == HeightmapFormat::Png ? plan_.levels() : HeightScale();
        batch_.add(done_.companions.emplace_back(file_) += ".json",
                   encodeSidecar({plan_.tile, plan_.cells, scale, ground_.extras.credit}, plan_.settings));
    }

    [[nodiscard]] Exported commit() &&
    {
        batch_.commit();
        if (kept_ > 0)
            done_.notes.push_back(phrase("tiles that an earlier run had finished, and that were kept: %1", kept_));
        if (triangles_ > 0)
            done_.notes.push_back(
                phrase("%1 triangles, within %2 m of the terrain", triangles_, toText(plan_.meshError, 3)));
        return std::move(done_);
    }

private:
    /// Some of a tile's files, which are made together.
    struct Part {
        std::vector<fs::path> files;
        std::function<void(std::span<const fs::path>, const Progress&)> add;
    };

    void addTile(Tile tile, const Progress& progress)
    {
        Bytes colour; // as a PNG file, for a mesh
        const std::vector<Part> parts = partsOf(tile, colour);
        std::vector<fs::path> files;
        for (const Part& part : parts)
            std::ranges::copy(part.files, std::back_inserter(files));
        done_.tiles.push_back(files.back());
        done_.companions.insert(done_.companions.end(), files.begin(), files.end() - 1);
        const Receipt receipt(file_, "tile" + suffixOf(tile), fingerprint_, files);
        if (options_.world > 0 && receipt.holds()) {
            ++kept_;
            return;
        }
        tile.heights = ground_.heightsOf(tile.around);
        const auto count = static_cast<float>(parts.size());
        for (float done = 0; const Part& part : parts) {
            part.add(part.files, progress.part(done / count, (done + 1) / count));
            progress.report(++done / count);
        }
        if (options_.world > 0)
            receipt.commit(batch_);
    }

    /// The heights come last. Both arguments must outlive the result.
    [[nodiscard]] std::vector<Part> partsOf(const Tile& tile, Bytes& colour)
    {
        std::vector<Part> parts(maps_.size());
        std::ranges::transform(maps_, parts.begin(), [&](const Maps& maps) {
            Part part{std::vector<fs::path>(maps.names.size())};
            std::ranges::transform(maps.names, part.files.begin(),
                                   [&](const std::string& name) { return nameOf(tile, '_' + name, ".png"); });
            part.add = [&](std::span<const fs::path> files, const Progress& progress) {
                std::vector<Bytes> pictures = maps.encode(tile, progress);
                for (std::size_t index = 0; index < files.size(); ++index)
                    batch_.add(files[index], pictures[index]);
                if (maps.kind == MapKind::Colour && isMesh(plan_.format))
                    colour = std::move(pictures.front());
            };
            return part;
        });
        const auto addFixed = [&](const char* extension, const Bytes& bytes) {
            parts.push_back(
                {{nameOf(tile, {}, extension)}, [this, bytes](std::span<const fs::path> files, const Progress&) {
                     batch_.add(files.front(), bytes);
                 }});
        };
        if (plan_.format == HeightmapFormat::Obj && std::ranges::count(maps_, MapKind::Colour, &Maps::kind) > 0)
            addFixed(".mtl", encodeMaterials(toUtf8(nameOf(tile, "_colour", ".png").filename())));
        if (plan_.format == HeightmapFormat::Raw && plan_.preset == Preset::Unreal &&
            plan_.tile.width != plan_.tile.height)
            addFixed(".json", encodeUnrealLayout(plan_.tile));
        parts.push_back({{nameOf(tile, {}, toUtf8(file_.extension()))},
                         [&](std::span<const fs::path> files, const Progress& progress) {
                             addHeights(files.front(), tile, colour, progress);
                         }});
        return parts;
    }

    void addHeights(const fs::path& file, const Tile& tile, const Bytes& colour, const Progress& progress)
    {
        const Grid<float> part = plan_.tiled() ? tile.heights->cropped(tile.cells.within(tile.around)) : Grid<float>();
        const Grid<float>& cells = plan_.tiled() ? part : *tile.heights;
        const auto asTiff = [&] {
            return encodeGeoTiff(cells, place().part(tile.cells), ground_.extras.credit, progress);
        };
        if (plan_.format == HeightmapFormat::GeoTiff)
            batch_.add(file, aboutFile(file, asTiff).bytes);
        else
            batch_.add(file, aboutFile(file, [&] { return encode(cells, tile, colour, progress); }));
    }

    Bytes encode(const Grid<float>& cells, const Tile& tile, const Bytes& colour, const Progress& progress)
    {
        switch (plan_.format) {
        case HeightmapFormat::Png:
            return encodeHeightPng(cells, plan_, describe(done_.heightmap), progress);
        case HeightmapFormat::Raw:
            return encodeRaw(cells, plan_);
        case HeightmapFormat::Exr:
            return encodeExr(cells, plan_.cells, progress);
        case HeightmapFormat::Terragen:
            return encodeTerragen(cells, plan_);
        default:
            break;
        }
        const Mesh mesh = meshOf(cells, tile.cells, plan_, progress);
        triangles_ += mesh.triangles.size();
        if (plan_.format == HeightmapFormat::Obj)
            return encodeObj(mesh, colour.empty() ? std::string() : toUtf8(nameOf(tile, {}, ".mtl").filename()));
        return encodeGltf(mesh, colour, plan_.format == HeightmapFormat::Glb);
    }

    [[nodiscard]] Georeference place() const
    {
        const Size size = plan_.whole();
        if (plan_.preset == Preset::Gis && ground_.extras.place)
            return ground_.extras.place->on(size);
        return localPlace(size, plan_.cells.width, plan_.cells.height);
    }

    [[nodiscard]] std::string suffixOf(const Tile& tile) const
    {
        const auto [x, y] = plan_.numberOf(tile.column, tile.row);
        const bool unity = plan_.preset == Preset::Unity;
        return plan_.tiled() ? std::string(unity ? "_" : "_x")
                                   .append(std::to_string(x))
                                   .append(unity ? "_" : "_y")
                                   .append(std::to_string(y))
                             : std::string();
    }

    [[nodiscard]] fs::path nameOf(const Tile& tile, const std::string& map, const std::string& extension) const
    {
        return file_.parent_path() / pathFromUtf8(toUtf8(file_.stem()) + map + suffixOf(tile) + extension);
    }

    const Ground& ground_;
    const ExportPlan& plan_;
    const fs::path& file_;
    const ExportOptions& options_;
    std::uint64_t fingerprint_ = 0; ///< of a world
    std::vector<Maps> maps_;
    std::size_t triangles_ = 0;
    int kept_ = 0; ///< tiles
    FileBatch batch_;
    Exported done_;
};

} // namespace

void checkExport(const fs::path& file, const ExportOptions& options)
{
    (void)formatOf(file, options.preset);
    aboutFile(file, [&] { validate(options); });
    checkWritable(file);
}

Exported exportTerrain(const HeightField& terrain, const ExportExtras& extras, const fs::path& file,
                       const ExportOptions& options, const Progress& progress)
{
    const Grid<float>& heights = terrain.heights;
    if (heights.empty() || !std::all_of(heights.begin(), heights.end(), [](float h) { return std::isfinite(h); }))
        throw fileError(file, phrase("cannot be written: the terrain lacks heights"));
    const HeightmapFormat format = formatOf(file, options.preset);
    const Ground ground =
        aboutFile(file, [&] { return groundOf(terrain, extras, options, format, progress.part(0, 0.04F)); });
    Exporter exporter(ground, file, options);
    exporter.prepareMaps(progress.part(0.04F, 0.08F));
    exporter.addTiles(progress.part(0.08F, 1));
    exporter.addSidecar();
    progress.checkCancelled();
    return std::move(exporter).commit();
}

std::string describe(const Exported& exported)
{
    std::string lines;
    for (const fs::path& tile : exported.tiles)
        lines.append(lines.empty() ? "" : "\n").append(toUtf8(tile)).append(": ").append(describe(exported.heightmap));
    for (const fs::path& companion : exported.companions)
        lines.append("\n").append(toUtf8(companion));
    for (const auto& [field, value] : exported.settings)
        lines.append("\n").append(field).append(": ").append(value);
    return lines;
}

} // namespace ridgeline
