#pragma once

#include "core/detail/detail.h"
#include "core/grid/random.h"
#include "core/grid/turn.h"

#include <optional>

namespace ridgeline::detail {

/// Enforces `DetailConstraints` on a detailed terrain, so that it keeps the water, pins and skylines of its base. Each
/// cell of the base is `factor` by `factor` fine cells.
class ConstraintEnforcer {
public:
    /// The margin, in cells of the base, that `apply` needs around a window to get the window right.
    static constexpr int reach = 5;

    /// The base and the constraints must outlive this object. `plains` are areas, on the base's cells, in which the
    /// water mask is ignored, because the level ground there is land.
    ConstraintEnforcer(const Grid<float>& base, int factor, const DetailConstraints& constraints,
                       std::span<const Rect> plains, Random random);

    /// Enforces the constraints on `fine`, which covers the area `blocks` of the base.
    void apply(Grid<float>& fine, Rect blocks) const;

    /// Marks the fine cells of that area which `apply` makes water. Empty if the base has none.
    [[nodiscard]] Mask waterIn(Rect blocks) const;

    /// The level that all land stays above, if the lowest part of the base is water.
    [[nodiscard]] std::optional<float> sea() const { return sea_; }

private:
    void keepAboveSea(Grid<float>& fine, Rect cells, float sea) const;
    void keepSightlines(Grid<float>& fine, Rect cells) const;
    void meetPins(Grid<float>& fine, Rect cells) const;
    /// Calls `visit(x, y, shore)` in parallel for the fine cells of an area that are in or beside water.
    template <class Visit>
    void forEachNearWater(Rect blocks, Visit visit) const;
    void levelWater(Grid<float>& fine, Rect blocks) const;
    [[nodiscard]] bool isMet(const Pin& pin) const;
    [[nodiscard]] Step cellOf(const Pin& pin) const;

    const Grid<float>& base_;
    int factor_;
    const DetailConstraints& constraints_;
    Mask water_;
    Random random_;
    std::optional<float> sea_;
};

} // namespace ridgeline::detail
