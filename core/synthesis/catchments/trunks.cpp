#include "core/synthesis/catchments/trunks.h"

#include "core/grid/parallel.h"
#include "core/synthesis/patch/shortlist.h"

#include <deque>
#include <optional>

namespace ridgeline::catchments {
namespace {

constexpr int shortestReach = 8;           ///< plots
constexpr float leastStraightness = 0.85F; ///< the distance between a reach's ends, for each of its plots
constexpr int riversTried = 1500;
constexpr int riversPruned = 100;

// What it costs to force a river of the example onto a reach.
constexpr float easyBend = 0.5F;       ///< the shear of a bend that costs 1
constexpr float strayCost = 0.003F;    ///< for each square plot by which its windings leave the course
constexpr float tiltCost = 0.05F;      ///< for a change in its fall of one local relief
constexpr float shortfallCost = 0.15F; ///< for a catchment that is too small by a factor of e
constexpr float valleyWidth = 15;      ///< plots: that on which these costs are paid

/// The bow and the swing that come nearest to some values along a reach, by least squares.
class ProfileFit {
public:
    void add(float along, float value)
    {
        const Vec2 terms{Profile::bowAt(along), Profile::swingAt(along)};
        products_ += terms * value;
        squares_ += {square(terms.x), square(terms.y)};
        total_ += square(value);
        ++count_;
    }
    /// The two terms are taken as orthogonal, which they are for values that are evenly spread.
    [[nodiscard]] Profile profile() const { return {0, products_.x / squares_.x, products_.y / squares_.y}; }
    [[nodiscard]] float meanSquareLeft() const
    {
        return std::max(0.0F, total_ - dot({profile().bow, profile().swing}, products_)) / count_;
    }

private:
    Vec2 products_;
    Vec2 squares_{1e-3F, 1e-3F};
    float total_ = 0;
    float count_ = 0;
};

/// A river as its departure from the straight and even line between its ends.
struct Course {
    Axes axes;
    float length = 0;
    float rise = 0;
    ProfileFit sideways;
    ProfileFit upwards;

    Course(const Reach& reach, bool mirrored)
        : length(ridgeline::length(reach.back().position - reach.front().position)),
          rise(reach.back().height - reach.front().height)
    {
        const Vec2 along = normalised(reach.back().position - reach.front().position);
        axes = {reach.front().position, along, perpendicular(along) * (mirrored ? -1.0F : 1.0F)};
        for (const FlowTree::Node& node : reach) {
            const Vec2 local = axes.local(node.position);
            const float share = std::clamp(local.x / length, 0.0F, 1.0F);
            sideways.add(share, local.y);
            upwards.add(share, node.height - reach.front().height - share * rise);
        }
    }
};

Profile difference(const ProfileFit& to, const ProfileFit& from, float atHead)
{
    return {atHead, to.profile().bow - from.profile().bow, to.profile().swing - from.profile().swing};
}

/// The placement of the river above a mouth on a reach, priced by how much it must be forced.
patch::Priced<Placement> placeOn(const Course& wanted, const Reach& reach, const Mosaic& mosaic, int mouth,
                                 bool mirrored)
{
    const FlowTree& tree = mosaic.source().tree;
    Reach river{tree.nodes[mouth]};
    int head = mouth;
    while (length(river.back().position - river.front().position) < wanted.length - 0.5F && river.back().area > 1) {
        head = tree.upstreamOf(head);
        river.push_back(tree.nodes[head]);
    }
    if (river.back().area < streamArea)
        return {std::numeric_limits<float>::infinity(), {}};

    const Course own(river, mirrored);
    const Placement placement{.mouth = mouth,
                              .example = own.axes,
                              .terrain = wanted.axes,
                              .lift = reach.front().height - river.front().height,
                              .head = head,
                              .length = wanted.length,
                              .bend = difference(wanted.sideways, own.sideways, 0),
                              .tilt = difference(wanted.upwards, own.upwards, wanted.rise - own.rise)};
    // A head has some catchment however short its valley is, and all great rivers look much the same.
    const auto wantedArea = static_cast<float>(std::min(reach.back().area + 300, 3000));
    const float shortfall = std::log(std::max(1.0F, wantedArea / static_cast<float>(river.back().area)));
    const float shear = (4 * std::abs(placement.bend.bow) + 6 * std::abs(placement.bend.swing)) / wanted.length;
    return {square(square(shear / easyBend)) + strayCost * own.sideways.meanSquareLeft() +
                shortfallCost * square(shortfall) +
                tiltCost * square(placement.tilt.atHead / mosaic.source().exemplar->localRelief),
            placement};
}

std::optional<Piece> fitTrunk(const Mosaic& mosaic, const Reach& reach, int index, Random random)
{
    const Course wanted(reach, false);
    const std::span<const Source::Mouth> mouths = mosaic.source().largestMouths();
    if (mouths.empty())
        return std::nullopt;
    std::vector<patch::Priced<Placement>> tried(riversTried);
    parallelFor(riversTried, [&](int attempt) {
        const int mouth = mouths[random.at(attempt).below(static_cast<int>(mouths.size()))].node;
        tried[attempt] = placeOn(wanted, reach, mosaic, mouth, attempt % 2 == 1);
        tried[attempt].item.trunk = index;
    });
    std::ranges::stable_sort(
        tried, {}, [&](const patch::Priced<Placement>& river) { return river.cost + mosaic.costOf(river.item); });
    tried.resize(riversPruned);
    patch::keepCheapest(tried, riversPruned);
    parallelFor(static_cast<int>(tried.size()), [&](int attempt) {
        auto& [cost, placement] = tried[attempt];
        cost = cost * valleyWidth * wanted.length - mosaic.prune(placement).gain;
    });
    patch::keepCheapest(tried, 1);
    return tried.empty() ? std::nullopt : std::optional(mosaic.prune(tried.front().item));
}

} // namespace

std::vector<Reach> findReaches(const FlowTree& tree, const Mask& valleys, int longest)
{
    const std::vector<FlowTree::Node>& nodes = tree.nodes;
    std::vector<int> lengths(nodes.size()); // of the longest trunk that ends at each node
    std::deque<int> starts;
    for (int node = static_cast<int>(nodes.size()) - 1; node >= 0; --node) {
        lengths[node] += lengths[node] > 0 || valleys[nodes[node].cell] ? 1 : 0;
        if (const int parent = nodes[node].parent; parent >= 0)
            lengths[parent] = std::max(lengths[parent], lengths[node]);
        else
            starts.push_back(node);
    }

    std::vector<Reach> reaches;
    for (; !starts.empty(); starts.pop_front()) {
        int node = starts.front();
        if (lengths[node] < shortestReach)
            continue;
        const int parts = 1 + (lengths[node] - 1) / std::max(longest, shortestReach);
        const int wanted = lengths[node] / parts;
        Reach& reach = reaches.emplace_back(1, nodes[nodes[node].parent < 0 ? node : nodes[node].parent]);
        while (node >= 0) {
            const auto count = static_cast<int>(reach.size());
            const bool bends =
                length(nodes[node].position - reach.front().position) < leastStraightness * static_cast<float>(count);
            if (lengths[node] >= shortestReach && count > shortestReach && (count > wanted || bends)) {
                starts.push_back(node);
                break;
            }
            reach.push_back(nodes[node]);
            int next = -1;
            for (int donor = node + 1; tree.drainsThrough(donor, node); donor += nodes[donor].area)
                if (next < 0 && lengths[donor] > 0 && lengths[donor] == lengths[node] - 1)
                    next = donor;
                else if (lengths[donor] >= shortestReach)
                    starts.push_back(donor);
            node = next;
        }
    }
    return reaches;
}

void reserveTrunks(Grid<Plot>& plots, std::span<const Reach> reaches)
{
    constexpr int halfWidth = 3;
    for (int index = static_cast<int>(reaches.size()) - 1; index >= 0; --index)
        for (const FlowTree::Node& node : reaches[index]) {
            const Rect around = Rect{0, 0, 1, 1}
                                    .movedBy(node.cell % plots.width(), node.cell / plots.width())
                                    .grown(halfWidth)
                                    .intersected(plots.bounds());
            for (int y = around.top; y < around.bottom; ++y)
                for (int x = around.left; x < around.right; ++x)
                    plots(x, y).trunk = index;
        }
}

void layTrunks(Mosaic& mosaic, std::span<const Reach> reaches, Random random, const Progress& progress)
{
    for (int index = 0; index < std::ssize(reaches); ++index) {
        progress.report(static_cast<float>(index) / static_cast<float>(reaches.size()));
        if (std::optional<Piece> piece = fitTrunk(mosaic, reaches[index], index, random.at(index)))
            mosaic.lay(std::move(*piece));
    }
}

} // namespace ridgeline::catchments
