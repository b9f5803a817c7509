#include "core/grid/components.h"

#include "core/grid/flood.h"

#include <utility>

namespace ridgeline {

std::vector<Component> componentsOf(const Mask& mask, Connectivity connectivity)
{
    std::vector<Component> components;
    Mask left = mask;
    for (int first = 0; first < left.count(); ++first) {
        if (!std::exchange(left[first], 0))
            continue;
        Component& component = components.emplace_back(Component{{first}});
        for (std::size_t next = 0; next < component.cells.size(); ++next) {
            const int cell = component.cells[next];
            component.bounds = component.bounds.united(cellAround(left.positionOf(cell)));
            forEachNeighbour(left.size(), cell, [&](int neighbour, float distance) {
                if ((distance == 1 || connectivity == Connectivity::Eight) && std::exchange(left[neighbour], 0))
                    component.cells.push_back(neighbour);
            });
        }
    }
    return components;
}

float shareMarked(const Component& component, const Mask& mask)
{
    const auto marked = std::ranges::count_if(component.cells, [&](int cell) { return mask[cell] != 0; });
    return static_cast<float>(marked) / static_cast<float>(std::max(component.area(), 1));
}

Mask connectedToEdge(const Mask& mask)
{
    Mask reached(mask.size());
    const auto claim = [&](int, int cell) { return mask[cell] && !std::exchange(reached[cell], 1); };
    std::vector<int> edge;
    for (int y = 0; y < mask.height(); ++y)
        for (int x = 0; x < mask.width(); x += y == 0 || y == mask.height() - 1 ? 1 : std::max(mask.width() - 1, 1))
            if (claim(0, mask.indexOf(x, y)))
                edge.push_back(mask.indexOf(x, y));
    flood(mask.size(), std::move(edge), claim);
    return reached;
}

} // namespace ridgeline
