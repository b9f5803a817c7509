#pragma once

#include "core/detail/erosion/eroder.h"
#include "core/scenery/ground_maps.h"

// The ground around the eye on finer cells than the terrain's: a geometry clipmap (Losasso and Hoppe 2004). Each level
// has cells half as wide as the last, over a window of half the width.
namespace ridgeline::scenery {

constexpr int nearLevelSide = 640; ///< cells; a level that reaches past the map has fewer
constexpr int mostNearLevels = 10;

struct NearLevel {
    int fineness = 2;    ///< its cells along one of the terrain's
    Rect area;           ///< in its own cells
    Grid<float> ground;  ///< metres, before rivers and water are put in: what the next level is made from
    Grid<float> heights; ///< metres, of the water where there is any
    GroundMaps maps;

    /// Where a point in the terrain's cells lies on these grids.
    [[nodiscard]] Vec2 cellOf(Vec2 terrainCell) const;
};

/// The coarsest comes first. Towards its edge each level fades into the one before, so that no seam shows.
using NearLevels = std::vector<std::shared_ptr<const NearLevel>>;

/// Makes the near ground of one terrain, wherever it is asked to. Down to cells of about a metre it is the detail
/// stage's, and below that it has the roughness of its materials.
class NearGroundMaker {
public:
    /// `whole` must have been made from the surface with this exaggeration. Both must outlive this object. With no
    /// examples, erosion works without their forms.
    /// @throws Error if an example cannot serve; Cancelled
    NearGroundMaker(const surface::Surface& surface, const GroundMaps& whole, float exaggeration,
                    std::vector<DetailExample> examples, float erosion, const Progress& progress);
    NearGroundMaker(const NearGroundMaker&) = delete;
    NearGroundMaker& operator=(const NearGroundMaker&) = delete;

    /// So many levels around a point in the terrain's cells. Those of `before` that still serve are shared.
    /// @throws Cancelled
    [[nodiscard]] NearLevels levelsAround(Vec2 cell, int count, const NearLevels& before,
                                          const Progress& progress) const;

private:
    [[nodiscard]] NearLevel makeLevel(int index, Rect area, const NearLevel* coarser, const Progress& progress) const;
    void addErosion(NearLevel& level, int index, const Progress& progress) const;

    const surface::Surface& surface_;
    const GroundMaps& whole_;
    float exaggeration_;
    std::vector<DetailExample> examples_;
    DetailDesign design_;
    int erodedLevels_;
    std::optional<erosion::Eroder> eroder_;
};

/// The height in metres at a point in the terrain's cells, on the finest level that has it or else on the terrain.
[[nodiscard]] float heightAt(const NearLevels& levels, const Grid<float>& terrain, Vec2 cell);

} // namespace ridgeline::scenery
