#include "ui/document/preview.h"

#include "core/graphics/reshade.h"
#include "core/project/sea_bed_of.h"
#include "core/project/water_on.h"

namespace ridgeline::ui {
namespace {

constexpr std::size_t sizesKept = 2; ///< the layout's and the detail's

ReliefLayers layersOf(const Preview& preview)
{
    static const Grid<Rgb> bare;
    return {preview.terrain->heights, *preview.water, preview.texture ? *preview.texture : bare};
}

void shade(Preview& preview, const Preview* before)
{
    const ReliefLayers layers = layersOf(preview);
    const ReliefScale scale = reliefScaleOf(*preview.terrain);
    preview.heights = scale.heights;
    const Rect all = layers.heights.bounds();
    const Rect changed = before != nullptr && looksAlike(before->relief.scale(), scale)
                             ? pixelsToReshade(layersOf(*before), layers)
                             : all;
    if (before == nullptr || changed == all) {
        preview.relief = ReliefImage(shadeWindow(layers, scale, all), scale);
        return;
    }
    preview.relief = before->relief;
    if (!changed.empty())
        preview.relief.mend(shadeWindow(layers, preview.relief.scale(), changed), changed.left, changed.top);
}

} // namespace

Preview Previewer::previewOf(const std::shared_ptr<const HeightField>& terrain, const Project& project, bool draft)
{
    Preview preview{.terrain = terrain,
                    .water = std::make_shared<const Mask>(waterOn(*terrain, project)),
                    .draft = draft,
                    .texture = project.texture()};
    const auto isSameSize = [&](const Preview& other) {
        return other.terrain->heights.size() == terrain->heights.size();
    };
    const auto before = std::ranges::find_if(recent_, isSameSize);
    shade(preview, before != recent_.end() ? &*before : nullptr);
    std::erase_if(recent_, isSameSize);
    recent_.insert(recent_.begin(), preview);
    recent_.resize(std::min(recent_.size(), sizesKept));
    if (!draft) {
        if (const auto bed = seaBedOf(*terrain, *preview.water, project))
            preview.seaBed = bed->lowest();
        preview.layout = project.terrain;
        preview.layoutWater = terrain->heights.size() == project.terrain->heights.size()
                                  ? preview.water
                                  : std::make_shared<const Mask>(waterOn(*project.terrain, project));
    }
    return preview;
}

} // namespace ridgeline::ui
