#include "core/io/export/world_maps.h"

#include "core/analysis/drainage.h"
#include "core/detail/erosion/runoff.h"
#include "core/grid/gradient.h"

namespace ridgeline::exporting {
namespace {

/// The terrain, halved if it is large, since these maps take several times its memory.
HeightField overviewOf(const ExportSource& source)
{
    const HeightField& terrain = source.terrain;
    const int factor = reducedSize(terrain.heights.size(), largestWorldTile).longer();
    return {reduce(terrain.heights, factor), terrain.cellSize * factor};
}

/// Some of the exported cells of a grid that is stretched over the world.
Grid<float> stretchedOver(const Grid<float>& grid, const ExportSource& source, Rect cells)
{
    return resample([&](Rect area) { return grid.cropped(area); }, {grid.size(), source.plan.land}, cells);
}

/// A tile of a picture that is on the cells of the world's heights. It asks for the windows that those did.
Greys onTile(const WindowReader<std::uint8_t>& picture, const ExportSource& source, const Tile& tile)
{
    const auto levels = [&](Rect area) { return mapCells([](float level) { return level; }, picture(area)); };
    const Grid<float> around =
        resample(levels, {source.world.size, source.plan.land, source.extras.wraps}, tile.around);
    return mapCells(toByte, around.cropped(tile.cells.within(tile.around)));
}

} // namespace

TileDrawer worldSurfaceOf(const ExportSource& source, std::uint8_t SurfaceTexel::*part, const Progress& progress)
{
    // The two finest scales are in the world's cells, and the two broadest in the terrain's.
    const HeightField overview = overviewOf(source);
    const auto perMetre = static_cast<float>(1 / overview.cellSize);
    const std::span scales(prominenceScales);
    const float usual = usualConvexityOf(measureProminence(overview.heights, perMetre, scales, progress));
    auto broad =
        std::make_shared<const Prominence>(measureProminence(overview.heights, perMetre, scales.last(2), progress));
    return [&source, part, usual, broad, scales](const Tile& tile) {
        const Prominence fine =
            measureProminence(*tile.heights, static_cast<float>(1 / source.plan.cells.width), scales.first(2));
        const auto sum = [&](Grid<float> Prominence::*measure) {
            Grid<float> total = (fine.*measure).cropped(tile.cells.within(tile.around));
            addTo(total, stretchedOver((*broad).*measure, source, tile.cells));
            return total;
        };
        return mapCells(
            [&](float enclosure, float convexity) { return texelOf({}, enclosure, convexity / usual).*part; },
            sum(&Prominence::enclosure), sum(&Prominence::convexity));
    };
}

TileDrawer worldFlowOf(const ExportSource& source, const Progress& progress)
{
    const Grid<float> heights = overviewOf(source).heights;
    auto catchments =
        std::make_shared<const Grid<float>>(drainedArea(routeFlow(heights, openEdges(heights.size()), progress)));
    const erosion::Level level{source.plan.land};
    const float scale = static_cast<float>(level.size.width) / static_cast<float>(heights.width());
    // Drops carry a limited flow, so the largest rivers are all equally white.
    const float most =
        std::log(std::clamp(scale * rangeOf(*catchments).max, 2.0F * erosion::pathLength, erosion::mostFlow) /
                 erosion::pathLength);
    return [=](const Tile& tile) {
        // Drops that set out from the margin gather the terrain's flow into the channels that the world has.
        const Rect area = tile.cells.grown(worldTileMargin);
        const Grid<float> ground = tabulate(area.size(), [&](int x, int y) {
            return extrapolated(*tile.heights, area.left + x - tile.around.left, area.top + y - tile.around.top);
        });
        const erosion::Slopes slopes = erosion::slopesOf(ground);
        const Grid<float> coarse = level.interpolate(catchments->size(), area,
                                                     [&](int x, int y) { return scale * catchments->clamped(x, y); });
        constexpr int rounds = 4;
        Grid<float> flow(area.size());
        for (int round = 0; round < rounds; ++round)
            addTo(flow, erosion::runOff(level, area, slopes, coarse, round).flow, 1.0F / rounds);
        return mapCells(
            [&](float cells) { return toByte(255 * std::log(std::max(cells / erosion::pathLength, 1.0F)) / most); },
            erosion::softened(flow).cropped(tile.cells.within(area)));
    };
}

TileDrawer worldWaterOf(const ExportSource& source)
{
    return [&source](const Tile& tile) {
        const auto water = [&](Rect area) {
            const Mask wet = source.world.water(area);
            return wet.empty() ? Greys(area.size())
                               : mapCells([](std::uint8_t cell) -> std::uint8_t { return cell ? 255 : 0; }, wet);
        };
        return onTile(water, source, tile);
    };
}

TileDrawer worldErosionOf(const ExportSource& source, Greys ErosionMaps::*map)
{
    return [&source, map](const Tile& tile) {
        return onTile([&](Rect area) { return source.world.erosion(area).*map; }, source, tile);
    };
}

} // namespace ridgeline::exporting
