#include "core/detail/sea_bed.h"

#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/grid/statistics.h"
#include "core/synthesis/controls/water.h"
#include "core/types/place.h"

namespace ridgeline::detail {
namespace {

constexpr int mostBlocks = 1025;    ///< along a side
constexpr float depthShare = 0.2F;  ///< the depth of the open sea, as a share of the land's height
constexpr float shelfShare = 0.15F; ///< the width of the shelf, as a share of the map's

} // namespace

SeaBed::SeaBed(const HeightField& terrain, const Mask& water, bool wraps)
{
    const std::optional<float> level = seaLevelOf(terrain.heights, water);
    if (!level)
        return;
    level_ = *level;
    const Mask land =
        maskOf([&](float height, std::uint8_t wet) { return !wet || height != level_; }, terrain.heights, water);
    const int factor = reducedSize(land.size(), mostBlocks).longer();
    span_ = cellCentre(land.width(), land.height()) / static_cast<float>(factor);
    const Mask blocks = anyInBlocks(land, factor);
    const float shelf = shelfShare * std::min(span_.x, span_.y);

    const Rect around = blocks.bounds().grown(wraps ? static_cast<int>(2 * shelf) : 0);
    const Mask shores = tabulate(around.size(), [&](int x, int y) {
        return blocks((x + around.left + blocks.width()) % blocks.width(),
                      (y + around.top + blocks.height()) % blocks.height());
    });
    const Grid<float> distance =
        mapCells([&](float cells) { return std::min(cells, 1.5F * shelf); }, distanceTransform(shores).distance);
    // Further out the distance is blurred, or the bed would have a crease half way between any two shores.
    const auto depth = [&, deepest = depthShare * (rangeOf(terrain.heights).max - level_)](float near, float soft) {
        const float out = std::min(std::lerp(near, soft, smoothstep(0, shelf / 5, near)) / shelf, 1.0F);
        return deepest * std::lerp(out * (2 - out), smoothstep(0, 1, out), 0.6F);
    };
    depths_ = mapCells(depth, distance, blur(distance, shelf / 10)).cropped(blocks.bounds().within(around));
}

SeaBed::SeaBed(float level, Grid<float> depths)
    : level_(level), depths_(std::move(depths)), span_(cellCentre(depths_.width(), depths_.height()))
{
}

float SeaBed::lowest() const
{
    return level_ - rangeOf(depths_).max;
}

void SeaBed::carve(Grid<float>& heights, Rect window, Size size) const
{
    forEachRow(heights.size(), [&](int y) {
        for (int x = 0; x < heights.width(); ++x)
            if (heights(x, y) == level_ && size == depths_.size()) {
                heights(x, y) -= depths_(window.left + x, window.top + y);
            } else if (heights(x, y) == level_) {
                const Vec2 place = toPlace(cellCentre(window.left + x, window.top + y), size);
                heights(x, y) -= sampleBilinear(depths_, {place.x * span_.x - 0.5F, place.y * span_.y - 0.5F});
            }
    });
}

} // namespace ridgeline::detail
