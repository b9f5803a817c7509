#include "ui/stages/layout/layout_panel.h"

#include "ui/panels/fields.h"
#include "ui/panels/section.h"
#include "ui/stages/layout/control_panels.h"
#include "ui/stages/layout/style_panel.h"
#include "ui/stages/layout/terrain_panel.h"
#include "ui/tools/toolbox.h"

#include <QMenu>
#include <QTimer>
#include <QVBoxLayout>

namespace ridgeline::ui {

LayoutPanel::LayoutPanel(Document& document, Selection& selection, Synthesiser& synthesiser, ImportCommands& imports,
                         Toolbox& tools)
    : styles_(new StylePanel(document, selection, synthesiser, imports)), terrain_(new TerrainPanel(document))
{
    constexpr Vec2 middle{0.5F, 0.5F};
    auto* sources = new QMenu(this);
    styles_->offerGrounds(
        *sources, [=, &imports](const Style& ground) { imports.addStamp(ground, middle); },
        [=, &imports] { imports.addStampFromFile(middle); });
    QWidget* pinPanel = createPinPanel(document, selection, [&tools] { tools.pins().deleteSelected(); });

    auto* sections = new QWidget;
    auto* column = new QVBoxLayout(sections);
    column->setContentsMargins(8, 6, 8, 6);
    const auto add = [column](const char* name, const QString& title, QWidget* panel, bool open) {
        auto* section = new Section(name, title, panel, open);
        column->addWidget(section);
        return section;
    };
    Section* styles = add("styleSection", tr("Styles"), styles_, true);
    add("terrainSection", tr("Terrain"), terrain_, true);
    Section* water = add("waterSection", tr("Water"), createWaterPanel(document, imports), false);
    Section* stamps =
        add("stampSection", tr("Stamps"),
            createStampPanel(document, selection, sources, [&tools] { tools.stamps().deleteSelected(); }), false);
    Section* pins = add("pinSection", tr("Height pins"), pinPanel, false);
    Form aids;
    aids.add({createGuidePanel(document, imports)});
    aids.add({createReferencePanel(document, imports)});
    add("guideSection", tr("Guide and tracing"), aids.following(document, nullptr, [] {}), false);
    column->addStretch(1);
    setWidget(sections);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setMinimumWidth(std::max(250, styles_->minimumSizeHint().width() + 32));

    connect(&tools, &Toolbox::changed, this, [=, this, &tools] {
        const Tool& tool = tools.current();
        showFor(&tool == &tools.stamps()            ? stamps
                : &tool == &tools.pins()            ? pins
                : tool.layer() == &Project::water   ? water
                : tool.layer() == &Project::regions ? styles
                                                    : nullptr);
    });
    connect(&tools.pins(), &PinTool::heightWanted, this, [this, pins, pinPanel] {
        pins->setOpen(true);
        parentWidget()->show(); // its dock
        emit wanted();
        pinPanel->setFocus(Qt::TabFocusReason); // which selects the number
    });
    connect(&tools.stamps(), &StampTool::stampWanted, &imports, &ImportCommands::addStampFromFile,
            Qt::QueuedConnection);
    connect(&imports, &ImportCommands::stampAdded, &tools, [&tools] { tools.take(tools.stamps()); });
    connect(&synthesiser, &Synthesiser::styleAdded, &tools, [&tools, &selection](int index) {
        selection.selectStyle(index);
        if (!tools.holdsBrush(BrushKind::Detail))
            tools.takeBrush(BrushKind::Region);
    });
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
