#include "core/io/export/surface_maps.h"

#include "core/grid/parallel.h"
#include "core/grid/resample.h"
#include "core/io/biome_json.h"
#include "core/io/raster/png.h"
#include "core/surface/material_maps.h"
#include "core/surface/plants.h"

#include <nlohmann/json.hpp>

#include <charconv>

namespace ridgeline::exporting {
namespace {

surface::GroundWindow groundOf(const Tile& tile, const ExportPlan& plan)
{
    return {*tile.heights,
            tile.around,
            plan.whole(),
            {static_cast<float>(plan.cells.width), static_cast<float>(plan.cells.height)}};
}

/// The cells of a tile without those that it shares with the next, so that each cell belongs to one tile.
Rect ownCellsOf(const Tile& tile, const ExportPlan& plan)
{
    Rect cells = tile.cells;
    cells.right -= tile.column + 1 < plan.tiles.width ? plan.overlap : 0;
    cells.bottom -= tile.row + 1 < plan.tiles.height ? plan.overlap : 0;
    return cells;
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

} // namespace

MapEncoder splatEncoderOf(const ExportSource& source)
{
    return [&source](const Tile& tile, const Progress& progress) {
        const auto weights = mapMaterials(*source.surface, groundOf(tile, source.plan), tile.cells, progress);
        std::vector<Bytes> files(splatMapCount(source.hasWorks()));
        parallelFor(static_cast<int>(files.size()), [&](int index) {
            const auto channels = [first = index * materialsPerSplatMap](const surface::MaterialWeights& all) {
                const auto at = [&](int channel) {
                    return first + channel < materialCount ? all[first + channel] : std::uint8_t{0};
                };
                return Rgba{{at(0), at(1), at(2)}, at(3)};
            };
            files[index] = encodePng(mapCells(channels, weights));
        });
        return files;
    };
}

MapEncoder albedoEncoderOf(const ExportSource& source)
{
    return [&source](const Tile& tile, const Progress& progress) {
        return std::vector<Bytes>{
            encodePng(mapAlbedo(*source.surface, groundOf(tile, source.plan), tile.cells, progress), progress)};
    };
}

MapEncoder plantEncoderOf(const ExportSource& source)
{
    return [&source](const Tile& tile, const Progress& progress) {
        const surface::GroundWindow ground = groundOf(tile, source.plan);
        const Rect own = ownCellsOf(tile, source.plan);
        const Rect plots = plotsOver(own, ground.whole, plotsOf(*source.surface));
        const Vec2 metres = groundSizeOf(source.terrain);
        const bool hasFinerCliffs = source.world.heights != nullptr;

        constexpr std::string_view headings = "kind,x,y,z,scale,turn\n";
        Bytes text(headings.begin(), headings.end());
        for (const surface::Plant& plant : scatterPlants(*source.surface, plots, plantThinningOf(source), progress)) {
            const auto [row, column] = std::div(cellAt(plant.place, ground.whole), ground.whole.width);
            if (!own.contains(column, row) || (hasFinerCliffs && ground.at(column, row).slope > 1))
                continue;
            const Vec2 cell = toCells(plant.place, ground.whole) - cellCentre(ground.area.left, ground.area.top);
            std::ranges::copy(surface::plantKindNames[static_cast<int>(plant.kind)], std::back_inserter(text));
            appendField(text, double{plant.place.x} * metres.x, 2);
            appendField(text, (1 - double{plant.place.y}) * metres.y, 2);
            appendField(text, sampleBilinear(ground.heights, cell), 2);
            appendField(text, plant.scale, 2);
            appendField(text, std::floor(plant.turn), 0);
            text.push_back('\n');
        }
        return std::vector<Bytes>{std::move(text)};
    };
}

int plantThinningOf(const ExportSource& source)
{
    const auto countOf = [](Size size) { return static_cast<double>(size.width) * size.height; };
    const double mostPlots = std::max(double{1 << 21}, countOf(source.plan.whole()) / 4);
    return static_cast<int>(std::ceil(std::sqrt(countOf(plotsOf(*source.surface)) / mostPlots)));
}

std::string describeMaterials(const ExportSource& source)
{
    using Json = nlohmann::ordered_json;
    const std::vector<std::string> names(
        materialNames.begin(), materialNames.begin() + (source.hasWorks() ? materialCount : naturalMaterialCount));
    const Json object{{"materials", names}, {"biome", describeBiome(source.surface->biome())}};
    return object.dump(4, ' ', false, Json::error_handler_t::replace) + '\n';
}

} // namespace ridgeline::exporting
