#include "core/synthesis/catchments/fitting.h"

#include "core/synthesis/patch/shortlist.h"

#include <array>

namespace ridgeline::catchments {
namespace {

using patch::keepCheapest;
using patch::Priced;

constexpr float triesPerSide = 80; ///< placements that are tried, for each plot along the side of the opening
constexpr int prunedCount = 24;
constexpr int nudgeCount = 10;
constexpr float mostTurn = 0.5F; ///< the tangent of the angle between a catchment's heading and the opening's
constexpr float mostHang = 0.5F; ///< local reliefs by which a mouth may lie above or below the stream that it joins
constexpr int keptCount = 3;

Vec2 turned(Vec2 vector, Vec2 turn)
{
    return vector * turn.x + perpendicular(vector) * turn.y;
}

Placement placementAt(const Source& source, const Source::Mouth& mouth, const Opening& opening, Random random)
{
    const FlowTree::Node& node = source.tree.nodes[mouth.node];
    const Vec2 along = turned(mouth.heading, normalised({1, mostTurn * random.at(0).centred()}));
    const Vec2 across = perpendicular(along) * (random.at(1).below(2) == 0 ? 1.0F : -1.0F);
    return {mouth.node,
            {node.position, along, across},
            {opening.mouth, opening.heading, perpendicular(opening.heading)},
            opening.height - node.height + mostHang * source.exemplar->localRelief * random.at(2).centred()};
}

float gainOnSamples(const Mosaic& mosaic, const Opening& opening, const Placement& placement)
{
    const FlowTree& tree = mosaic.source().tree;
    const float cost = mosaic.costOf(placement);
    float gain = 0;
    for (const int cell : opening.samples)
        if (const int node = tree.nodeAt.nearest(placement.inExample(mosaic.plots().positionOf(cell)));
            tree.drainsThrough(node, placement.mouth))
            gain += std::max(-0.5F, mosaic.gainAt(mosaic.plots()[cell], tree.nodes[node].height + placement.lift,
                                                  mosaic.source().steepness[tree.nodes[node].cell]) -
                                        cost);
    return gain;
}

/// A placement near another: turned a little, and perhaps with its mouth a step up or down the stream.
Placement nudged(Placement placement, const FlowTree& tree, Random random)
{
    const Vec2 turn = normalised({1, 0.15F * random.at(0).centred()});
    placement.example.along = turned(placement.example.along, turn);
    placement.example.across = turned(placement.example.across, turn);
    const FlowTree::Node& old = tree.nodes[placement.mouth];
    const std::array mouths{placement.mouth, tree.upstreamOf(placement.mouth), old.parent};
    if (const int mouth = mouths[random.at(1).below(3)]; tree.nodes[mouth].parent >= 0) {
        placement.mouth = mouth;
        placement.example.origin = tree.nodes[mouth].position;
        placement.lift += old.height - tree.nodes[mouth].height;
    }
    return placement;
}

} // namespace

std::vector<Placement> fitCatchments(const Mosaic& mosaic, const Opening& opening, Random random)
{
    const Source& source = mosaic.source();
    const std::span<const Source::Mouth> mouths = source.mouthsLike(opening.area);
    if (mouths.empty())
        return {};
    std::vector<Priced<Placement>> tried(
        static_cast<std::size_t>(triesPerSide * std::sqrt(static_cast<float>(opening.bareArea))));
    for (int index = 0; index < std::ssize(tried); ++index) {
        const Source::Mouth& mouth = mouths[random.at(0, index).below(static_cast<int>(mouths.size()))];
        const Placement placement = placementAt(source, mouth, opening, random.at(1, index));
        tried[index] = {-gainOnSamples(mosaic, opening, placement), placement};
    }
    keepCheapest(tried, prunedCount);
    for (auto& [cost, placement] : tried)
        cost = -mosaic.prune(placement).gain;
    keepCheapest(tried, keptCount);

    for (int index = 0; index < nudgeCount; ++index) {
        Priced<Placement>& entry = tried[index % 2];
        const Placement placement = nudged(entry.item, source.tree, random.at(2, index));
        if (const float cost = -mosaic.prune(placement).gain; cost < entry.cost)
            entry = {cost, placement};
    }
    keepCheapest(tried, keptCount);
    std::vector<Placement> best;
    for (const auto& [cost, placement] : tried)
        if (cost < 0)
            best.push_back(placement);
    return best;
}

} // namespace ridgeline::catchments
