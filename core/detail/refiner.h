#pragma once

#include "core/detail/detail.h"
#include "core/grid/random.h"

namespace ridgeline::detail {

/// Takes a terrain to finer cells, by one method. The design and the options must outlive it.
class Refiner {
public:
    /// Where a terrain's corners lie on the map, which is from (0, 0) to (1, 1).
    using Frame = std::pair<Vec2, Vec2>;

    /// @throws Error if the method needs an example and has none that can serve
    Refiner(const DetailDesign& design, const DetailOptions& options);

    [[nodiscard]] Grid<float> refine(HeightField terrain, int levels, Frame frame, const Progress& progress) const;

    /// A line about each example that is too coarse for so many levels that end at this cell size.
    [[nodiscard]] std::vector<std::string> notes(double cellSize, int levels) const;

private:
    [[nodiscard]] Grid<float> byExample(const HeightField& base, int levels, Random random, Frame frame,
                                        const Progress& progress) const;
    [[nodiscard]] Grid<float> fractional(HeightField terrain, int levels, const Progress& progress) const;

    const DetailDesign& design_;
    const DetailOptions& options_;
    std::vector<int> used_; ///< the examples that serve anywhere
};

} // namespace ridgeline::detail
