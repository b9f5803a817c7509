#include "core/project/stages/detail/patch_preview.h"

#include "core/detail/patch.h"
#include "core/project/edits.h"
#include "core/project/stages/detail/detail_job.h"

namespace ridgeline {

Vec2 extentOfPatch(Size piece, double pieceCellSize, const Project& project)
{
    const int factor = 1 << detailOptionsOf(project).levels;
    const double cellSize = cellSizeOf(project) > 0 ? cellSizeOf(project) / factor : pieceCellSize;
    const Size size = detail::placedSize(piece, pieceCellSize, cellSize);
    return {static_cast<float>(size.width) / static_cast<float>(project.layout.size.width * factor),
            static_cast<float>(size.height) / static_cast<float>(project.layout.size.height * factor)};
}

PatchPreview previewPatch(const HeightField& terrain, const Mask& water, const ReliefScale& scale,
                          const DetailPatch& patch)
{
    const Rect whole = detail::areaOf(patch, terrain.heights.size(), terrain.cellSize);
    const Rect area = whole.intersected(terrain.heights.bounds());
    const Grid<float> heights =
        detail::patched({terrain.heights.cropped(area), terrain.cellSize}, patch, area.within(whole));
    return {area, shadeRelief(heights, scale, water.cropped(area))};
}

} // namespace ridgeline
