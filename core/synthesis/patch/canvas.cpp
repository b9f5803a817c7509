#include "core/synthesis/patch/canvas.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/numerics/poisson.h"
#include "core/synthesis/patch/warp.h"

namespace ridgeline::patch {
namespace {

constexpr float coreRadius = 0.3F; ///< radii: the part of a feature's patch that the seam must take in
constexpr float rimRadius = 0.92F; ///< radii: beyond it the old ground stays, which leaves room to blend
constexpr float stepWeight = 0.3F; ///< the cost of a step in height across the seam, relative to a crease
constexpr float feather = 0.7F;    ///< nodes of the seam lattice over which gradients are blended

Side sideAt(const Canvas& canvas, const Site& site, Vec2 offset)
{
    const Vec2 cell = site.centre() + offset * canvas.radius;
    if (!canvas.cover.covers(cell))
        return Side::Absent;
    const Cover cover = canvas.cover.nearest(cell);
    const float distance = length(offset);
    if (distance > rimRadius)
        return cover == Cover::Empty ? Side::Absent : Side::Old;

    // A seam on the very border of the old ground would have nothing to blend with on one side.
    const float step = canvas.radius / static_cast<float>(seamLattice.stepsToRim());
    const auto emptyAt = [&](float dx, float dy) { return canvas.cover.nearest(cell + Vec2{dx, dy}) == Cover::Empty; };
    if (cover == Cover::Empty || emptyAt(step, 0) || emptyAt(-step, 0) || emptyAt(0, step) || emptyAt(0, -step))
        return Side::New;
    if (cover == Cover::Fixed)
        return Side::Old;
    return site.feature && distance < coreRadius ? Side::New : Side::Free;
}

/// The share of the patch at each node: the cut, softened.
Grid<float> shareOfPatch(const Seam& seam)
{
    const auto softly = [&](auto holds) {
        return blur(mapCells([&](Side side) { return holds(side) ? 1.0F : 0.0F; }, seam.sides), feather);
    };
    return mapCells([](float taken, float present) { return present > 0 ? taken / present : 0; },
                    softly([](Side side) { return side == Side::New; }),
                    softly([](Side side) { return side != Side::Absent; }));
}

} // namespace

Canvas::Canvas(Grid<float> ground, Grid<Cover> covered, float patchRadius)
    : radius(patchRadius), heights(std::move(ground)),
      steps(tabulate(heights.size(), [&](int x, int y) { return stepsAt(heights, x, y); })), cover(std::move(covered))
{
}

Overlap readOverlap(const Canvas& canvas, const Site& site)
{
    Overlap overlap{Grid<float>(seamLattice.size()), Grid<Side>(seamLattice.size(), Side::Absent)};
    for (int point = 0; point < seamLattice.count(); ++point) {
        const Vec2 offset = seamLattice.offsets()[point];
        const int node = seamLattice.nodes()[point];
        overlap.heights[node] = sampleBilinear(canvas.heights, site.centre() + offset * canvas.radius);
        overlap.sides[node] = sideAt(canvas, site, offset);
    }
    return overlap;
}

Seam findSeam(const Overlap& overlap, const Patch& patch)
{
    Grid<float> gap(seamLattice.size());
    for (int point = 0; point < seamLattice.count(); ++point) {
        const int node = seamLattice.nodes()[point];
        const Vec2 cell = sampleMap(patch.map, seamLattice.offsets()[point]);
        gap[node] = sampleBilinear(*patch.example, cell) + patch.lift - overlap.heights[node];
    }
    // The Poisson solve hides a step between two patches, but not a crease. So slopes count for more than heights.
    const Grid<float> mismatch = tabulate(gap.size(), [&](int x, int y) {
        const auto crease = [&](int dx, int dy) {
            return overlap.sides.clamped(x + dx, y + dy) == Side::Absent
                       ? 0
                       : square(gap.clamped(x + dx, y + dy) - gap(x, y));
        };
        return stepWeight * std::abs(gap(x, y)) +
               std::sqrt((crease(1, 0) + crease(-1, 0) + crease(0, 1) + crease(0, -1)) / 2);
    });
    return cutSeam(mismatch, overlap.sides);
}

void layPatch(Canvas& canvas, const Site& site, const Patch& patch, const Seam& seam)
{
    const Rect area = Rect{site.x, site.y, site.x + 1, site.y + 1}
                          .grown(static_cast<int>(canvas.radius))
                          .intersected(canvas.heights.bounds());
    const auto offsetOf = [&](int x, int y) {
        return (cellCentre(area.left + x, area.top + y) - site.centre()) / canvas.radius;
    };
    Grid<float> heights({area.width(), area.height()});
    for (int y = 0; y < heights.height(); ++y)
        for (int x = 0; x < heights.width(); ++x)
            if (const Vec2 offset = offsetOf(x, y); length(offset) <= 1)
                heights(x, y) = sampleLanczos(*patch.example, sampleMap(patch.map, offset)) + patch.lift;

    const Grid<float> share = shareOfPatch(seam);
    const float laidRadius = 1 - 1.01F / canvas.radius; // a gradient needs the next cell too
    for (int y = 0; y < heights.height(); ++y)
        for (int x = 0; x < heights.width(); ++x) {
            const Vec2 offset = offsetOf(x, y);
            const float distance = length(offset);
            if (distance > laidRadius)
                continue;
            // Zhou et al. zero the gradient on the seam, which leaves a level line. Blending both sides hides it.
            const int cell = canvas.cover.indexOf(area.left + x, area.top + y);
            Cover& cover = canvas.cover[cell];
            const float weight = cover == Cover::Empty ? 1 : sampleBilinear(share, seamLattice.positionOf(offset));
            canvas.heights[cell] += (heights(x, y) - canvas.heights[cell]) * weight;
            canvas.steps[cell] += (stepsAt(heights, x, y) - canvas.steps[cell]) * weight;
            cover = std::max(cover, site.feature && distance < coreRadius ? Cover::Fixed : Cover::Filled);
        }
}

} // namespace ridgeline::patch
