#pragma once

#include "core/detail/erosion/pyramid.h"

namespace ridgeline::erosion {

/// Some cells of a terrain, and what erosion did to them.
struct ErodedCells {
    Grid<float> heights;
    ErosionMaps maps; ///< empty without erosion

    [[nodiscard]] ErodedCells cropped(Rect area) const
    {
        return {heights.cropped(area), {maps.wear.cropped(area), maps.sediment.cropped(area)}};
    }
};

/// Subdivides a terrain and erodes each level, in the manner of Schott, Galin, Guérin, Peytavie and Paris, "Terrain
/// amplification using multi-scale erosion", 2024. With no levels to add, it erodes the terrain's own finest ones.
class Eroder {
public:
    /// The base and the design must outlive this object.
    /// @throws Error if the method needs an example and has none that can serve; Cancelled
    Eroder(const HeightField& base, const DetailDesign& design, const DetailOptions& options, const Progress& progress);

    /// A window of the finest level. A cell's value is bit-identical in every window that contains it.
    [[nodiscard]] ErodedCells refine(Rect window, const Progress& progress) const;

    /// The heights in metres of a window of one of the levels on the way there, counted from 1.
    [[nodiscard]] Grid<float> heightsOn(int index, Rect window, const Progress& progress) const;

    /// How far, in cells of the base, a change to the base or to `drainage` can affect the result.
    [[nodiscard]] int reach() const;
    [[nodiscard]] const Grid<float>& drainage() const { return pyramid_.drainage(); }
    /// Metres by which the first level may move the mean of a cell of the base.
    [[nodiscard]] float tolerance() const { return tolerance_; }

private:
    /// Takes the ground of a tile, and where that lies in the window. It is called on many threads at once.
    using TileSink = std::function<void(const Ground&, Rect)>;

    [[nodiscard]] Ground groundOf(int index, Rect window, const Progress& progress) const;
    void erodeTiles(int index, Rect window, const Progress& progress, const TileSink& take) const;
    [[nodiscard]] Ground erodedTile(int index, Rect tile, const Ground& coarse) const;
    /// The cells of the level before `index` that a window of that level depends on.
    [[nodiscard]] Rect coarseUnder(int index, Rect window) const;
    void restoreUnpainted(ErodedCells& cells, Rect window) const;

    const HeightField& base_;
    bool painted_;
    Pyramid pyramid_;
    float tolerance_;
};

} // namespace ridgeline::erosion
