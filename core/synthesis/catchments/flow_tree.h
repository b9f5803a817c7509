#pragma once

#include "core/analysis/drainage.h"

namespace ridgeline::catchments {

/// A flow network in depth-first order, so that the catchment of any node is the run of nodes that begins with it.
struct FlowTree {
    struct Node {
        Vec2 position;
        float height = 0;
        int cell = 0;
        int parent = -1; ///< the node that it drains to, or -1 at an outlet
        int area = 1;    ///< the nodes in its catchment, itself included
    };

    FlowTree() = default;
    FlowTree(const Grid<float>& heights, const FlowNetwork& network);

    [[nodiscard]] bool drainsThrough(int node, int mouth) const
    {
        return node >= mouth && node < mouth + nodes[mouth].area;
    }
    /// The donor with the largest catchment, or the node itself on a divide.
    [[nodiscard]] int upstreamOf(int node) const;
    /// The node that lies about half way up the main stream of a catchment, or `steps` up it if that is nearer.
    [[nodiscard]] int upTheStream(int mouth, int steps) const;

    std::vector<Node> nodes;
    Grid<int> nodeAt;
};

} // namespace ridgeline::catchments
