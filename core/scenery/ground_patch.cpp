#include "core/scenery/ground_patch.h"

#include "core/grid/parallel.h"

namespace ridgeline::scenery {

void updatePatches(GroundPatches& patches, const Land& land, float exaggeration, const Grid<float>& sculpted,
                   Rect changed)
{
    if (changed.empty())
        return;
    const Rect squares = changed.grown(1).intersected(sculpted.bounds()).inBlocks(groundPatchSide);
    const float slopePerMetre = exaggeration / static_cast<float>(land.terrain().cellSize);
    const Mask& water = land.surface().water();
    Grid<std::shared_ptr<const GroundPatch>> made(squares.size());
    parallelFor(made.count(), [&](int index) {
        const Rect area = Rect{0, 0, 1, 1}
                              .movedBy(squares.left + index % squares.width(), squares.top + index / squares.width())
                              .times(groundPatchSide)
                              .intersected(sculpted.bounds());
        GroundPatch patch{area, sculpted.cropped(area), land.maps().form.cropped(area)};
        for (int y = area.top; y < area.bottom; ++y)
            for (int x = area.left; x < area.right; ++x) {
                const int cell = patch.form.indexOf(x - area.left, y - area.top);
                if (!water.empty() && water(x, y)) {
                    patch.heights[cell] = land.terrain().heights(x, y);
                    continue;
                }
                const SurfaceTexel tilted = texelOf(riseAt(sculpted, x, y) * slopePerMetre, 0, 0);
                patch.form[cell].normalEast = tilted.normalEast;
                patch.form[cell].normalNorth = tilted.normalNorth;
            }
        made[index] = std::make_shared<const GroundPatch>(std::move(patch));
    });
    for (const auto& patch : made)
        patches[{patch->area.left / groundPatchSide, patch->area.top / groundPatchSide}] = patch;
}

} // namespace ridgeline::scenery
