#pragma once

#include "core/detail/constraints.h"
#include "core/detail/refiner.h"

namespace ridgeline::detail {

/// A terrain with its detail, of which any window can be made alone. It takes a moment to build.
class DetailSynthesiser {
public:
    /// The base and the design must outlive it. The options are not held to any limit.
    /// @throws Error if an example cannot serve; Cancelled
    DetailSynthesiser(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
                      const Progress& progress = {});

    [[nodiscard]] Rect bounds() const { return base_.heights.bounds().times(factor_); }
    [[nodiscard]] double cellSize() const { return base_.cellSize / factor_; }
    [[nodiscard]] std::vector<std::string> notes() const { return refiner_.notes(); }
    [[nodiscard]] std::optional<float> sea() const { return holder_.sea(); }

    /// Each cell has the same bits whichever others are asked for.
    [[nodiscard]] Grid<float> cells(Rect window, const Progress& progress = {}) const;

    /// The cells that may differ if the base or the design does in these cells of the base, and `sea` does not.
    [[nodiscard]] Rect reachOf(Rect changed) const;

    /// The cells of the base that a patch is on.
    [[nodiscard]] Rect blocksUnder(const DetailPatch& patch) const;

private:
    [[nodiscard]] Rect cellsUnder(const DetailPatch& patch) const;
    [[nodiscard]] std::vector<Rect> plains() const;
    [[nodiscard]] Grid<float> refined(Rect window, const Progress& progress) const;

    const HeightField& base_;
    const DetailDesign& design_;
    int factor_;    ///< cells of the result along one of the base
    int reduction_; ///< cells of the base along one of the forms that are refined
    int margin_;    ///< cells of the forms that repeat the far side, if the map wraps
    Refiner refiner_;
    ConstraintEnforcer holder_;
};

} // namespace ridgeline::detail
