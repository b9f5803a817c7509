#include "core/synthesis/catchments/flow_tree.h"

namespace ridgeline::catchments {

FlowTree::FlowTree(const Grid<float>& heights, const FlowNetwork& network)
    : nodes(network.order.size()), nodeAt(heights.size())
{
    const Grid<float> areas = drainedArea(network);
    Grid<int> nextFree(heights.size()); // where the next donor of each cell goes
    int nextRoot = 0;
    for (const int cell : network.order) {
        const int receiver = network.receivers[cell];
        const auto area = static_cast<int>(areas[cell]);
        int& next = receiver == cell ? nextRoot : nextFree[receiver];
        const int node = next;
        next += area;
        nodes[node] = {heights.positionOf(cell), heights[cell], cell, receiver == cell ? -1 : nodeAt[receiver], area};
        nodeAt[cell] = node;
        nextFree[cell] = node + 1;
    }
}

int FlowTree::upstreamOf(int node) const
{
    int largest = node;
    for (int donor = node + 1; drainsThrough(donor, node); donor += nodes[donor].area)
        if (largest == node || nodes[donor].area > nodes[largest].area)
            largest = donor;
    return largest;
}

int FlowTree::upTheStream(int mouth, int steps) const
{
    int node = mouth;
    for (int left = std::min(steps, static_cast<int>(std::sqrt(nodes[mouth].area))); left > 0; --left)
        node = upstreamOf(node);
    return node;
}

} // namespace ridgeline::catchments
