#include "core/io/export/maps.h"

#include "core/analysis/level_sheets.h"
#include "core/graphics/surface_map.h"
#include "core/graphics/terrain_maps.h"
#include "core/io/raster/png.h"
#include "core/texture/classes.h"

namespace ridgeline::exporting {
namespace {

/// The pixels that go with a tile, of a picture that may have a size of its own.
Rect pixelsOf(const Tile& tile, Size picture, const ExportPlan& plan)
{
    if (picture == plan.whole())
        return tile.cells;
    const auto across = [&](int column) { return column * picture.width / plan.tiles.width; };
    const auto down = [&](int row) { return row * picture.height / plan.tiles.height; };
    return {across(tile.column), down(tile.row), std::max(across(tile.column + 1), across(tile.column) + 1),
            std::max(down(tile.row + 1), down(tile.row) + 1)};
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
Maps single(MapKind kind, Draw draw)
{
    return {kind,
            {std::string(mapNames[static_cast<int>(kind)])},
            [draw = std::move(draw)](const Tile& tile, const Progress& progress) {
                return std::vector<Bytes>{toPng(draw(tile), progress)};
            }};
}

Maps numbered(MapKind kind, const std::string& name, int count,
              const std::function<std::vector<Greys>(const Tile&)>& draw)
{
    Maps maps{kind, std::vector<std::string>(count, name)};
    for (int index = 0; index < count; ++index)
        maps.names[index] += std::to_string(index + 1);
    maps.encode = [draw](const Tile& tile, const Progress& progress) {
        const std::vector<Greys> weights = draw(tile);
        std::vector<Bytes> files(weights.size());
        std::ranges::transform(weights, files.begin(), [&](const Greys& picture) { return toPng(picture, progress); });
        return files;
    };
    return maps;
}

Greys waterOf(const Ground& ground)
{
    const Mask water = ground.extras.water ? *ground.extras.water : guessWater(ground.terrain.heights);
    return water.empty() ? Greys({1, 1})
                         : mapCells([](std::uint8_t wet) -> std::uint8_t { return wet ? 255 : 0; }, water);
}

/// For the maps that take several times the memory of the terrain, on top of a world's.
Greys drawnOnTerrain(const Ground& ground, const std::function<Greys(const HeightField&)>& draw)
{
    const HeightField& terrain = ground.terrain;
    const bool halved = ground.world.heights && terrain.heights.size().longer() > largestWorldTile;
    return halved ? draw({reduce(terrain.heights, 2), 2 * terrain.cellSize}) : draw(terrain);
}

Greys surfaceOf(const Ground& ground, std::uint8_t SurfaceTexel::*part, const Progress& progress)
{
    return drawnOnTerrain(ground, [&](const HeightField& terrain) {
        return mapCells([part](SurfaceTexel texel) { return texel.*part; }, mapSurface(terrain, 1, progress));
    });
}

Greys flowOf(const Ground& ground, const Progress& progress)
{
    return drawnOnTerrain(ground, [&](const HeightField& terrain) {
        const Size size = ground.plan.whole();
        const bool shrinks = !ground.world.heights && size.width * size.height < terrain.heights.count();
        return shrinks ? flowMap(*ground.heightsOf(allOf(size)), progress) : flowMap(terrain.heights, progress);
    });
}

Maps classWeightsOf(const Ground& ground)
{
    // An engine wants them on its vertices. Otherwise they go with the colour.
    const ExportExtras& extras = ground.extras;
    const bool withColour = ground.plan.preset == Preset::None && !extras.colour.empty() && !ground.world.colour;
    const Size size = withColour ? extras.colour.size() : ground.plan.whole();
    return numbered(MapKind::ClassWeights, "class", extras.classCount, [&, size](const Tile& tile) {
        std::vector<Greys> weights(extras.classCount);
        parallelFor(extras.classCount, [&](int index) {
            weights[index] = weightsOf(extras.classes, index + 1, size, pixelsOf(tile, size, ground.plan));
        });
        return weights;
    });
}

} // namespace

Maps mapsOf(MapKind kind, const Ground& ground, const Progress& progress)
{
    const ExportPlan& plan = ground.plan;
    const ExportExtras& extras = ground.extras;
    const Vec2 cell{static_cast<float>(plan.cells.width), static_cast<float>(plan.cells.height)};
    const auto stretched = [&](Greys picture) {
        return single(kind, [&plan, picture = std::move(picture)](const Tile& tile) {
            return resample(picture, plan.whole(), tile.cells);
        });
    };
    switch (kind) {
    case MapKind::Colour:
        if (ground.world.colour)
            return single(kind, [&](const Tile& tile) { return ground.world.colour(tile.cells); });
        if (extras.colour.empty())
            return {};
        return single(
            kind, [&](const Tile& tile) { return extras.colour.cropped(pixelsOf(tile, extras.colour.size(), plan)); });
    case MapKind::Normal:
        return single(kind,
                      [cell, green = plan.preset == Preset::Unreal ? Green::South : Green::North](const Tile& tile) {
                          return normalMap(*tile.heights, cell, green).cropped(tile.cells.within(tile.around));
                      });
    case MapKind::Slope:
        return single(kind, [cell](const Tile& tile) {
            return slopeMap(*tile.heights, cell).cropped(tile.cells.within(tile.around));
        });
    case MapKind::Curvature:
        return stretched(surfaceOf(ground, &SurfaceTexel::convexity, progress));
    case MapKind::Occlusion:
        return stretched(surfaceOf(ground, &SurfaceTexel::openness, progress));
    case MapKind::Flow:
        return stretched(flowOf(ground, progress));
    case MapKind::Water:
        return stretched(waterOf(ground));
    case MapKind::StyleWeights:
        return numbered(kind, "style", extras.regions.empty() ? 0 : extras.styleCount, [&](const Tile& tile) {
            return blendedWeights(extras.regions, extras.styleCount, plan.whole(), tile.cells);
        });
    case MapKind::ClassWeights:
        return classWeightsOf(ground);
    }
    return {};
}

} // namespace ridgeline::exporting
