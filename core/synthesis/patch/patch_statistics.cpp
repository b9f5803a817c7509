#include "core/synthesis/patch/patch_statistics.h"

#include "core/grid/blur.h"
#include "core/grid/parallel.h"
#include "core/synthesis/patch/lattice.h"

namespace ridgeline::patch {

Grid<PatchStatistics> measurePatches(const Grid<float>& forms, const Grid<float>& detail)
{
    const int reach = formLattice.stepsToRim();
    const Grid<float> padded = forms.cropped(forms.bounds().grown(reach));
    const Grid<float> roughness = blur(detail, 0.5F * static_cast<float>(reach));
    Grid<PatchStatistics> statistics(forms.size());
    parallelFor(forms.height(), [&](int y) {
        // Moments about each patch's own centre height, or rounding would swamp the relief of a high plain.
        std::vector<float> first(forms.width());
        std::vector<float> second(forms.width());
        const float* centre = forms.row(y);
        float total = 0;
        for (const Vec2 offset : formLattice.offsets()) {
            const Vec2 node = formLattice.positionOf(offset);
            const float* heights = &padded(static_cast<int>(node.x), y + static_cast<int>(node.y));
            const float weight = windowWeight(offset);
            total += weight;
            for (int x = 0; x < forms.width(); ++x) {
                const float rise = heights[x] - centre[x];
                first[x] += weight * rise;
                second[x] += weight * rise * rise;
            }
        }
        for (int x = 0; x < forms.width(); ++x) {
            const float mean = first[x] / total;
            statistics(x, y) = {centre[x] + mean, std::sqrt(std::max(0.0F, second[x] / total - mean * mean)),
                                std::log(roughness(x, y) + 1e-6F)};
        }
    });
    return statistics;
}

Distribution distributionOf(const Grid<PatchStatistics>& statistics, float PatchStatistics::*property,
                            const Mask& where)
{
    return Distribution(mapCells([&](const PatchStatistics& own) { return own.*property; }, statistics), where);
}

} // namespace ridgeline::patch
