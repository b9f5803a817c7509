#pragma once

#include "core/grid/geometry.h"

#include <optional>

// A landscape in Unreal is a whole number of square components each way, and one row of vertices more.
namespace ridgeline::exporting {

struct UnrealComponents {
    int sectionQuads = 63; ///< 7, 15, 31, 63, 127 or 255
    int sections = 1;      ///< along a side of a component: 1 or 2
    Size count;

    [[nodiscard]] int quads() const { return sectionQuads * sections; }
};

/// The components that make up exactly this many cells, as Unreal's import picks them: the largest that do.
[[nodiscard]] std::optional<UnrealComponents> unrealComponentsOf(Size cells);

/// The quads of a component whose multiples pair with one of the recommended sides.
[[nodiscard]] int unrealQuadsFor(int side);

/// The tile that brings so many of them, joined with no overlap, nearest to a size and to whole components. With
/// `covering`, they are no smaller than that size along its shorter side.
[[nodiscard]] Size unrealTileFor(Size wanted, Size tiles, bool covering);

} // namespace ridgeline::exporting
