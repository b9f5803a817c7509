#pragma once

#include "core/detail/constraints.h"
#include "core/detail/erosion/eroder.h"
#include "core/detail/refiner.h"

namespace ridgeline::detail {

/// Synthesises any window of a detailed terrain on demand. Building it indexes the examples, which takes a moment.
class DetailSynthesiser {
public:
    /// The base and the design must outlive this object. The options are not checked against their limits.
    /// @throws Error if an example cannot serve; Cancelled
    DetailSynthesiser(const HeightField& base, const DetailDesign& design, const DetailOptions& options,
                      const Progress& progress = {});

    [[nodiscard]] Rect bounds() const { return base_.heights.bounds().times(factor_); }
    [[nodiscard]] double cellSize() const { return base_.cellSize / factor_; }
    [[nodiscard]] std::vector<std::string> notes() const;
    [[nodiscard]] std::optional<float> sea() const { return enforcer_.sea(); }

    /// A window of the detailed terrain. A cell's value is bit-identical in every window that contains it.
    [[nodiscard]] Grid<float> cells(Rect window, const Progress& progress = {}) const;
    /// The same with what erosion did to it.
    [[nodiscard]] erosion::ErodedCells cellsAndMaps(Rect window, const Progress& progress = {}) const;
    /// Marks the water in a window of the detailed terrain, which costs far less than its heights.
    [[nodiscard]] Mask waterIn(Rect window) const;

    /// Null without erosion.
    [[nodiscard]] const erosion::Eroder* eroder() const { return eroder_ ? &*eroder_ : nullptr; }

    /// The fine cells that may change when the base or the design changes within `changed`, an area of the base,
    /// provided that `sea()` stays the same.
    [[nodiscard]] Rect reachOf(Rect changed) const;

    /// The cells of the base that a detail patch covers.
    [[nodiscard]] Rect blocksUnder(const DetailPatch& patch) const;

private:
    [[nodiscard]] Rect cellsUnder(const DetailPatch& patch) const;
    [[nodiscard]] std::vector<Rect> plains() const;
    [[nodiscard]] erosion::ErodedCells refined(Rect window, const Progress& progress) const;

    const HeightField& base_;
    const DetailDesign& design_;
    int factor_;                     ///< fine cells along a side of one cell of the base
    int reduction_;                  ///< cells of the base along one cell of the reduced base, which is what is refined
    int margin_;                     ///< cells of the reduced base that are copied from the far side, if the map wraps
    std::optional<Refiner> refiner_; ///< makes the cells without erosion
    std::optional<erosion::Eroder> eroder_; ///< makes them with erosion
    ConstraintEnforcer enforcer_;
};

} // namespace ridgeline::detail
