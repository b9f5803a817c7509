#pragma once

#include "core/project/stages/members.h"

namespace ridgeline {

/// The cells of a map of stale places. It is coarse, since undo keeps one for each edit that was overtaken by the next.
constexpr Size stalePlacesSize{256, 256};

using StalePlaces = std::shared_ptr<const Grid<Redo>>;

/// A map of stale places, which may be null for none, with the places under some changed cells added.
/// It is the same object if no cell has changed.
[[nodiscard]] StalePlaces withCells(const StalePlaces& stale, const PaintedCells& cells, Redo why = Redo::Restroke);

} // namespace ridgeline
