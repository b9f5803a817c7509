#pragma once

#include "core/synthesis/layout_options.h"
#include "core/synthesis/multiscale/level.h"

namespace ridgeline::multiscale {

/// For each level, a levelSource for each style.
using LevelSources = std::array<std::vector<LevelSource>, levelCount>;

/// What a synthesis follows, on the terrain's cells.
struct Guidance {
    Planes values; ///< the guide
    /// From 0 to 1: how far the guide's heights, and its colours, are final and must stay. Empty for nowhere.
    std::array<Grid<float>, 2> fixed;
    bool trusted = false; ///< whether its middling forms are wanted as they are, and not only its large ones
    int shareSpacing = 1; ///< terrain cells along one of the levelSources' shares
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

    /// The next finer level, in at least `wanted`. Each cell of that has the same bits whatever else is wanted.
    /// The parent must cover `neededFor` it.
    [[nodiscard]] Level refine(Level parent, Rect wanted, const Progress& progress = {}) const;

    /// The part of the level above that bears on a part of this one.
    [[nodiscard]] Rect neededFor(int number, Rect wanted) const;
    [[nodiscard]] Rect boundsOf(int number) const { return guide_[number].front().bounds(); }

private:
    void followLinks(Level& level, std::span<const LevelSource> linked, const Progress& progress) const;
    [[nodiscard]] Planes build(const Level& level, float asked) const;

    LevelSources levelSources_;
    std::vector<LevelSource> noLevelSources_;
    std::vector<Planes> guide_;                     ///< by level
    std::array<std::vector<Grid<float>>, 2> fixed_; ///< likewise, or empty
    bool trusted_;
    int shareSpacing_;
    MultiscaleOptions options_;
    Random random_;
};

} // namespace ridgeline::multiscale
