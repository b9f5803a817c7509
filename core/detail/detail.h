#pragma once

#include "core/analysis/level_sheets.h"
#include "core/detail/detail_options.h"
#include "core/grid/progress.h"
#include "core/skyline/skylines.h"
#include "core/synthesis/design.h"

// Gives a terrain finer cells, with the detail of real ground, after Brosz, Samavati and Sousa, "Terrain synthesis
// by-example", 2006.
namespace ridgeline {

/// What must still be true with the detail. Grids are on the base's cells, or empty.
struct DetailConstraints {
    Mask water; ///< stays level
    std::span<const Pin> pins;
    Sightlines sight;            ///< may also be on cells a whole number of times as wide
    bool waterIsGuessed = false; ///< as by `levelSheets`. What a patch is placed on is then taken for a plain
};

using DetailHolds = DetailConstraints; ///< the name in release 0.1

/// Where the detail comes from.
struct DetailDesign {
    std::span<const DetailExample> examples; ///< the smooth method needs none
    const Regions* regions = nullptr;        ///< which example serves where; null gives everything the first
    std::span<const DetailPatch> patches;    ///< later ones lie on top
    DetailConstraints holds;
    std::uint64_t seed = 1;
    bool wrap = false; ///< whether the base tiles, and so the result must
};

struct Detailed {
    HeightField terrain;
    std::vector<std::string> notes; ///< about each example that was too coarse, a line each
};

/// The result covers the same ground with twice the cells for each level, and its rivers drain as the base's do.
/// By the first two methods, its mean over each cell of the base is that cell's height, holds and patches apart.
/// The same inputs give the same bytes.
/// @throws Error if a setting is out of range or an example cannot serve; Cancelled
[[nodiscard]] Detailed addDetail(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
                                 const Progress& progress = {});

} // namespace ridgeline
