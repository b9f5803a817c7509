#pragma once

#include "core/detail/detail_options.h"
#include "core/detail/erosion/level.h"
#include "core/detail/erosion/stencils.h"

#include <array>

namespace ridgeline::erosion {

/// How ground of some kind erodes at one cell size. The defaults are those of ordinary mountains.
struct Traits {
    /// How much each level adds to the forms of the last: from 0 where soil smooths them away, to about 1 on bare
    /// mountains, which are as rough at every size.
    float ruggedness = 1;
    float bedding = 0.3F; ///< from 0, where the hillsides are ribbed down their fall line, to 1 for level ledges

    /// The roughness of these cells against that of cells twice as wide, in slopes.
    [[nodiscard]] float decay() const;
};

/// How rough ground is around each cell: the mean size of its finest forms, in the units of its heights.
[[nodiscard]] Grid<float> roughnessOf(const Grid<float>& heights);
constexpr int roughnessReach = 12;

/// What an example gives to one level of erosion: its traits, and patches of its finest forms by how they slope.
class Example {
public:
    /// Takes the example at the resolution that is nearest to `cellSize`, in metres.
    /// @throws Error if it has too many voids
    Example(const DetailExample& example, double cellSize);

    [[nodiscard]] Traits traits() const { return traits_; }

    /// Whether its own cells are wider than those that it was asked for.
    [[nodiscard]] bool isTooCoarse() const { return tooCoarse_; }

    static constexpr int patchSide = 16;

    /// Cell (x, y) of a patch is `first[x * across + y * down]`, in units of the roughness where it came from.
    struct Patch {
        const float* first = nullptr;
        std::ptrdiff_t across = 0;
        std::ptrdiff_t down = 0;
    };

    /// A patch from ground that is about as steep as `gradient`, turned to fall the same way.
    [[nodiscard]] Patch patchFor(Vec2 gradient, Random random) const;

private:
    struct Site {
        Step corner;
        Turn turn; ///< brings its gradient between east and south-east
        float steepness = 0;
    };

    static constexpr int bearings = 3; ///< within that eighth of a circle

    [[nodiscard]] static int bearingOf(Vec2 gradient);
    /// @returns whether there are any
    bool findSites(const Grid<float>& heights, const Mask& measured);

    bool tooCoarse_ = false;
    Traits traits_;
    Grid<float> forms_;
    std::array<std::vector<Site>, bearings> sites_; ///< for each bearing, from the gentlest to the steepest
};

/// The example that serves at a cell of a level.
using ExampleAt = std::function<const Example&(Step cell)>;

/// How far `quiltForms` reads the slopes around a cell.
constexpr int formsReach = Example::patchSide / 2 + 3;

/// Covers an area of a level with overlapping patches that fall as its slopes do.
[[nodiscard]] Grid<float> quiltForms(const Level& level, Rect area, const Slopes& slopes, const ExampleAt& exampleAt);

} // namespace ridgeline::erosion
