#pragma once

#include "core/analysis/level_sheets.h"
#include "core/detail/detail_options.h"
#include "core/grid/progress.h"
#include "core/skyline/skylines.h"
#include "core/synthesis/design.h"
#include "core/types/rivers.h"

// Gives a terrain finer cells, with the detail of real ground, after Brosz, Samavati and Sousa, "Terrain synthesis
// by-example", 2006.
namespace ridgeline {

/// What must still be true with the detail. Grids are on the base's cells, or empty.
struct DetailConstraints {
    Mask water; ///< the cells that must stay level
    std::span<const Pin> pins;
    Sightlines sight;              ///< the skylines' limits; their cells may be a whole number of times as wide
    bool waterIsGuessed = false;   ///< `water` is from `levelSheets`, so level ground under a detail patch is land
    std::optional<Limits> heights; ///< metres, that no cell may go beyond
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
    /// Stretched over the map: -127 takes all erosion away, 0 leaves its amount, and 127 doubles it. May be null.
    const Sketch* erosionPaint = nullptr;
    const ErosionMaps* eroded = nullptr;  ///< what erosion has done to the base already, on its cells; may be null
    const RiverNetwork* rivers = nullptr; ///< whose beds to cut; may be null
};

struct Detailed {
    HeightField terrain;
    std::vector<std::string> notes; ///< one line for each example that was too coarse
    ErosionMaps erosion;            ///< empty without erosion
};

/// Adds detail to a terrain. The result covers the same ground, with twice the resolution for each level, and its
/// rivers drain as the base's do. With the wavelet and multifractal methods, its mean over each cell of the base is
/// that cell's height, except where constraints or detail patches apply. Erosion keeps that mean to within 1% of
/// the base's relief. The same inputs give the same bytes.
/// @throws Error if a setting is out of range or an example cannot serve; Cancelled
[[nodiscard]] Detailed addDetail(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
                                 const Progress& progress = {});

} // namespace ridgeline
