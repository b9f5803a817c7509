#include "core/io/export/surface_maps.h"

#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/io/biome_json.h"
#include "core/io/raster/exr.h"
#include "core/io/raster/png.h"
#include "core/io/raster/raster_bytes.h"
#include "core/scenery/textures.h"
#include "core/surface/material_maps.h"

#include <nlohmann/json.hpp>

#include <bit>
#include <charconv>
#include <utility>

namespace ridgeline::exporting {
namespace {

surface::GroundWindow groundOf(const Tile& tile, const ExportPlan& plan)
{
    return {*tile.heights,
            tile.around,
            plan.land,
            {static_cast<float>(plan.cells.width), static_cast<float>(plan.cells.height)}};
}

/// The cells of a tile without those that it shares with the next, so that each cell belongs to one tile.
Rect ownCellsOf(const Tile& tile, const ExportPlan& plan)
{
    Rect cells = tile.withPadding;
    cells.right -= tile.column + 1 < plan.tiles.width ? plan.overlap : 0;
    cells.bottom -= tile.row + 1 < plan.tiles.height ? plan.overlap : 0;
    return cells.intersected(allOf(plan.land));
}

Rect plotsOver(Rect cells, Size whole, Size plots)
{
    const auto scaled = [](int cell, int from, int to) { return static_cast<int>(std::int64_t{cell} * to / from); };
    return Rect{scaled(cells.left, whole.width, plots.width), scaled(cells.top, whole.height, plots.height),
                scaled(cells.right, whole.width, plots.width), scaled(cells.bottom, whole.height, plots.height)}
        .grown(2);
}

void appendField(Bytes& text, double value, int decimals)
{
    std::array<char, 64> digits{','};
    char* end = std::to_chars(&digits[1], &digits.back(), value, std::chars_format::fixed, decimals).ptr;
    text.insert(text.end(), digits.data(), end);
}

/// Whether a program paints each material by a grey mask of its own.
bool takesMasks(Preset preset)
{
    return preset == Preset::Unreal || preset == Preset::Terragen;
}

/// A pixel of Terrain3D's control map: the two chief materials and the share of the second, in the bits of a float.
float controlOf(surface::MaterialWeights weights)
{
    const auto takeHeaviest = [&] {
        auto* heaviest = std::ranges::max_element(weights);
        return std::pair<std::uint32_t, std::uint32_t>(heaviest - weights.begin(), std::exchange(*heaviest, 0));
    };
    const auto [base, baseWeight] = takeHeaviest();
    const auto [overlay, overlayWeight] = takeHeaviest();
    return std::bit_cast<float>(base << 27U | overlay << 22U |
                                255 * overlayWeight / (baseWeight + overlayWeight) << 14U);
}

/// The file after the splat maps that has this index.
Bytes encodeOwnForm(const Grid<surface::MaterialWeights>& weights, int index, const Tile& tile,
                    const ExportSource& source)
{
    using Weights = const surface::MaterialWeights&;
    if (takesMasks(source.plan.preset))
        return encodePng(mapCells([&](Weights all) { return all[index]; }, weights), {});
    if (source.plan.preset == Preset::Godot)
        return encodeExr(mapCells(controlOf, weights), source.plan.cells, {});
    const auto number = [](Weights all) { return static_cast<float>(std::ranges::max_element(all) - all.begin() + 1); };
    const EncodedRaster classes =
        encodeGeoTiff(mapCells(number, weights), source.place().part(tile.withPadding), {}, {});
    return {classes.bytes.begin(), classes.bytes.end()};
}

} // namespace

std::vector<std::string> splatFileEndings(Preset preset, bool hasWorks)
{
    std::vector<std::string> endings;
    for (int number = 1; number <= splatMapCount(hasWorks); ++number)
        endings.push_back("splat" + std::to_string(number) + ".png");
    for (int material = 0; takesMasks(preset) && material < materialCountOf(hasWorks); ++material)
        endings.push_back("layer_" + std::string(materialNames[material]) + ".png");
    if (preset == Preset::Godot || preset == Preset::Gis)
        endings.emplace_back(preset == Preset::Godot ? "control.exr" : "cover.tif");
    return endings;
}

MapEncoder splatEncoderOf(const ExportSource& source)
{
    return [&source](const Tile& tile, const Progress& progress) {
        const auto weights =
            tile.padded(mapMaterials(*source.surface, groundOf(tile, source.plan), tile.cells, progress));
        const int splatMaps = splatMapCount(source.hasWorks());
        std::vector<Bytes> files(splatFileEndings(source.plan.preset, source.hasWorks()).size());
        parallelFor(static_cast<int>(files.size()), [&](int index) {
            const auto channels = [first = index * materialsPerSplatMap](const surface::MaterialWeights& all) {
                const auto at = [&](int channel) {
                    return first + channel < materialCount ? all[first + channel] : std::uint8_t{0};
                };
                return Rgba{{at(0), at(1), at(2)}, at(3)};
            };
            files[index] = index < splatMaps ? encodePng(mapCells(channels, weights))
                                             : encodeOwnForm(weights, index - splatMaps, tile, source);
        });
        return files;
    };
}

std::vector<Bytes> encodeMaterialTextures(const ExportSource& source)
{
    const std::vector<Grid<scenery::MaterialTexel>> textures = scenery::makeMaterialTextures();
    std::vector<Bytes> files(materialCountOf(source.hasWorks()));
    for (std::size_t material = 0; material < files.size(); ++material) {
        const MaterialColours& colours = source.surface->biome().materials[material];
        const auto albedo = [&](scenery::MaterialTexel texel) {
            // The tone multiplies linear light, of which sRGB is about the square root.
            return mix({}, mix(colours.damp, colours.dry, static_cast<float>(texel.hue) / 255),
                       std::sqrt(static_cast<float>(texel.tone) / 128));
        };
        files[material] = encodePng(mapCells(albedo, textures[material]), {});
    }
    return files;
}

MapEncoder albedoEncoderOf(const ExportSource& source)
{
    return [&source](const Tile& tile, const Progress& progress) {
        return std::vector<Bytes>{encodePng(
            tile.padded(mapAlbedo(*source.surface, groundOf(tile, source.plan), tile.cells, progress)), progress)};
    };
}

std::vector<PlacedPlant> plantsOn(const Tile& tile, const ExportSource& source, const Progress& progress)
{
    const surface::GroundWindow ground = groundOf(tile, source.plan);
    const Rect own = ownCellsOf(tile, source.plan);
    if (own.empty())
        return {};
    const Rect plots = plotsOver(own, ground.whole, plotsOf(*source.surface));
    const Vec2 metres = groundSizeOf(source.terrain);
    const bool hasFinerCliffs = source.world.heights != nullptr;
    std::vector<PlacedPlant> plants;
    for (const surface::Plant& plant : scatterPlants(*source.surface, plots, plantThinningOf(source), progress)) {
        const auto [row, column] = std::div(cellAt(plant.place, ground.whole), ground.whole.width);
        if (!own.contains(column, row) || (hasFinerCliffs && ground.at(column, row).slope > 1))
            continue;
        const Vec2 cell = toCells(plant.place, ground.whole) - cellCentre(ground.area.left, ground.area.top);
        plants.push_back({plant.kind,
                          {double{plant.place.x} * metres.x, (1 - double{plant.place.y}) * metres.y,
                           sampleBilinear(ground.heights, cell)},
                          plant.scale,
                          std::floor(plant.turn)});
    }
    return plants;
}

MapEncoder plantEncoderOf(const ExportSource& source)
{
    return [&source](const Tile& tile, const Progress& progress) {
        constexpr std::string_view headings = "kind,x,y,z,scale,turn\n";
        Bytes text(headings.begin(), headings.end());
        for (const PlacedPlant& plant : plantsOn(tile, source, progress)) {
            std::ranges::copy(surface::plantKindNames[static_cast<int>(plant.kind)], std::back_inserter(text));
            for (const double metres : plant.position)
                appendField(text, metres, 2);
            appendField(text, plant.scale, 2);
            appendField(text, plant.turn, 0);
            text.push_back('\n');
        }
        return std::vector<Bytes>{std::move(text)};
    };
}

int plantThinningOf(const ExportSource& source)
{
    const auto countOf = [](Size size) { return static_cast<double>(size.width) * size.height; };
    const double mostPlots = std::max(double{1 << 21}, countOf(source.plan.land) / 4);
    return static_cast<int>(std::ceil(std::sqrt(countOf(plotsOf(*source.surface)) / mostPlots)));
}

std::string describeMaterials(const ExportSource& source)
{
    using Json = nlohmann::ordered_json;
    const std::vector<std::string> names(materialNames.begin(),
                                         materialNames.begin() + materialCountOf(source.hasWorks()));
    const Json object{{"materials", names}, {"biome", describeBiome(source.surface->biome())}};
    return object.dump(4, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace ridgeline::exporting
