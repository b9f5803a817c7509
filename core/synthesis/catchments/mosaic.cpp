#include "core/synthesis/catchments/mosaic.h"

#include "core/grid/distance.h"
#include "core/grid/masks.h"

namespace ridgeline::catchments {
namespace {

// Gains and costs are for one plot. A misfit is the square of an error in height, in units of the tolerance.
constexpr float firstTolerance = 3.5F; ///< local reliefs
constexpr float worstMisfit = 4;
constexpr float overlapCost = 0.25F; ///< for ground that is laid already
constexpr float stepCost = 1.5F;     ///< for each misfit against it
constexpr float hiddenShare = 0.3F;  ///< of that cost, where the new piece is the higher and will not show
constexpr float steepCost = 0.8F;    ///< for a flat where a slope is wanted, or the reverse
constexpr float crossingCost = 12;   ///< for a stream on a sketched ridge
constexpr float damCost = 5;         ///< for covering the course of a trunk that is still to come
constexpr float reuseCost = 0.2F;    ///< for each earlier use of that part of the example
constexpr float mostUses = 4;
constexpr float usualUses = 1.5F; ///< where a map must use its example more often than this, each use counts for less
constexpr float nearCopyCost = 1;
constexpr float nearCopyDistance = 64; ///< plots
constexpr float grainCost = 0.5F;
constexpr float levelCost = 1;    ///< for a lift as large as the example's span of heights
constexpr float beddingCost = 30; ///< the same, where it has level beds
constexpr float mostLiftCost = 0.25F;
constexpr int borderWidth = 3; ///< plots beside a piece whose guide is drawn to its height
constexpr float borderWeight = 6;

} // namespace

Mosaic::Mosaic(const Source& source, Grid<Plot> plots, float reach)
    : source_(source), plots_(std::move(plots)), reach_(reach),
      tolerance_(firstTolerance * source.exemplar->localRelief), uses_(source.usable.size())
{
    const auto open = static_cast<float>(std::ranges::count_if(plots_, &Plot::bare));
    useWeight_ = std::min(1.0F, usualUses * static_cast<float>(countMarked(source.usable)) / (open + 1));
}

float Mosaic::gainAt(const Plot& plot, float height, float steepness) const
{
    const auto misfitOf = [&](float of, float to) { return std::min(square((of - to) / tolerance_), worstMisfit); };
    if (plot.bare())
        return 1 - plot.weight * misfitOf(height, plot.guide + plot.rise) -
               steepCost * std::min(2.0F, square(steepness - plot.steepness));
    const float step = misfitOf(height, plot.height);
    if (height > plot.height)
        return -overlapCost - hiddenShare * stepCost * step;
    return -overlapCost - stepCost * step -
           plot.weight * std::max(0.0F, misfitOf(height, plot.guide) - misfitOf(plot.height, plot.guide));
}

float Mosaic::costOf(const Placement& placement) const
{
    const auto turned = [&](Vec2 way) {
        return placement.example.along * dot(way, placement.terrain.along) +
               placement.example.across * dot(way, placement.terrain.across);
    };
    return grainCost * source_.exemplar->grain.misfitOf(turned({1, 0}), turned({0, 1})) +
           std::min(mostLiftCost,
                    (levelCost + beddingCost * source_.beds.strength()) * square(placement.lift / source_.levelSpan));
}

float Mosaic::gainOf(const FlowTree::Node& node, const Placement& placement, float cost) const
{
    const Vec2 point = placement.inTerrain(node.position);
    if (!plots_.covers(point))
        return 0;
    const Plot& plot = plots_.nearest(point);
    float gain = gainAt(plot, node.height + placement.liftAt(node.position), source_.steepness[node.cell]);
    if (node.area >= streamArea)
        gain -= crossingCost * plot.crest;
    if (!plot.bare())
        return gain;
    if (plot.trunk > placement.trunk && placement.trunk >= 0)
        gain -= damCost;
    const Use& use = uses_[node.cell];
    if (use.count > 0 && dot(use.latest - point, use.latest - point) < square(nearCopyDistance))
        gain -= nearCopyCost;
    return gain - cost - reuseCost * std::min(use.count, mostUses);
}

Piece Mosaic::prune(const Placement& placement) const
{
    struct Visit {
        int node;
        int parent; ///< an index among the visits
        float gain;
    };
    const std::vector<FlowTree::Node>& nodes = source_.tree.nodes;
    const float cost = costOf(placement);
    const auto isTrunk = [&](int node) { return source_.tree.drainsThrough(placement.head, node); };
    std::vector<Visit> visits;
    visits.reserve(std::min(nodes[placement.mouth].area, static_cast<int>(2 * square(reach_))));
    for (int node = placement.mouth; source_.tree.drainsThrough(node, placement.mouth);) {
        const FlowTree::Node& here = nodes[node];
        const Vec2 offset = here.position - placement.example.origin;
        if (here.area >= streamArea && dot(offset, offset) > square(reach_) && !isTrunk(node)) {
            node += here.area;
            continue;
        }
        int parent = static_cast<int>(visits.size()) - 1;
        while (parent >= 0 && visits[parent].node != here.parent)
            parent = visits[parent].parent;
        visits.push_back({node++, parent, gainOf(here, placement, cost)});
    }

    const auto isCut = [&](const Visit& visit) {
        return visit.gain < 0 && nodes[visit.node].area >= streamArea && !isTrunk(visit.node) && visit.parent >= 0;
    };
    for (auto visit = visits.rbegin(); visit->parent >= 0; ++visit)
        if (!isCut(*visit))
            visits[visit->parent].gain += visit->gain;

    Piece piece{placement, {}, visits.front().gain};
    for (int next = 0; const Visit& visit : visits)
        if (visit.node >= next && isCut(visit))
            next = visit.node + nodes[visit.node].area;
        else if (visit.node >= next)
            piece.nodes.push_back(visit.node);
    return piece;
}

void Mosaic::lay(Piece piece)
{
    const Rect window = boundsOf(piece, source_).grown(borderWidth).intersected(plots_.bounds());
    const Grid<int> under = nodesUnder(piece, source_, window);
    const Grid<float> beyond = distanceTransform(maskOf([](int node) { return node >= 0; }, under)).distance;
    for (int y = 0; y < under.height(); ++y)
        for (int x = 0; x < under.width(); ++x) {
            const Vec2 point = cellCentre(window.left + x, window.top + y);
            Plot& plot = plots_(window.left + x, window.top + y);
            if (plot.fixed || beyond(x, y) > float{borderWidth})
                continue;
            const FlowTree::Node& node =
                source_.tree.nodes[source_.tree.nodeAt.nearest(piece.placement.inExample(point))];
            const float height = node.height + piece.placement.liftAt(node.position);
            if (beyond(x, y) > 0) {
                // The next piece should meet this one at its own height.
                const float weight = borderWeight / beyond(x, y);
                if (plot.bare()) {
                    plot.weight += weight;
                    plot.guide = std::lerp(plot.guide, height, weight / plot.weight);
                }
            } else if (plot.bare() || height < plot.height) {
                plot.height = height;
                plot.area = node.area;
                uses_[node.cell] = {uses_[node.cell].count + useWeight_, point};
            }
        }
    pieces_.push_back(std::move(piece));
}

void Mosaic::raiseGuide(const Grid<float>& rise)
{
    for (int cell = 0; cell < plots_.count(); ++cell)
        plots_[cell].rise = rise[cell];
}

Grid<int> nodesUnder(const Piece& piece, const Source& source, Rect window)
{
    const int first = piece.nodes.front();
    std::vector<bool> kept(piece.nodes.back() - first + 1);
    for (const int node : piece.nodes)
        kept[node - first] = true;
    return tabulate(window.size(), [&](int x, int y) {
        const int node =
            source.tree.nodeAt.nearest(piece.placement.inExample(cellCentre(window.left + x, window.top + y)));
        return node >= first && node <= piece.nodes.back() && kept[node - first] ? node : -1;
    });
}

Rect boundsOf(const Piece& piece, const Source& source)
{
    Rect bounds;
    for (const int node : piece.nodes) {
        const Vec2 point = piece.placement.inTerrain(source.tree.nodes[node].position);
        const auto x = static_cast<int>(std::floor(point.x));
        const auto y = static_cast<int>(std::floor(point.y));
        bounds = bounds.united({x, y, x + 2, y + 2});
    }
    return bounds;
}

} // namespace ridgeline::catchments
