#include "ui/stages/colour/colour_panel.h"
#include "ui/stages/detail/detail_panel.h"
#include "ui/stages/drainage/river_panel.h"
#include "ui/stages/earthworks/earthworks_panel.h"
#include "ui/stages/layout/layout_panel.h"
#include "ui/stages/skylines/skyline_panel.h"
#include "ui/stages/surface/surface_panel.h"

namespace ridgeline::ui {
namespace {

template <class Panel>
StagePanel* create(const EditorContext& context)
{
    return new Panel(context);
}

} // namespace

std::vector<StageEntry> stageTable()
{
    return {{"layout", "layoutDock", StagePanel::tr("Layout"), create<LayoutPanel>},
            {"skylines", "skylineDock", StagePanel::tr("Skylines"), create<SkylinePanel>},
            {"drainage", "riverDock", StagePanel::tr("Rivers"), create<RiverPanel>},
            {"detail", "detailDock", StagePanel::tr("Detail"), create<DetailPanel>},
            {"earthworks", "earthworksDock", StagePanel::tr("Works"), create<EarthworksPanel>},
            {"colour", "colourDock", StagePanel::tr("Colour"), create<ColourPanel>},
            {"surface", "surfaceDock", StagePanel::tr("Surface"), create<SurfacePanel>}};
}

} // namespace ridgeline::ui
