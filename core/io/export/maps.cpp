#include "core/io/export/maps.h"

#include "core/analysis/level_sheets.h"
#include "core/graphics/surface_map.h"
#include "core/graphics/terrain_maps.h"
#include "core/io/export/surface_maps.h"
#include "core/io/export/world_maps.h"
#include "core/io/raster/png.h"
#include "core/rivers/raster.h"
#include "core/texture/classes.h"

namespace ridgeline::exporting {
namespace {

/// The pixels that go with a tile, of a picture that may have a size of its own.
Rect pixelsOf(const Tile& tile, Size picture, const ExportPlan& plan)
{
    if (picture == plan.land)
        return tile.cells;
    const auto across = [&](int column) { return column * picture.width / plan.tiles.width; };
    const auto down = [&](int row) { return row * picture.height / plan.tiles.height; };
    return {across(tile.column), down(tile.row), std::max(across(tile.column + 1), across(tile.column) + 1),
            std::max(down(tile.row + 1), down(tile.row) + 1)};
}

/// A tile of the colour map. It has its own pixels, but Godot's plug-ins refuse any but those of the heights.
Grid<Rgb> colourOn(const Tile& tile, const Grid<Rgb>& colour, const ExportPlan& plan)
{
    if (colour.size() == plan.land || (plan.preset != Preset::Godot && !plan.padded()))
        return colour.cropped(pixelsOf(tile, colour.size(), plan));
    const auto channel = [&](int index) {
        const auto levels = [&](Rect area) { return std::move(splitChannels(colour.cropped(area))[index]); };
        return resample(levels, {colour.size(), plan.land}, tile.cells);
    };
    return joinChannels(channel(0), channel(1), channel(2));
}

Bytes toPng(const Greys& picture, const Progress& /*progress*/)
{
    return encodePng(picture, {});
}

Bytes toPng(const Grid<Rgb>& picture, const Progress& progress)
{
    return encodePng(picture, progress);
}

template <class Draw>
MapEncoder singleMap(Draw draw)
{
    return [draw = std::move(draw)](const Tile& tile, const Progress& progress) {
        return std::vector<Bytes>{toPng(tile.padded(draw(tile)), progress)};
    };
}

MapEncoder weightMaps(const std::function<std::vector<Greys>(const Tile&)>& draw)
{
    return [draw](const Tile& tile, const Progress& progress) {
        const std::vector<Greys> weights = draw(tile);
        std::vector<Bytes> files(weights.size());
        std::ranges::transform(weights, files.begin(),
                               [&](const Greys& picture) { return toPng(tile.padded(picture), progress); });
        return files;
    };
}

Greys waterOf(const ExportSource& source)
{
    const Mask water = source.extras.water ? *source.extras.water
                       : source.rivers     ? guessSeaAndLakes(source.terrain.heights)
                                           : guessWater(source.terrain.heights);
    return water.empty() ? Greys({1, 1})
                         : mapCells([](std::uint8_t wet) -> std::uint8_t { return wet ? 255 : 0; }, water);
}

TileDrawer stretchedOver(const ExportPlan& plan, Greys picture)
{
    return [&plan, picture = std::move(picture)](const Tile& tile) { return resample(picture, plan.land, tile.cells); };
}

/// Adds the lakes whose beds the terrain has to a map of its level water.
TileDrawer withLakes(TileDrawer levelWater, const ExportSource& source)
{
    return [levelWater = std::move(levelWater), &source](const Tile& tile) {
        if (!source.rivers || source.rivers->lakes.empty())
            return levelWater(tile);
        const Grid<float> heights = tile.heights->cropped(tile.cells.within(tile.around));
        const Mask lakes = rivers::lakesOn(heights, *source.rivers,
                                           rivers::PixelWindow::of(*source.rivers, source.plan.land, tile.cells));
        return mapCells([](std::uint8_t level, std::uint8_t lake) { return lake ? std::uint8_t{255} : level; },
                        levelWater(tile), lakes);
    };
}

/// How much of each of a tile's cells some lines with a width cover.
Greys coverOf(const RiverNetwork& lines, const ExportPlan& plan, const Tile& tile)
{
    return mapCells([](rivers::RiverPixel pixel) { return pixel.cover; },
                    rivers::drawRivers(lines, rivers::PixelWindow::of(lines, plan.land, tile.cells), 1));
}

Greys surfaceOf(const ExportSource& source, std::uint8_t SurfaceTexel::*part, const Progress& progress)
{
    return mapCells([part](SurfaceTexel texel) { return texel.*part; }, mapSurface(source.terrain, 1, progress));
}

Greys flowOf(const ExportSource& source, const Progress& progress)
{
    const Size size = source.plan.land;
    const bool shrinks = size.width * size.height < source.terrain.heights.count();
    return shrinks ? flowMap(*source.heightsOf(allOf(size)), progress) : flowMap(source.terrain.heights, progress);
}

MapEncoder classWeightsOf(const ExportSource& source)
{
    // An engine wants the weights on its vertices. Without a preset they have the pixels of the colour map.
    const ExportExtras& extras = source.extras;
    const bool withColour =
        source.plan.preset == Preset::None && !extras.colour.empty() && !source.world.colour && !source.plan.padded();
    const Size size = withColour ? extras.colour.size() : source.plan.land;
    return weightMaps([&, size](const Tile& tile) {
        std::vector<Greys> weights(extras.classCount);
        parallelFor(extras.classCount, [&](int index) {
            weights[index] = weightsOf(extras.classes, index + 1, size, pixelsOf(tile, size, source.plan));
        });
        return weights;
    });
}

} // namespace

MapEncoder mapEncoderOf(MapKind kind, const ExportSource& source, const Progress& progress)
{
    const ExportPlan& plan = source.plan;
    const ExportExtras& extras = source.extras;
    const Vec2 cell{static_cast<float>(plan.cells.width), static_cast<float>(plan.cells.height)};
    const auto stretched = [&](Greys picture) { return singleMap(stretchedOver(plan, std::move(picture))); };
    switch (kind) {
    case MapKind::Colour:
        if (source.world.colour)
            return singleMap([&](const Tile& tile) { return source.world.colour(tile.cells); });
        if (extras.colour.empty())
            return albedoEncoderOf(source);
        return singleMap([&](const Tile& tile) { return colourOn(tile, extras.colour, plan); });
    case MapKind::Normal:
        return singleMap([cell, green = plan.preset == Preset::Unreal ? Green::South : Green::North](const Tile& tile) {
            return normalMap(*tile.heights, cell, green).cropped(tile.cells.within(tile.around));
        });
    case MapKind::Slope:
        return singleMap(
            [cell](const Tile& tile) { return slopeMap(*tile.heights, cell).cropped(tile.cells.within(tile.around)); });
    case MapKind::Curvature:
    case MapKind::Occlusion: {
        const auto part = kind == MapKind::Curvature ? &SurfaceTexel::convexity : &SurfaceTexel::openness;
        return source.world.heights ? singleMap(worldSurfaceOf(source, part, progress))
                                    : stretched(surfaceOf(source, part, progress));
    }
    case MapKind::Flow:
        return source.world.heights ? singleMap(worldFlowOf(source, progress)) : stretched(flowOf(source, progress));
    case MapKind::Water:
        return singleMap(
            withLakes(source.world.water ? worldWaterOf(source) : stretchedOver(plan, waterOf(source)), source));
    case MapKind::Rivers:
        return singleMap([&](const Tile& tile) { return coverOf(*source.rivers, plan, tile); });
    case MapKind::Wear:
    case MapKind::Sediment: {
        const auto map = kind == MapKind::Wear ? &ErosionMaps::wear : &ErosionMaps::sediment;
        return source.world.erosion ? singleMap(worldErosionOf(source, map)) : stretched((*extras.erosion).*map);
    }
    case MapKind::StyleWeights:
        return weightMaps(
            [&](const Tile& tile) { return blendedWeights(extras.regions, extras.styleCount, plan.land, tile.cells); });
    case MapKind::ClassWeights:
        return classWeightsOf(source);
    case MapKind::Roads:
        return singleMap([&plan, lines = earthworks::linesOf(*extras.works, groundSizeOf(source.terrain),
                                                             earthworks::Bridges::Kept)](const Tile& tile) {
            return coverOf(lines, plan, tile);
        });
    case MapKind::Splat:
        return splatEncoderOf(source);
    case MapKind::Plants:
        return plantEncoderOf(source);
    }
    return {};
}

} // namespace ridgeline::exporting
