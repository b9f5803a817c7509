#pragma once

#include "core/synthesis/layout_options.h"
#include "core/synthesis/multiscale/level.h"

namespace ridgeline::multiscale {

/// Indexed by level, and then by style.
using LevelSources = std::array<std::vector<LevelSource>, levelCount>;

/// What a synthesis follows, on the terrain's cells.
struct Guidance {
    Planes values; ///< the guide
    /// How firmly the result is held to the guide's heights [0] and colours [1], from 0 to 1. Empty means 0 everywhere.
    std::array<Grid<float>, 2> fixed;
    bool trusted = false; ///< whether to follow the guide's medium forms as well as its large ones
    int shareSpacing = 1; ///< terrain cells along one cell of `LevelSource::share`
};

/// Parallel controllable texture synthesis (Lefebvre and Hoppe 2005), led by a guide's Laplacian pyramid as in Cruz and
/// others, "Exemplar-based terrain synthesis". Each level is upsampled from the last, jittered, given the guide's band
/// and corrected.
///
/// A cell does not copy its origin's height but only its band, onto the interpolated level above. So it carries an
/// offset, as in Gain, Merry and Marais 2015, and every seam is as wide as the forms that it joins.
class Pyramid {
public:
    Pyramid(LevelSources levelSources, Guidance guidance, const MultiscaleOptions& options, Random random);

    /// The guide, one level above the first that is synthesised.
    [[nodiscard]] Level top() const;

    /// Synthesises the next finer level over at least `wanted`. A cell in `wanted` is bit-identical whatever the rest
    /// of the rectangle is. `parent` must cover the area that `neededFor` returns.
    [[nodiscard]] Level refine(Level parent, Rect wanted, const Progress& progress = {}) const;

    /// The part of the next coarser level that `wanted`, in level `number`, depends on.
    [[nodiscard]] Rect neededFor(int number, Rect wanted) const;
    [[nodiscard]] Rect boundsOf(int number) const { return guide_[number].front().bounds(); }

private:
    void followLinks(Level& level, std::span<const LevelSource> linked, const Progress& progress) const;
    [[nodiscard]] Planes build(const Level& level, float guideShare) const;

    LevelSources levelSources_;
    std::vector<LevelSource> noLevelSources_;
    std::vector<Planes> guide_;                     ///< by level
    std::array<std::vector<Grid<float>>, 2> fixed_; ///< `Guidance::fixed` by level, or empty
    bool trusted_;
    int shareSpacing_;
    MultiscaleOptions options_;
    Random random_;
};

} // namespace ridgeline::multiscale
