#pragma once

#include "core/detail/detail.h"
#include "core/grid/random.h"
#include "core/grid/turn.h"

#include <optional>

namespace ridgeline::detail {

/// Makes a detailed terrain honour what its base did. Each of the base's cells is `factor` by `factor` of its own.
class ConstraintEnforcer {
public:
    /// Cells of the base around a window that must be held along with it.
    static constexpr int reach = 5;

    /// The base and the holds must outlive it. Level sheets in `plains`, on the base's cells, were no water after all.
    ConstraintEnforcer(const Grid<float>& base, int factor, const DetailConstraints& holds,
                       std::span<const Rect> plains, Random random);

    /// `fine` lies over these cells of the base.
    void apply(Grid<float>& fine, Rect blocks) const;

    /// The level that all land stays above, if the lowest part of the base is water.
    [[nodiscard]] std::optional<float> sea() const { return sea_; }

private:
    void keepAboveSea(Grid<float>& fine, Rect cells, float sea) const;
    void keepSightlines(Grid<float>& fine, Rect cells) const;
    void meetPins(Grid<float>& fine, Rect cells) const;
    void levelWater(Grid<float>& fine, Rect blocks) const;
    [[nodiscard]] bool isMet(const Pin& pin) const;
    [[nodiscard]] Step cellOf(const Pin& pin) const;

    const Grid<float>& base_;
    int factor_;
    const DetailConstraints& holds_;
    Mask water_;
    Random random_;
    std::optional<float> sea_;
};

} // namespace ridgeline::detail
