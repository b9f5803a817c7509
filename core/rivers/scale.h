#pragma once

#include "core/grid/height_field.h"

namespace ridgeline::rivers {

/// How catchments turn into rivers on one map. A small map stands for more land than it covers, so its streams start
/// sooner and are wider for their catchment than those of a continent.
class RiverScale {
public:
    explicit RiverScale(const HeightField& terrain)
        : cellArea_(static_cast<float>(terrain.cellSize * terrain.cellSize / 1e6))
    {
        const float ratio = cellArea_ * static_cast<float>(terrain.heights.count()) / 4; // to a map 2 km square
        sourceCells_ = std::max(0.013F * std::pow(ratio, 0.75F) / cellArea_, 30.0F);
        widthOfSquareKm_ = 11 * std::pow(ratio, -0.2F);
    }

    /// The catchment, in cells, at which a stream starts on land of the usual wetness.
    [[nodiscard]] float sourceCells() const { return sourceCells_; }
    /// Metres. A channel's width goes as the square root of its catchment, which is in cells.
    [[nodiscard]] float widthOf(float catchment) const { return widthOfSquareKm_ * std::sqrt(catchment * cellArea_); }
    [[nodiscard]] float catchmentOf(float width) const { return square(width / widthOfSquareKm_) / cellArea_; }
    /// Metres: the width at which a drawn river starts, unless it is given one.
    [[nodiscard]] float drawnWidth() const { return 4 * widthOf(sourceCells_); }

private:
    float cellArea_; ///< square kilometres
    float sourceCells_ = 0;
    float widthOfSquareKm_ = 0; ///< metres
};

} // namespace ridgeline::rivers
