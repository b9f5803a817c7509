#include "ui/document/preview.h"

#include "core/graphics/reshade.h"
#include "core/grid/masks.h"
#include "core/project/biome_library.h"
#include "core/project/rivers_of.h"
#include "core/project/sea_bed_of.h"
#include "core/project/water_on.h"
#include "core/rivers/raster.h"
#include "core/rivers/rivers.h"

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

void addLakesToWater(Preview& preview)
{
    if (!preview.rivers || preview.rivers->lakes.empty())
        return;
    const Grid<float>& heights = preview.terrain->heights;
    const Mask lakes =
        rivers::lakesOn(heights, *preview.rivers, rivers::PixelWindow::of(*preview.rivers, heights.size()));
    preview.water = std::make_shared<const Mask>(unionOf(*preview.water, lakes));
}

} // namespace

Preview Preview::ofLayout(const Progress& progress) const
{
    Preview plain{.terrain = layout,
                  .water = layoutWater,
                  .layout = layout,
                  .layoutWater = layoutWater,
                  .texture = texture,
                  .rivers = std::make_shared<const RiverNetwork>(findRivers(*layout, *layoutWater, wetness, progress)),
                  .project = project};
    addLakesToWater(plain);
    return plain;
}

surface::SurfaceInputs Preview::surfaceInputs() const
{
    return {.terrain = terrain,
            .water = std::make_shared<const Mask>(paintedOrGuessedWaterOn(*terrain, *project)),
            .rivers = rivers,
            .erosion = !draft && terrain == project->result() ? project->erosionMaps : nullptr,
            .design = surfaceDesignOf(*project),
            .wraps = project->layout.wrap,
            .works = project->earthworks.active() && terrain == project->worked ? project->works : nullptr};
}

Preview Previewer::previewOf(const std::shared_ptr<const HeightField>& terrain, const Project& project, bool draft,
                             const Progress& progress)
{
    if (!draft) {
        rivers_ = riversOf(project, progress);
        riversLayout_ = project.terrain;
    }
    const bool riversFit =
        riversLayout_.lock() == project.terrain && !project.pending.everything && !project.pending.dimensions;
    const auto levelWater = std::make_shared<const Mask>(waterOn(*terrain, project));
    Preview preview{.terrain = terrain,
                    .water = levelWater,
                    .draft = draft,
                    .texture = project.texture(),
                    .rivers = riversFit ? rivers_ : nullptr,
                    .wetness = project.drainage.wetness,
                    .project = std::make_shared<const Project>(project)};
    addLakesToWater(preview);
    const auto isSameSize = [&](const Preview& other) {
        return other.terrain->heights.size() == terrain->heights.size();
    };
    const auto before = std::ranges::find_if(recent_, isSameSize);
    shade(preview, before != recent_.end() ? &*before : nullptr);
    std::erase_if(recent_, isSameSize);
    recent_.insert(recent_.begin(), preview);
    recent_.front().project.reset(); // which would keep all its results alive
    recent_.resize(std::min(recent_.size(), sizesKept));
    if (!draft) {
        if (const auto bed = seaBedOf(*terrain, *levelWater, project))
            preview.seaBed = bed->lowest();
        preview.layout = project.terrain;
        preview.layoutWater = terrain->heights.size() == project.terrain->heights.size()
                                  ? levelWater
                                  : std::make_shared<const Mask>(waterOn(*project.terrain, project));
    }
    return preview;
}

} // namespace ridgeline::ui
