#pragma once

#include "core/project/project.h"

namespace ridgeline {

/// `pending`, plus the places where two pictures of one size differ within `area`.
[[nodiscard]] Pending withDifferences(Pending pending, const Sketch& before, const Sketch& after, Rect area, Redo why);

/// What the terrain of `before` has to catch up with, to suit the inputs of `after`: as little as will do.
[[nodiscard]] Pending pendingAfter(const Project& before, const Project& after);

/// The places that a project asks anything of. It is all that is ever made again of an imported terrain.
[[nodiscard]] Pending everythingDrawn(const Project& project);

/// What is pending once a layer, which the project must have, is painted to look like `after` within an area.
[[nodiscard]] Pending pendingAfterPainting(const Project& before, Layer layer, const Sketch& after, Rect area);

} // namespace ridgeline
