#include "core/io/export_terrain.h"

#include "core/io/export/file_names.h"
#include "core/io/export/gltf.h"
#include "core/io/export/maps.h"
#include "core/io/export/mesh_files.h"
#include "core/io/export/scene_file.h"
#include "core/io/export/stale_files.h"
#include "core/io/export/surface_maps.h"
#include "core/io/export/tile_checksums.h"
#include "core/io/files/paths.h"
#include "core/io/raster/exr.h"
#include "core/io/raster/raster_bytes.h"
#include "core/io/raster/sidecar.h"
#include "core/io/rivers_file.h"
#include "core/io/roads_file.h"

namespace ridgeline {
namespace {

namespace fs = std::filesystem;
using namespace exporting;

ExportOutline outlineOf(const ExportSource& source)
{
    const ExportExtras& extras = source.extras;
    return {source.terrain.heights.size(),
            source.terrain.cellSize,
            extras.wraps,
            source.world.colour || !extras.colour.empty(),
            extras.regions.empty() ? 0 : extras.styleCount,
            extras.classCount,
            extras.erosion != nullptr,
            source.hasWorks()};
}

/// Writes the files of one export: all in one batch or, for a world, a batch for each tile.
class Exporter {
public:
    Exporter(const ExportSource& source, const fs::path& file, const ExportOptions& options)
        : source_(source), plan_(source.plan), file_(file), options_(options),
          names_(file, source.plan, options, outlineOf(source))
    {
        done_ = {.heightmap = {plan_.format, plan_.tile, plan_.cells.width, plan_.heights}, .notes = plan_.notes};
        std::ranges::copy(source.world.notes, std::back_inserter(done_.notes));
        if (plan_.preset != Preset::None)
            done_.settings = plan_.settings;
        if (const auto& place = source.extras.place; plan_.preset == Preset::Gis && (!place || place->system.empty()))
            done_.notes.push_back(phrase("the terrain has no coordinate system, so the file has none"));
        if (options.world > 0)
            fingerprint_ = source.fingerprint();
    }

    void prepareMaps(const Progress& progress)
    {
        const std::vector<MapKind>& kinds = names_.mapKinds();
        for (const MapKind kind : options_.maps.value_or(std::set<MapKind>()))
            if (std::ranges::count(kinds, kind) == 0)
                done_.notes.push_back(
                    phrase("the terrain has no %1 to make a map of", mapNames[static_cast<int>(kind)]));
        if (const int thinning = std::ranges::count(kinds, MapKind::Plants) > 0 ? plantThinningOf(source_) : 1;
            thinning > 1)
            done_.notes.push_back(phrase(
                "the map is too large for all its plants, so one in %1 is written; an export with more cells has more",
                std::int64_t{thinning} * thinning));
        for (const MapKind kind : kinds) {
            encoders_.push_back(mapEncoderOf(kind, source_, progress.quiet()));
            progress.report(static_cast<float>(encoders_.size()) / static_cast<float>(kinds.size()));
        }
    }

    void addTiles(const Progress& progress)
    {
        const std::vector<Tile> tiles = names_.tiles();
        const auto count = static_cast<float>(tiles.size());
        for (float done = 0; const Tile& tile : tiles) {
            progress.report(done / count);
            addTile(tile, progress.part(done / count, (done + 1) / count));
            ++done;
        }
    }

    /// The files that go with all tiles together.
    void addSharedFiles()
    {
        const auto add = [this](const fs::path& file, const auto& describe) {
            if (file.empty())
                return;
            const auto text = describe();
            batch_.add(done_.companions.emplace_back(file), Bytes(text.begin(), text.end()));
        };
        const Vec2 ground = groundSizeOf(source_.terrain);
        add(names_.riverLines(), [&] { return describeRivers(*source_.rivers, ground); });
        add(names_.roadLines(), [&] { return describeRoads(*source_.extras.works, ground); });
        add(names_.materialList(), [&] { return describeMaterials(source_); });
        const std::vector<fs::path> textures = names_.textures();
        for (std::size_t index = 0;
             const Bytes& png : textures.empty() ? std::vector<Bytes>() : encodeMaterialTextures(source_))
            batch_.add(done_.companions.emplace_back(textures[index++]), png);
        const std::string stem = toUtf8(file_.stem());
        add(names_.scene(), [&] { return describeScene(source_, names_, stem); });
        add(names_.props(), [&] { return encodeProps(source_); });
        for (const Importer& script : importersFor(plan_.preset))
            add(done_.importers.emplace_back(names_.importer(script)), [&] { return script.textFor(stem); });
    }

    void addSidecar()
    {
        if (names_.sidecar().empty())
            return;
        const bool raw = plan_.format == HeightmapFormat::Raw;
        const HeightScale scale = raw || plan_.format == HeightmapFormat::Png ? plan_.levels() : HeightScale();
        batch_.add(done_.companions.emplace_back(names_.sidecar()),
                   encodeSidecar({plan_.tile, plan_.cells, scale, source_.extras.credit}, plan_.settings));
    }

    [[nodiscard]] Exported commit() &&
    {
        batch_.commit();
        tidyUp();
        if (mostPlants_ > mostPlantNodes)
            done_.notes.push_back(
                phrase("a mesh with over %1 plants has them as EXT_mesh_gpu_instancing, which some programs pass over",
                       mostPlantNodes));
        if (kept_ > 0)
            done_.notes.push_back(phrase("tiles that an earlier run had finished, and that were kept: %1", kept_));
        if (triangles_ > 0)
            done_.notes.push_back(
                phrase("%1 triangles, within %2 m of the terrain", triangles_, toText(plan_.meshError, 3)));
        return std::move(done_);
    }

private:
    /// Deletes what is left of an earlier export, and lists this one's files. The export is whole even if that fails.
    void tidyUp()
    {
        // With one tile asked for, other processes may be at work on the rest.
        if (!options_.only)
            std::ranges::move(removeStaleFiles(file_, earlier_, names_.all(), options_.spared),
                              std::back_inserter(done_.notes));
        try {
            if (options_.world > 0 || !options_.only)
                writeFileList(file_, options_.world > 0 ? names_.sharedFiles() : names_.all());
        } catch (const Error& error) {
            done_.notes.emplace_back(error.what());
        }
    }

    void addTile(Tile tile, const Progress& progress)
    {
        const TileFiles files = names_.filesOf(tile);
        const std::vector<fs::path> all = files.all();
        done_.tiles.push_back(files.heights);
        done_.companions.insert(done_.companions.end(), all.begin(), all.end() - 1);
        const TileChecksums checksums(file_, "tile" + names_.suffixOf(tile), fingerprint_, all);
        if (options_.world > 0 && checksums.match()) {
            ++kept_;
            return;
        }
        tile.heights = source_.heightsOf(tile.around);
        const auto stepOf = [&, count = static_cast<float>(encoders_.size() + 1)](std::size_t step) {
            return progress.part(static_cast<float>(step) / count, static_cast<float>(step + 1) / count);
        };
        Bytes colour; // as a PNG file, for a mesh to embed
        for (std::size_t step = 0; step < encoders_.size(); ++step) {
            std::vector<Bytes> pictures = encoders_[step](tile, stepOf(step));
            for (std::size_t index = 0; index < pictures.size(); ++index)
                batch_.add(files.maps[step].at(index), pictures[index]);
            if (names_.mapKinds()[step] == MapKind::Colour && isMesh(plan_.format)) {
                colour = std::move(pictures.front());
                if (!files.materials.empty())
                    batch_.add(files.materials, encodeMaterials(toUtf8(files.maps[step].front().filename())));
            }
            stepOf(step).report(1);
        }
        if (!files.unrealLayout.empty())
            batch_.add(files.unrealLayout, encodeUnrealLayout(plan_.tile));
        if (isMesh(plan_.format))
            addMeshes(files, tile, colour, stepOf(encoders_.size()));
        else
            addHeights(files.heights, tile, stepOf(encoders_.size()));
        progress.report(1);
        if (options_.world > 0)
            checksums.commit(batch_);
    }

    void addMeshes(const TileFiles& files, const Tile& tile, const Bytes& colour, const Progress& progress)
    {
        for (int level = 0; level < options_.levelsOfDetail; ++level) {
            const fs::path& file = level == 0 ? files.heights : files.coarserMeshes[level - 1];
            const MeshFile mesh = aboutFile(file, [&] {
                return encodeMeshFile(source_, names_, options_, tile, level, colour,
                                      level == 0 ? progress : progress.quiet());
            });
            batch_.add(file, mesh.bytes);
            triangles_ += level == 0 ? mesh.triangles : 0;
            mostPlants_ = std::max(mostPlants_, mesh.plants);
        }
    }

    void addHeights(const fs::path& file, const Tile& tile, const Progress& progress)
    {
        const bool isAll = tile.withPadding == tile.around;
        const Grid<float> part = isAll ? Grid<float>() : tile.heights->cropped(tile.withPadding.within(tile.around));
        const Grid<float>& cells = isAll ? *tile.heights : part;
        const auto asTiff = [&] {
            return encodeGeoTiff(cells, source_.place().part(tile.withPadding), source_.extras.credit, progress);
        };
        if (plan_.format == HeightmapFormat::GeoTiff)
            batch_.add(file, aboutFile(file, asTiff).bytes);
        else
            batch_.add(file, aboutFile(file, [&] { return encode(cells, progress); }));
    }

    [[nodiscard]] Bytes encode(const Grid<float>& cells, const Progress& progress) const
    {
        switch (plan_.format) {
        case HeightmapFormat::Png:
            return encodeHeightPng(cells, plan_, describe(done_.heightmap), progress);
        case HeightmapFormat::Exr:
            return encodeExr(cells, plan_.cells, progress);
        case HeightmapFormat::Terragen:
            return encodeTerragen(cells, plan_);
        default:
            return encodeRaw(cells, plan_);
        }
    }

    const ExportSource& source_;
    const ExportPlan& plan_;
    const fs::path& file_;
    const ExportOptions& options_;
    FileNames names_;
    FileList earlier_ = listedFilesOf(file_); ///< read before any of it is replaced
    std::uint64_t fingerprint_ = 0;           ///< of all that a world is made from
    std::vector<MapEncoder> encoders_;        ///< for each of `names_.mapKinds()`
    std::size_t triangles_ = 0;
    std::size_t mostPlants_ = 0; ///< in any one mesh
    int kept_ = 0;               ///< tiles that an earlier run had finished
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

std::vector<fs::path> filesOfExport(const ExportOutline& outline, const fs::path& file, const ExportOptions& options)
{
    const HeightmapFormat format = formatOf(file, options.preset);
    const ExportPlan plan = aboutFile(file, [&] {
        return planExport({outline.size, outline.cellSize, {0, 1}, outline.wraps}, options, format);
    });
    return FileNames(file, plan, options, outline).all();
}

Exported exportTerrain(const HeightField& terrain, const ExportExtras& extras, const fs::path& file,
                       const ExportOptions& options, const Progress& progress)
{
    const Grid<float>& heights = terrain.heights;
    if (heights.empty() || !std::all_of(heights.begin(), heights.end(), [](float h) { return std::isfinite(h); }))
        throw fileError(file, phrase("cannot be written: the terrain lacks heights"));
    const HeightmapFormat format = formatOf(file, options.preset);
    const ExportSource source =
        aboutFile(file, [&] { return exportSourceOf(terrain, extras, options, format, progress.part(0, 0.04F)); });
    Exporter exporter(source, file, options);
    exporter.prepareMaps(progress.part(0.04F, 0.08F));
    exporter.addTiles(progress.part(0.08F, 1));
    exporter.addSharedFiles();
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
