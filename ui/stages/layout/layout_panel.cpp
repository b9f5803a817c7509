#include "ui/stages/layout/layout_panel.h"

#include "ui/panels/fields.h"
#include "ui/panels/notice_bar.h"
#include "ui/panels/section.h"
#include "ui/stages/layout/control_panels.h"
#include "ui/stages/layout/pin_tool.h"
#include "ui/stages/layout/size_panel.h"
#include "ui/stages/layout/stamp_tool.h"
#include "ui/stages/layout/style_panel.h"
#include "ui/stages/layout/terrain_panel.h"
#include "ui/tools/toolbox.h"
#include "ui/window/workspace.h"

#include <QMenu>
#include <QTimer>

namespace ridgeline::ui {

LayoutPanel::LayoutPanel(const EditorContext& context)
{
    Document& document = context.document;
    Selection& selection = context.selection;
    ImportCommands& imports = context.imports;
    Toolbox& tools = context.tools;
    auto& stampTool = tools.make<StampTool>(document, selection);
    auto& pinTool = tools.make<PinTool>(document, selection);
    offerTools(tools, stampTool, pinTool);

    auto* stylePanel = new StylePanel(document, selection, context.synthesiser, imports);
    constexpr Vec2 middle{0.5F, 0.5F};
    auto* sources = new QMenu(this);
    stylePanel->offerGrounds(
        *sources, [=, &imports](const Style& ground) { imports.addStamp(ground, middle); },
        [=, &imports] { imports.addStampFromFile(middle); });
    QWidget* stampPanel = createStampPanel(document, selection, sources, [&stampTool] { stampTool.deleteSelected(); });
    QWidget* pinPanel = createPinPanel(document, selection, [&pinTool] { pinTool.deleteSelected(); });
    Form aids;
    aids.add({createGuidePanel(document, imports)});
    aids.add({createReferencePanel(document, imports)});

    auto* styles = new Section("styleSection", tr("Styles"), stylePanel, true);
    auto* water = new Section("waterSection", tr("Water"), createWaterPanel(document, imports), false);
    auto* stamps = new Section("stampSection", tr("Stamps"), stampPanel, false);
    auto* pins = new Section("pinSection", tr("Height pins"), pinPanel, false);
    setRows({styles, new Section("sizeSection", tr("Size"), new SizePanel(document, context.synthesiser), true),
             new Section("terrainSection", tr("Terrain"), new TerrainPanel(document), false), water, stamps, pins,
             new Section("guideSection", tr("Guide and tracing"), aids.following(document, nullptr, [] {}), false)});
    setMinimumWidth(std::max(250, stylePanel->minimumSizeHint().width() + 32));

    connect(&tools, &Toolbox::changed, this, [=, this, &tools, &stampTool, &pinTool] {
        const Layer layer = tools.current().layer();
        showFor(tools.holds(stampTool)       ? stamps
                : tools.holds(pinTool)       ? pins
                : layer == &Project::water   ? water
                : layer == &Project::regions ? styles
                                             : nullptr);
    });
    connect(&pinTool, &PinTool::heightWanted, this, [this, pins, pinPanel] {
        pins->setOpen(true);
        parentWidget()->show(); // the dock may have been closed
        emit wanted();
        pinPanel->setFocus(Qt::TabFocusReason); // this reason selects the number, ready to be typed over
    });
    connect(&pinTool, &PinTool::refused, &context.workspace.notices(), &NoticeBar::showError);
    connect(&stampTool, &StampTool::stampWanted, &imports, &ImportCommands::addStampFromFile, Qt::QueuedConnection);
    connect(&imports, &ImportCommands::stampAdded, &tools, [&tools, &stampTool] { tools.take(stampTool); });
    connect(&context.synthesiser, &Synthesiser::styleAdded, &tools, [&tools, &selection](int index) {
        selection.selectStyle(index);
        if (!tools.holdsBrush(brushes::detail))
            tools.takeBrush(brushes::region);
    });
}

void LayoutPanel::offerTools(Toolbox& tools, StampTool& stamps, PinTool& pins)
{
    tools.addGroup(Activity::Draw, {{"ridge", tr("&Ridge"), tr("R"), tr("Draw high ground"), {}, brushes::ridge},
                                    {"valley", tr("&Valley"), tr("V"), tr("Draw low ground"),
                                     tr("Drag to draw a valley"), brushes::valley},
                                    {"erase", tr("&Erase"), tr("E"), tr("Rub strokes out"), {}, brushes::erase}});
    tools.addGroup(Activity::Water,
                   {{"water", tr("&Water"), tr("W"), tr("Paint sea and lakes"), {}, brushes::water},
                    {"land", tr("L&and"), tr("A"), tr("Paint land back over water"), {}, brushes::land}});
    tools.addGroup(Activity::Refine,
                   {{"region", tr("Reg&ion"), tr("B"), tr("Paint where the selected style goes"),
                     tr("Paint where the selected style goes  ·  G to fill"), brushes::region},
                    {"stamp", tr("S&tamp"), tr("S"), tr("Set a real landform into the terrain, or move one"),
                     tr("Drag a stamp to move it, its dot to turn it, its square to scale it"), &stamps},
                    {"pin", tr("&Pin"), tr("P"), tr("Fix the height of a point"),
                     tr("Click to put in a pin, then type its height  ·  Drag to move one"), &pins}});
    tools.addGroup(Activity::Refine, {{"lock", tr("L&ock"), tr("L"), tr("Lock ground, so that nothing changes it"),
                                       tr("Paint ground to lock it  ·  U to unlock  ·  G to fill"), brushes::lock},
                                      {"unlock", tr("&Unlock"), tr("U"), {}, {}, brushes::unlock},
                                      {"reroll-brush",
                                       tr("Reroll"),
                                       tr("D"),
                                       tr("Paint over ground to make it again, differently"),
                                       {},
                                       brushes::reroll}});
}

void LayoutPanel::showFor(Section* section)
{
    if (std::exchange(shown_, section) == section)
        return;
    if (Section* last = std::exchange(borrowed_, section != nullptr && !section->isOpen() ? section : nullptr))
        last->setOpen(false);
    if (section == nullptr)
        return;
    section->setOpen(true);
    emit wanted();
    QTimer::singleShot(0, this, [this, section] { ensureWidgetVisible(section, 0, 0); }); // once it has its size
}

} // namespace ridgeline::ui
