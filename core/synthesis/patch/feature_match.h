#pragma once

#include "core/synthesis/patch/reuse.h"
#include "core/synthesis/patch/target.h"

namespace ridgeline::patch {

/// The example's features of the site's kind and degree, each warped so that its lines leave the patch where the
/// stroke does. Every alignment is tried, mirrored too. The best `count` are returned; there may be none.
[[nodiscard]] std::vector<Warp> matchFeatures(const Source& source, const Site& site, const Knots& knots,
                                              const Target& target, const Reuse::Nearby& nearby, int count);

/// The feature cost of Zhou et al.: how far the patch's seven-point profiles across each line are from the target's, at
/// the places where it joins the next patch along the stroke.
[[nodiscard]] float profileCost(const Source& source, const Site& site, const Target& target, const Warp& warp);

} // namespace ridgeline::patch
