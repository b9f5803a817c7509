#include "core/synthesis/controls/stamps.h"

#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/numerics/diffusion.h"

namespace ridgeline {
namespace {

constexpr float rimWidth = 1.5F;  ///< coarse cells on each side of the outline
constexpr float joinShare = 0.2F; ///< the share of a stamp's radius in which patches may cut into it
constexpr float widestJoin = 24;  ///< terrain cells

/// A stamp resampled under one of its footprints. Heights are in metres of the terrain, with no vertical offset yet.
struct StampRaster {
    Footprint footprint;
    Rect window;        ///< the part of the coarse grid that it covers
    Grid<float> fine;   ///< on the terrain's cells under the window
    Grid<float> coarse; ///< on the coarse cells of the window
};

StampRaster rasteriseStamp(const Stamp& stamp, const Footprint& footprint, const Strokes& strokes, double cellSize)
{
    const int step = strokes.step;
    const Rect near = footprint.bounds().grown(3 * step).intersected(strokes.terrainCells(strokes.paint.bounds()));
    if (near.empty())
        return {};
    const Rect window{near.left / step, near.top / step, (near.right + step - 1) / step,
                      (near.bottom + step - 1) / step};
    const Rect cells = strokes.terrainCells(window);

    const Grid<float>& piece = stamp.piece->heights;
    const float zoom = 2 * footprint.radii.x / static_cast<float>(piece.width());
    const auto shrunk = [&](int side) {
        return std::clamp(static_cast<int>(zoom * static_cast<float>(side)), 1, side);
    };
    const Grid<float> source = resample(piece, {shrunk(piece.width()), shrunk(piece.height())});
    const auto gain = static_cast<float>(stamp.relief * zoom * cellSize / stamp.piece->cellSize);
    Grid<float> fine = tabulate({cells.width(), cells.height()}, [&](int x, int y) {
        const Vec2 own = footprint.toOwn(cellCentre(cells.left + x, cells.top + y));
        const Vec2 place{0.5F + own.x / (2 * footprint.radii.x), 0.5F + own.y / (2 * footprint.radii.y)};
        return gain * sampleLanczos(source, toCells(place, source.size()));
    });
    Grid<float> coarse = reduce(fine, step);
    return {footprint, window, std::move(fine), std::move(coarse)};
}

/// Calls `visit(x, y, height, depth)` for the coarse cells of a raster. `depth` is the distance inside the stamp's
/// outline, in coarse cells.
template <class Visit>
void forEachCell(const StampRaster& raster, int step, Visit visit)
{
    const Rect window = raster.window;
    for (int y = window.top; y < window.bottom; ++y)
        for (int x = window.left; x < window.right; ++x)
            visit(x, y, raster.coarse(x - window.left, y - window.top),
                  raster.footprint.depthAt(fromReduced(cellCentre(x, y), step)) / static_cast<float>(step));
}

/// The vertical offset that fits a stamp to the guide: their mean difference along the rim, or over the whole stamp if
/// none of the rim is on the map.
float liftFor(const std::vector<StampRaster>& rasters, const Grid<float>& guide, int step)
{
    double sum = 0;
    double total = 1e-12;
    for (const StampRaster& raster : rasters)
        forEachCell(raster, step, [&](int x, int y, float height, float depth) {
            const double weight = std::abs(depth) < rimWidth ? 1 : 1e-7;
            sum += weight * (guide(x, y) - height);
            total += weight;
        });
    return static_cast<float>(sum / total);
}

void addStampDetail(StampDetail& stampDetail, const StampRaster& raster, const Strokes& strokes)
{
    const Rect cells = strokes.terrainCells(raster.window);
    const Grid<float> smooth = enlarge(raster.coarse, strokes.step, raster.fine.size());
    const float join = std::min(joinShare * std::min(raster.footprint.radii.x, raster.footprint.radii.y), widestJoin);
    forEachRow(smooth.size(), [&](int row) {
        for (int column = 0; column < smooth.width(); ++column) {
            const int cell = stampDetail.detail.indexOf(cells.left + column, cells.top + row);
            const float depth = raster.footprint.depthAt(stampDetail.detail.positionOf(cell));
            const float own = raster.fine(column, row) - smooth(column, row);
            stampDetail.detail[cell] = std::lerp(stampDetail.detail[cell], own, smoothstep(0, join / 3, depth));
            stampDetail.freedom[cell] *= smoothstep(join, 0, depth);
        }
    });
}

} // namespace

Grid<float> stampSigns(std::span<const PlacedStamp> stamps, const Strokes& strokes)
{
    Grid<float> signs(strokes.paint.size());
    for (const auto& [stamp, footprints] : stamps) {
        const Grid<float> ninths = resample(stamp->piece->heights, {3, 3});
        const float sign = 4 * ninths[4] >= ninths[1] + ninths[3] + ninths[5] + ninths[7] ? 1 : -1;
        for (const Footprint& footprint : footprints)
            forEachRow(signs.size(), [&](int y) {
                for (int x = 0; x < signs.width(); ++x)
                    if (footprint.depthAt(fromReduced(cellCentre(x, y), strokes.step)) > 0)
                        signs(x, y) = sign;
            });
    }
    return signs;
}

StampDetail blendStamps(Grid<float>& guide, std::span<const PlacedStamp> stamps, const Strokes& strokes,
                        double cellSize, const Progress& progress)
{
    if (stamps.empty())
        return {};
    StampDetail stampDetail{Grid<float>(strokes.terrainSize), Grid<float>(strokes.terrainSize, 1)};
    Mask pasted(guide.size());
    for (const auto& [stamp, footprints] : stamps) {
        progress.checkCancelled();
        std::vector<StampRaster> rasters;
        for (const Footprint& footprint : footprints)
            if (StampRaster raster = rasteriseStamp(*stamp, footprint, strokes, cellSize); !raster.window.empty())
                rasters.push_back(std::move(raster));
        const float lift = liftFor(rasters, guide, strokes.step);

        // Earlier stamps hold still, except close to this one, where they have to give way.
        Grid<float> change(guide.size());
        Mask fixed = pasted;
        for (const StampRaster& raster : rasters) {
            const float room = strokes.flank * static_cast<float>(strokes.step);
            for (int cell = 0; cell < fixed.count(); ++cell)
                if (fixed[cell] && raster.footprint.depthAt(fromReduced(fixed.positionOf(cell), strokes.step)) > -room)
                    fixed[cell] = 0;
        }
        for (const StampRaster& raster : rasters) {
            forEachCell(raster, strokes.step, [&](int x, int y, float height, float depth) {
                if (depth > 0) {
                    change(x, y) = height + lift - guide(x, y);
                    fixed(x, y) = pasted(x, y) = 1;
                }
            });
            addStampDetail(stampDetail, raster, strokes);
        }
        addTo(guide, diffuse(change, fixed, {.reach = strokes.flank}, progress).values);
    }
    return stampDetail;
}

} // namespace ridgeline
