#pragma once

#include "core/grid/grid.h"

#include <vector>

// Connected components of masks.
namespace ridgeline {

/// Whether cells that touch only at a corner are connected. Those of a thin line are, and those on its two sides are
/// not.
enum class Connectivity { Four, Eight };

struct Component {
    std::vector<int> cells; ///< indices into the mask
    Rect bounds;

    [[nodiscard]] int area() const { return static_cast<int>(cells.size()); }
};

/// The components of the marked cells, in the order of their first cells.
[[nodiscard]] std::vector<Component> componentsOf(const Mask& mask, Connectivity connectivity = Connectivity::Four);

/// The marked cells that are 4-connected to the edge of the mask.
[[nodiscard]] Mask connectedToEdge(const Mask& mask);

/// The share of a component's cells that a mask marks.
[[nodiscard]] float shareMarked(const Component& component, const Mask& mask);

/// Sets the cells of a component to one value.
template <class T>
void fill(Grid<T>& grid, const Component& component, std::type_identity_t<T> value)
{
    for (const int cell : component.cells)
        grid[cell] = value;
}

} // namespace ridgeline
