#include "core/detail/river_beds.h"

#include "core/grid/noise.h"
#include "core/rivers/raster.h"

#include <tuple>

namespace ridgeline::detail {
namespace {

/// Cells. A bed that was any narrower would fall apart into pits between the cells' centres.
constexpr float leastBedRadius = 0.75F;

/// How far from its centre line a river shapes the ground, in cells. `fineness` is the cells to one of the network's.
float bankReachOf(float radius, float fineness)
{
    return std::max(radius, leastBedRadius) + std::max(1.5F * radius + 0.45F * fineness, 1.0F);
}

/// Metres from the surface down to the middle of the bed, for a river that is so many metres wide.
float bedDepthOf(float width)
{
    return 0.28F * std::pow(width, 0.62F);
}

/// The river that has the most say over a cell.
struct NearestRiver {
    float remoteness = 1; ///< -1 on its centre line, 0 at the water's edge and 1 at the top of its bank
    float level = 0;      ///< metres
    float bank = 0;       ///< metres: the level without its steps
    float radius = 0;     ///< cells
};

void keepRims(Grid<float>& heights, const RiverNetwork& network, const rivers::PixelWindow& window)
{
    constexpr float rimHeight = 0.1F; // metres
    for (const Lake& lake : network.lakes) {
        const Rect area = window.pixelsOver(lake.area.grown(2));
        forEachRow(area.empty() ? Size() : area.size(), [&](int row) {
            for (int x = area.left, y = area.top + row; x < area.right; ++x) {
                float& height = heights(x - window.pixels.left, y - window.pixels.top);
                const Vec2 cell = window.cellOf(cellCentre(x, y));
                const float inside = height < lake.level + rimHeight ? rivers::lakeShareAt(lake, cell) : 1;
                if (inside >= 0.4F)
                    continue;
                float beside = 0;
                for (int direction = 0; direction < 8; ++direction)
                    beside = std::max(beside,
                                      rivers::lakeShareAt(
                                          lake, cell + directionAt(toRadians(45.0F * static_cast<float>(direction)))));
                height = std::lerp(height, lake.level + rimHeight,
                                   smoothstep(0, 0.5F, beside) * smoothstep(0.4F, 0.05F, inside));
            }
        });
    }
}

Grid<NearestRiver> nearestRivers(std::span<const rivers::Segment> segments, Rect window, float fineness)
{
    Grid<NearestRiver> nearest(window.size());
    rivers::forEachPixelNear(
        segments, window, [&](int x, int y, const rivers::Segment& segment, float share, float distance) {
            const float radius = segment.radii[0] + share * (segment.radii[1] - segment.radii[0]);
            const float edge = std::max(radius, leastBedRadius);
            const float remoteness =
                (distance - edge) / (distance < edge ? edge : bankReachOf(radius, fineness) - edge);
            if (remoteness < nearest(x, y).remoteness)
                nearest(x, y) = {remoteness, std::lerp(segment.levels[0], segment.levels[1], share),
                                 std::lerp(segment.banks[0], segment.banks[1], share), radius};
        });
    return nearest;
}

/// The share of a bed that a cell takes, from 0 to 1.
float allowanceAt(int x, int y, const BedOptions& options)
{
    if (const Sketch* paint = options.erosionPaint;
        paint != nullptr && (*paint)[cellAt(toPlace(cellCentre(x, y), options.whole), paint->size())] <= -fullStroke)
        return 0;
    const int toEdge = std::min({x, y, options.whole.width - 1 - x, options.whole.height - 1 - y});
    return options.wraps ? smoothstep(1, 12, static_cast<float>(toEdge)) : 1;
}

} // namespace

void cutRiverBeds(erosion::ErodedCells& cells, Rect window, const RiverNetwork& network, const BedOptions& options)
{
    const auto pixels = rivers::PixelWindow::of(network, options.whole, window);
    const float fineness = pixels.scale.x;
    const float cellSize = static_cast<float>(network.cellSize) / fineness;
    if (options.keepsRims && fineness > 1.5F)
        keepRims(cells.heights, network, pixels);
    const auto shape = [&](int x, int y, const NearestRiver& river) {
        const int cell = cells.heights.indexOf(x - window.left, y - window.top);
        const float width = 2 * river.radius * cellSize;
        const float lumps = noiseAt(cellCentre(x, y) / std::max(1.5F * fineness, 3.0F), Random(0));
        // A river that is much narrower than a cell leaves no mark on it.
        const float strength = allowanceAt(x, y, options) * smoothstep(0.05F, 0.4F, river.radius);
        // The bed is a parabola. The bank rises from the water's edge, unevenly, and blends into the ground.
        const float outward = river.remoteness;
        const float depth = bedDepthOf(width) * (1 + 0.3F * lumps);
        const float section =
            outward < 0 ? -depth * (1 - square(1 + outward)) : 0.7F * depth * smoothstep(0, 0.25F, outward);
        const float share = strength * (outward < 0 ? 1 : 1 - smoothstep(0, 1, std::pow(outward, 1 + 0.4F * lumps)));
        // Steps that ran on up the banks would look like the rungs of a ladder.
        const float level =
            std::lerp(river.level, river.bank, smoothstep(0, river.bank > river.level ? 0.15F : 0.4F, outward));
        cells.heights[cell] = std::lerp(cells.heights[cell], level + section, share);
        if (!cells.maps.sediment.empty())
            cells.maps.sediment[cell] =
                std::max(cells.maps.sediment[cell], toByte(255 * strength * smoothstep(0.35F, 0, outward)));
    };
    // It goes by strips, so that what it notes of each cell takes little memory.
    const std::vector<rivers::Segment> segments =
        rivers::segmentsNear(network, pixels, [&](float radius) { return bankReachOf(radius, fineness); });
    constexpr int stripRows = 32;
    parallelFor((window.height() + stripRows - 1) / stripRows, [&](int index) {
        const Rect strip = Rect{window.left, 0, window.right, stripRows}
                               .movedBy(0, window.top + index * stripRows)
                               .intersected(window);
        const Grid<NearestRiver> nearest = nearestRivers(segments, strip, fineness);
        for (int y = strip.top; y < strip.bottom; ++y)
            for (int x = strip.left; x < strip.right; ++x)
                if (const NearestRiver& river = nearest(x - strip.left, y - strip.top); river.remoteness < 1)
                    shape(x, y, river);
    });
}

Rect boundsOfBedChange(const RiverNetwork& before, const RiverNetwork& after, Size terrain)
{
    const auto window = rivers::PixelWindow::of(after, terrain);
    const auto keyOf = [](const rivers::Segment& segment) {
        return std::tie(segment.from.x, segment.from.y, segment.to.x, segment.to.y, segment.levels, segment.banks,
                        segment.radii);
    };
    const auto sortedSegmentsOf = [&](const RiverNetwork& network) {
        auto segments =
            rivers::segmentsNear(network, window, [&](float radius) { return bankReachOf(radius, window.scale.x); });
        std::ranges::sort(segments, {}, keyOf);
        return segments;
    };
    std::vector<rivers::Segment> differing;
    std::ranges::set_symmetric_difference(sortedSegmentsOf(before), sortedSegmentsOf(after),
                                          std::back_inserter(differing), {}, keyOf, keyOf);
    Rect bounds;
    for (const rivers::Segment& segment : differing)
        bounds = bounds.united(segment.near);
    for (const auto& [own, others] : {std::pair{&before.lakes, &after.lakes}, {&after.lakes, &before.lakes}})
        for (const Lake& lake : *own)
            if (std::ranges::find(*others, lake) == others->end())
                bounds = bounds.united(window.pixelsOver(lake.area.grown(2)));
    return bounds;
}

} // namespace ridgeline::detail
