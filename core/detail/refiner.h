#pragma once

#include "core/detail/block_index.h"
#include "core/detail/detail.h"
#include "core/grid/random.h"

#include <optional>

namespace ridgeline::detail {

/// Takes a terrain to finer cells, by one method. The design must outlive it.
class Refiner {
public:
    /// The map lies within the base, which has `margin` cells more on each side.
    /// @throws Error if the method needs an example and has none that can serve
    Refiner(HeightField base, int margin, const DetailDesign& design, const DetailOptions& options,
            const Progress& progress);

    /// Some of the finest cells. Each has the same bits whichever others are asked for.
    [[nodiscard]] Grid<float> refine(Rect window, const Progress& progress) const;

    /// Cells of the base over which a change to it can show.
    [[nodiscard]] int reach() const;

    /// A line about each example that is too coarse.
    [[nodiscard]] std::vector<std::string> notes() const;

private:
    /// One or more levels that are made at once.
    struct Stage {
        int done = 0; ///< levels before it
        int levels = 1;
        std::vector<std::optional<BlockIndex>> catalogues; ///< by example
    };

    void chooseExamples();
    [[nodiscard]] Stage prepareStage(int done, const Progress& progress) const;
    [[nodiscard]] double cellSizeAt(int level) const { return base_.cellSize / (1 << level); }
    [[nodiscard]] Grid<float> after(std::span<const Stage> stages, Rect window, const Progress& progress) const;
    [[nodiscard]] Grid<float> byExample(const Stage& stage, const HeightField& coarse, Step origin,
                                        const Progress& progress) const;
    [[nodiscard]] Grid<float> byNoise(const Stage& stage, const Grid<float>& coarse, Step origin) const;

    HeightField base_;
    int margin_;
    const DetailDesign& design_;
    DetailOptions options_;
    int levels_;
    std::vector<int> used_; ///< the examples that serve anywhere
    std::vector<Stage> stages_;
    float firstScale_ = 0; ///< metres, of the noise of fractional Brownian motion
};

} // namespace ridgeline::detail
