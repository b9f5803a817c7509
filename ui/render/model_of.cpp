#include "ui/render/model_of.h"

#include "core/project/stages/detail/detail_job.h"

namespace ridgeline::ui {
namespace {

/// Whether a draft has nearly the same extent and height range as the terrain on show. If so it reuses that terrain's
/// display settings, so that the land does not jump in height after every stroke.
bool resemblesShown(const HeightField& draft, Range draftHeights, const TerrainModel& shown)
{
    const auto extent = [](const HeightField& field) { return field.cellSize * field.heights.size().longer(); };
    const Range heights = shown.display.heights;
    return std::abs(extent(draft) / extent(*shown.terrain) - 1) < 0.05 &&
           std::abs(draftHeights.min - heights.min) + std::abs(draftHeights.max - heights.max) < heights.span() / 2;
}

/// The near ground takes its detail from the project's first style.
scenery::NearDetail nearDetailOf(const Project& project)
{
    if (project.styles.empty())
        return {};
    return {[style = project.styles.front()](const Progress& progress) {
                return std::vector{detailExampleOf(withSurvey(style, progress))};
            },
            project.detail.options.erosion};
}

} // namespace

std::shared_ptr<const TerrainModel> modelOf(const Preview& preview, const TerrainModel* shown, const Progress& progress)
{
    DisplaySettings display = chooseDisplaySettings(*preview.terrain, *preview.water);
    if (preview.layout && preview.layout != preview.terrain)
        display = keepOriginalDisplay(chooseDisplaySettings(*preview.layout, *preview.layoutWater), display);
    if (preview.draft && shown != nullptr && resemblesShown(*preview.terrain, display.heights, *shown))
        display = shown->display;
    return std::make_shared<const TerrainModel>(preview.surfaceInputs(), display, preview.texture,
                                                nearDetailOf(*preview.project), progress);
}

} // namespace ridgeline::ui
