#include "core/synthesis/catchments/painting.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/numerics/poisson.h"
#include "core/synthesis/catchments/mosaic.h"

namespace ridgeline::catchments {
namespace {

constexpr float margin = 3; ///< plots by which a piece may run on past its divides
/// Local reliefs. Two pieces are blended where they are closer in height than this.
constexpr float crestSoftness = 0.4F;
constexpr float joinReach = 32; ///< cells over which a step between two pieces is spread

/// One piece on the terrain's cells.
struct Cutout {
    Rect cells;
    Grid<float> beyond;  ///< plots past its divides
    Grid<float> heights; ///< with the beds evened out; only those within the margin are set
};

Cutout cutOut(const Piece& piece, const Source& source, Rect bounds)
{
    const Placement& placement = piece.placement;
    const Rect window = boundsOf(piece, source).grown(static_cast<int>(margin) + 1);
    const Grid<float> toInside =
        distanceTransform(maskOf([](int node) { return node >= 0; }, nodesUnder(piece, source, window))).distance;
    const auto distanceAt = [&](int x, int y) {
        const bool usable = source.usable.nearest(placement.inExample(cellCentre(window.left + x, window.top + y)));
        return usable ? toInside(x, y) : 2 * margin;
    };
    const Grid<float> coarseBeyond = blur(tabulate(window.size(), distanceAt), 0.7F);

    Cutout cutout{window.times(block).intersected(bounds)};
    const auto plotAt = [&](int x, int y) {
        return toReduced(cellCentre(cutout.cells.left + x, cutout.cells.top + y), block);
    };
    cutout.beyond = tabulate(cutout.cells.size(), [&](int x, int y) {
        return sampleBilinear(coarseBeyond, plotAt(x, y) - cellCentre(window.left, window.top));
    });
    cutout.heights = tabulate(cutout.cells.size(), [&](int x, int y) {
        // A cell's gradient reads its neighbours to the east and south.
        if (std::min({cutout.beyond(x, y), cutout.beyond.clamped(x - 1, y), cutout.beyond.clamped(x, y - 1)}) > margin)
            return 0.0F;
        const Vec2 point = placement.inExample(plotAt(x, y));
        return source.beds.toEven(sampleLanczos(source.exemplar->terrain.heights, fromReduced(point, block)) +
                                  placement.liftAt(point));
    });
    return cutout;
}

/// Keeps the lowest of the cutouts that it is given, at each cell of a canvas.
class Painter {
public:
    Painter(patch::Canvas& canvas, float localRelief)
        : canvas_(canvas), localRelief_(localRelief), levels_(canvas.heights.size(), unpainted)
    {
    }

    void paint(const Cutout& cutout)
    {
        const float softness = crestSoftness * localRelief_;
        forEachRow(cutout.heights.size(), [&](int y) {
            for (int x = 0; x < cutout.heights.width(); ++x) {
                const int cell = levels_.indexOf(cutout.cells.left + x, cutout.cells.top + y);
                const float beyond = cutout.beyond(x, y);
                const bool first = levels_[cell] == unpainted;
                if (beyond > margin || (first && canvas_.cover[cell] != patch::Cover::Empty))
                    continue;
                const float level = cutout.heights(x, y) + localRelief_ * square(beyond);
                const float share = first ? 1 : smoothstep(softness, -softness, level - levels_[cell]);
                canvas_.heights[cell] = std::lerp(canvas_.heights[cell], cutout.heights(x, y), share);
                canvas_.steps[cell] += (stepsAt(cutout.heights, x, y) - canvas_.steps[cell]) * share;
                canvas_.cover[cell] =
                    std::max(canvas_.cover[cell], beyond < margin - 1 ? patch::Cover::Fixed : patch::Cover::Filled);
                levels_[cell] = std::min(levels_[cell], level);
            }
        });
    }

private:
    static constexpr float unpainted = std::numeric_limits<float>::max();

    patch::Canvas& canvas_;
    float localRelief_;
    Grid<float> levels_; ///< metres: the lowest piece so far, each counted as higher where it is past its divides
};

} // namespace

patch::Canvas paintPieces(const patch::Canvas& canvas, std::span<const Piece> pieces, const Source& source,
                          float guideReach, const Progress& progress)
{
    const Grid<float> guide = mapCells([&](float height) { return source.beds.toEven(height); }, canvas.heights);
    patch::Canvas even(guide, canvas.cover, canvas.radius);
    Painter painter(even, source.exemplar->localRelief);
    constexpr std::size_t batch = 32; // cut out side by side, and painted in order
    for (std::size_t first = 0; first < pieces.size(); first += batch) {
        progress.report(0.7F * static_cast<float>(first) / static_cast<float>(pieces.size()));
        std::vector<Cutout> cutouts(std::min(batch, pieces.size() - first));
        parallelFor(static_cast<int>(cutouts.size()),
                    [&](int index) { cutouts[index] = cutOut(pieces[first + index], source, guide.bounds()); });
        for (const Cutout& cutout : cutouts)
            painter.paint(cutout);
    }
    Grid<float> joined = solveScreenedPoisson(even.steps, even.heights, joinReach, progress.part(0.7F, 1));
    addTo(joined, blur(mapCells(std::minus<>(), guide, joined), guideReach));
    return {mapCells([&](float level) { return source.beds.fromEven(level); }, joined), std::move(even.cover),
            canvas.radius};
}

} // namespace ridgeline::catchments
