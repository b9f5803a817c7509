#pragma once

#include "core/grid/height_field.h"
#include "core/types/rivers.h"
#include "tests/support/drawing.h"

namespace ridgeline::testing {

/// A straight valley on 10 m cells. Its floor runs south along the middle column, down to 0 m at the last row.
[[nodiscard]] HeightField straightValley(Size size, float fall, float sideSlope);

/// Expects what holds for every network: reaches stay on the map, never climb, and meet the next exactly.
void expectSound(const RiverNetwork& network);

/// Expects ground away from an edit to keep its bits, except along the valleys by which water leaves the edit. Those
/// only lower it, and cover less than `mostShare` of it.
void expectOnlyOutletsCut(const Grid<float>& after, const Grid<float>& before, double mostShare);

/// The centre line of the river that starts nearest to a cell, down to its end.
[[nodiscard]] Line courseFrom(const RiverNetwork& network, Vec2 cell);

} // namespace ridgeline::testing
