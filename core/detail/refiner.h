#pragma once

#include "core/detail/block_index.h"
#include "core/detail/detail.h"
#include "core/grid/random.h"

#include <optional>

namespace ridgeline::detail {

/// Subdivides a terrain and adds detail by one `DetailMethod`, before detail patches and constraints are applied. The
/// design must outlive it.
class Refiner {
public:
    /// `base` is the map with a border of `margin` cells on each side.
    /// @throws Error if the method needs an example and has none that can serve
    Refiner(HeightField base, int margin, const DetailDesign& design, const DetailOptions& options,
            const Progress& progress);

    /// A window of the finest level. A cell's value is bit-identical in every window that contains it.
    [[nodiscard]] Grid<float> refine(Rect window, const Progress& progress) const;

    /// How far, in cells of the base, a change to the base can affect the result.
    [[nodiscard]] int reach() const;

    /// A line about each example that is too coarse.
    [[nodiscard]] std::vector<std::string> notes() const;

private:
    /// One or more levels that are made at once.
    struct Stage {
        int done = 0; ///< the number of levels that earlier stages make
        int levels = 1;
        std::vector<std::optional<BlockIndex>> blockIndices; ///< one for each example; empty if that is not used
    };

    [[nodiscard]] Stage prepareStage(int done, const Progress& progress) const;
    [[nodiscard]] double cellSizeAt(int level) const { return base_.cellSize / (1 << level); }
    [[nodiscard]] Grid<float> refineThrough(std::span<const Stage> stages, Rect window, const Progress& progress) const;
    [[nodiscard]] Grid<float> byExample(const Stage& stage, const HeightField& coarse, Step origin,
                                        const Progress& progress) const;
    [[nodiscard]] Grid<float> byNoise(const Stage& stage, const Grid<float>& coarse, Step origin) const;

    HeightField base_;
    int margin_;
    const DetailDesign& design_;
    DetailOptions options_;
    int levels_;
    std::vector<int> used_; ///< the indices of the examples that some region uses
    std::vector<Stage> stages_;
    float firstScale_ = 0; ///< the amplitude of the first level of fractional Brownian motion, in metres
};

} // namespace ridgeline::detail
