#include "core/io/export_terrain.h"

#include "core/grid/resample.h"
#include "core/io/export/encoders.h"
#include "core/io/export/maps.h"
#include "core/io/exr.h"
#include "core/io/paths.h"
#include "core/io/raster_bytes.h"
#include "core/io/replace_file.h"
#include "core/io/sidecar.h"

namespace ridgeline {
namespace {

namespace fs = std::filesystem;
using namespace exporting;

/// The filter's overshoot must not make new extremes.
Grid<float> resampled(const Grid<float>& heights, const TerrainFacts& facts, Size size)
{
    Grid<float> result = facts.wraps ? resampleTiling(heights, size) : resample(heights, size);
    for (float& height : result)
        height = std::clamp(height, facts.heights.min, facts.heights.max);
    return result;
}

/// Puts the files of one export into a batch.
class Exporter {
public:
    Exporter(const HeightField& terrain, const ExportExtras& extras, const fs::path& file, const ExportOptions& options)
        : terrain_(terrain), extras_(extras), file_(file)
    {
        const TerrainFacts facts{terrain.heights.size(), terrain.cellSize, rangeOf(terrain.heights), extras.wraps};
        const HeightmapFormat format = formatOf(file, options.preset);
        plan_ = aboutFile(file, [&] { return planExport(facts, options, format); });
        if (plan_.whole() != facts.size)
            resampled_ = resampled(terrain.heights, facts, plan_.whole());
        done_ = {.heightmap = {format, plan_.tile, plan_.cells.width, plan_.heights}, .notes = plan_.notes};
        if (plan_.preset != Preset::None)
            done_.settings = plan_.settings;
        if (plan_.preset == Preset::Gis && (!extras.place || extras.place->system.empty()))
            done_.notes.emplace_back("the terrain has no coordinate system, so the file has none");
    }

    /// @returns whether there were any
    bool addMaps(MapKind kind, const Progress& progress)
    {
        const std::vector<Map> maps = mapsOf(kind, terrain_, heights(), extras_, plan_, progress.part(0, 0));
        const bool draped = kind == MapKind::Colour && isMesh(plan_.format);
        for (const Map& map : maps)
            forEachTile(progress.part(0, 0), [&](int column, int row, const Progress& own) {
                const Bytes png = encodeTile(map, column, row, plan_, own);
                addCompanion(nameOf('_' + map.name, column, row, ".png"), png);
                if (draped)
                    colours_.push_back(png);
            });
        return !maps.empty();
    }

    void addHeights(const Progress& progress)
    {
        forEachTile(progress, [&](int column, int row, const Progress& own) {
            const fs::path& tile = done_.tiles.emplace_back(nameOf({}, column, row, toUtf8(file_.extension())));
            const Grid<float> part = plan_.tiled() ? heights().cropped(plan_.cellsOf(column, row)) : Grid<float>();
            const Grid<float>& cells = plan_.tiled() ? part : heights();
            if (plan_.format == HeightmapFormat::GeoTiff)
                batch_.add(tile, aboutFile(tile, [&] {
                                     return encodeGeoTiff(cells, place().part(plan_.cellsOf(column, row)),
                                                          extras_.credit, own);
                                 }).bytes);
            else
                batch_.add(tile, aboutFile(tile, [&] { return encode(cells, column, row, own); }));
            if (plan_.format == HeightmapFormat::Obj && !colours_.empty())
                addCompanion(nameOf({}, column, row, ".mtl"),
                             encodeMaterials(toUtf8(nameOf("_colour", column, row, ".png").filename())));
        });
    }

    void addSidecars()
    {
        const bool raw = plan_.format == HeightmapFormat::Raw;
        if (!raw && plan_.preset == Preset::None)
            return;
        const HeightScale scale = raw || plan_.format == HeightmapFormat::Png ? plan_.levels() : HeightScale();
        addCompanion(fs::path(file_) += ".json",
                     encodeSidecar({plan_.tile, plan_.cells, scale, extras_.credit}, plan_.settings));
        if (raw && plan_.preset == Preset::Unreal && plan_.tile.width != plan_.tile.height)
            for (const fs::path& tile : done_.tiles)
                addCompanion(fs::path(tile).replace_extension(".json"), encodeUnrealLayout(plan_.tile));
    }

    void note(std::string line) { done_.notes.push_back(std::move(line)); }

    [[nodiscard]] Exported commit() &&
    {
        batch_.commit();
        if (isMesh(plan_.format))
            note(std::to_string(triangles_) + " triangles, within " + toText(plan_.meshError, 3) + " m of the terrain");
        return std::move(done_);
    }

private:
    [[nodiscard]] const Grid<float>& heights() const { return resampled_.empty() ? terrain_.heights : resampled_; }

    [[nodiscard]] Georeference place() const
    {
        const Size size = plan_.whole();
        if (plan_.preset == Preset::Gis && extras_.place)
            return extras_.place->on(size);
        return localPlace(size, plan_.cells.width, plan_.cells.height);
    }

    /// Unity counts its rows of tiles from the south.
    [[nodiscard]] fs::path nameOf(const std::string& suffix, int column, int row, const std::string& extension) const
    {
        std::string name = toUtf8(file_.stem()) + suffix;
        const bool unity = plan_.preset == Preset::Unity;
        if (plan_.tiled())
            name.append(unity ? "_" : "_x")
                .append(std::to_string(column))
                .append(unity ? "_" : "_y")
                .append(std::to_string(unity ? plan_.tiles.height - 1 - row : row));
        return file_.parent_path() / pathFromUtf8(name + extension);
    }

    void forEachTile(const Progress& progress, const std::function<void(int, int, const Progress&)>& write) const
    {
        const int count = plan_.tiles.width * plan_.tiles.height;
        const auto share = [count](int tiles) { return static_cast<float>(tiles) / static_cast<float>(count); };
        for (int tile = 0; tile < count; ++tile) {
            progress.report(share(tile));
            write(tile % plan_.tiles.width, tile / plan_.tiles.width, progress.part(share(tile), share(tile + 1)));
        }
    }

    Bytes encode(const Grid<float>& cells, int column, int row, const Progress& progress)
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
        const Mesh mesh = meshOf(cells, plan_.cellsOf(column, row), plan_, progress);
        triangles_ += mesh.triangles.size();
        if (plan_.format == HeightmapFormat::Obj)
            return encodeObj(mesh,
                             colours_.empty() ? std::string() : toUtf8(nameOf({}, column, row, ".mtl").filename()));
        return encodeGltf(mesh, colours_.empty() ? Bytes() : colours_[row * plan_.tiles.width + column],
                          plan_.format == HeightmapFormat::Glb);
    }

    void addCompanion(const fs::path& file, std::span<const std::uint8_t> bytes)
    {
        batch_.add(done_.companions.emplace_back(file), bytes);
    }

    const HeightField& terrain_;
    const ExportExtras& extras_;
    fs::path file_;
    ExportPlan plan_;
    Grid<float> resampled_;      ///< empty if the terrain has the right size
    std::vector<Bytes> colours_; ///< each tile's PNG file, if it is a mesh that has one
    std::size_t triangles_ = 0;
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
        throw fileError(file, "cannot be written: the terrain lacks heights");
    Exporter exporter(terrain, extras, file, options);
    const std::set<MapKind> kinds = options.maps.value_or(std::set{MapKind::Colour, MapKind::ClassWeights});
    float done = 0;
    for (const MapKind kind : kinds) {
        if (!exporter.addMaps(kind, progress.part(done, done)) && options.maps)
            exporter.note(std::string("the terrain has no ")
                              .append(mapNames[static_cast<int>(kind)])
                              .append(" to make a map of"));
        progress.report(done += 0.6F / static_cast<float>(mapNames.size()));
    }
    exporter.addHeights(progress.part(done, 1));
    exporter.addSidecars();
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
