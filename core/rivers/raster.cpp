#include "core/rivers/raster.h"

#include "core/grid/colour.h"

namespace ridgeline::rivers {
namespace {

/// Calls `visit(cell, level)` in parallel for each cell of a window's heights that is under a lake.
template <class Visit>
void forEachLakeCell(const Grid<float>& heights, const RiverNetwork& network, const PixelWindow& window, Visit visit)
{
    for (const Lake& lake : network.lakes) {
        const Rect area = window.pixelsOver(lake.area.grown(1));
        forEachRow(area.empty() ? Size() : area.size(), [&](int row) {
            for (int x = area.left, y = area.top + row; x < area.right; ++x)
                if (const int cell = heights.indexOf(x - window.pixels.left, y - window.pixels.top);
                    heights[cell] < lake.level && lakeShareAt(lake, window.cellOf(cellCentre(x, y))) > 0.01F)
                    visit(cell, lake.level);
        });
    }
}

/// A weighted mean of the levels around a point of a reach.
float gradedLevelAt(const Reach& reach, std::size_t index)
{
    const auto radius = static_cast<int>(std::min({index, reach.points.size() - 1 - index, std::size_t{6}}));
    const RiverPoint* centre = &reach.points[index];
    float sum = 0;
    for (int offset = -radius; offset <= radius; ++offset)
        sum += static_cast<float>(radius + 1 - std::abs(offset)) * (centre[offset].level - centre->level);
    return centre->level + sum / square(static_cast<float>(radius + 1));
}

} // namespace

PixelWindow PixelWindow::of(const RiverNetwork& network, Size picture, Rect pixels)
{
    return {{static_cast<float>(picture.width) / static_cast<float>(network.map.width),
             static_cast<float>(picture.height) / static_cast<float>(network.map.height)},
            {-0.5F, -0.5F},
            pixels};
}

Rect PixelWindow::pixelsOver(Rect cells) const
{
    constexpr Vec2 half{0.5F, 0.5F};
    return cellAround(pixelOf(cellCentre(cells.left, cells.top) - half))
        .united(cellAround(pixelOf(cellCentre(cells.right, cells.bottom) - half)))
        .intersected(pixels);
}

std::vector<Segment> segmentsNear(const RiverNetwork& network, const PixelWindow& window,
                                  const std::function<float(float radius)>& reachOf)
{
    const float radiusPerWidth = 0.5F * window.scale.x / static_cast<float>(network.cellSize);
    std::vector<Segment> segments;
    for (const Reach& reach : network.reaches)
        for (std::size_t index = 0; index + 1 < reach.points.size(); ++index) {
            const RiverPoint& from = reach.points[index];
            const RiverPoint& to = reach.points[index + 1];
            Segment segment{window.pixelOf(from.cell),
                            window.pixelOf(to.cell),
                            {from.level, to.level},
                            {},
                            {from.width * radiusPerWidth, to.width * radiusPerWidth}};
            const auto margin = static_cast<int>(std::lround(std::min(reachOf(std::ranges::max(segment.radii)), 1e6F)));
            segment.near =
                cellAround(segment.from).united(cellAround(segment.to)).grown(margin).intersected(window.pixels);
            if (segment.near.empty())
                continue;
            segment.banks = {gradedLevelAt(reach, index), gradedLevelAt(reach, index + 1)};
            segments.push_back(segment);
        }
    return segments;
}

Grid<RiverPixel> drawRivers(const RiverNetwork& network, const PixelWindow& window, float leastWidth)
{
    const float leastRadius = leastWidth / 2;
    const float pixelSize = static_cast<float>(network.cellSize) / window.scale.x;
    Grid<RiverPixel> picture(window.pixels.size());
    const auto draw = [&](int x, int y, const Segment& segment, float share, float distance) {
        const float radius = std::lerp(segment.radii[0], segment.radii[1], share);
        const float inside = std::max(radius, leastRadius) + 0.5F - distance;
        if (inside <= 0)
            return;
        const float cover = 255 * std::min(inside, 1.0F) * std::cbrt(std::min(radius / leastRadius, 1.0F));
        const float fall =
            (segment.levels[0] - segment.levels[1]) / (pixelSize * length(segment.to - segment.from) + 1e-6F);
        const float pastEnd = share > 0 && share < 1 ? 1 : smoothstep(0.5F * radius + 1, 0, distance);
        picture(x, y) = {std::max(picture(x, y).cover, toByte(cover)),
                         std::max(picture(x, y).foam, toByte(cover * pastEnd * smoothstep(0.15F, 0.7F, fall)))};
    };
    forEachPixelNear(segmentsNear(network, window, [&](float radius) { return std::max(radius, leastRadius) + 0.5F; }),
                     window.pixels, draw);
    return picture;
}

float lakeShareAt(const Lake& lake, Vec2 cell)
{
    const auto left = static_cast<int>(std::floor(cell.x));
    const auto top = static_cast<int>(std::floor(cell.y));
    const auto wet = [&](int x, int y) {
        return lake.area.contains(x, y) && lake.cells(x - lake.area.left, y - lake.area.top) ? 1.0F : 0.0F;
    };
    const Vec2 within = cell - cellCentre(left, top);
    return std::lerp(std::lerp(wet(left, top), wet(left + 1, top), within.x),
                     std::lerp(wet(left, top + 1), wet(left + 1, top + 1), within.x), within.y);
}

Mask lakesOn(const Grid<float>& heights, const RiverNetwork& network, const PixelWindow& window)
{
    Mask wet(heights.size());
    forEachLakeCell(heights, network, window, [&](int cell, float) { wet[cell] = 1; });
    return wet;
}

void floodLakes(Grid<float>& heights, const RiverNetwork& network, const PixelWindow& window)
{
    forEachLakeCell(heights, network, window, [&](int cell, float level) { heights[cell] = level; });
}

} // namespace ridgeline::rivers
