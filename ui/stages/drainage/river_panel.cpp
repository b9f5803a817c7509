#include "ui/stages/drainage/river_panel.h"

#include "ui/appearance/theme.h"
#include "ui/panels/fields.h"
#include "ui/panels/notice_bar.h"
#include "ui/panels/section.h"
#include "ui/stages/drainage/lake_tool.h"
#include "ui/stages/drainage/river_tool.h"
#include "ui/tools/toolbox.h"
#include "ui/window/workspace.h"

#include <QLabel>
#include <QPushButton>

namespace ridgeline::ui {

RiverPanel::RiverPanel(const EditorContext& context)
    : document_(context.document), selection_(context.selection), tools_(context.tools),
      riverTool_(tools_.make<RiverTool>(document_, selection_)), lakeTool_(tools_.make<LakeTool>(document_, selection_))
{
    tools_.addGroup(Activity::Water,
                    {{"river", tr("River"), tr("Q"), tr("Draw a river, or move its points"),
                      tr("Drag to draw a river, either way round  ·  Click one to move its points"), &riverTool_},
                     {"lake", tr("Lake"), tr("Shift+Q"), tr("Make a lake, or change its level"),
                      tr("Click in a valley to dam it  ·  Drag to where the water should reach"), &lakeTool_}});
    setRows({createWetnessPanel(),
             new Section("riverSection", tr("Drawn rivers"), createRiverPanel(context.imports), true),
             new Section("lakeSection", tr("Lakes"), createLakePanel(), true), createNotes(context.synthesiser)});
    connect(&riverTool_, &RiverTool::refused, &context.workspace.notices(), &NoticeBar::showError);
    connect(&lakeTool_, &LakeTool::refused, &context.workspace.notices(), &NoticeBar::showError);
    connect(&tools_, &Toolbox::changed, this, [this] {
        if (tools_.holds(riverTool_) || tools_.holds(lakeTool_))
            emit wanted();
    });
}

QWidget* RiverPanel::toolButton(const char* name, const QString& text, const QString& toolTip, Tool& tool)
{
    QPushButton* button = pushButton(name, text, toolTip, [this, &tool] { tools_.take(tool); });
    button->setCheckable(true);
    connect(&tools_, &Toolbox::changed, button, [this, button, &tool] { button->setChecked(tools_.holds(tool)); });
    return button;
}

QWidget* RiverPanel::createWetnessPanel()
{
    QDoubleSpinBox* wetness =
        decimalField("wetness", wetnessLimits, 2, 0.1, {},
                     tr("How many streams there are, and how wide. With 0 there are only those that you draw."));
    connect(wetness, &QDoubleSpinBox::valueChanged, this, [this](double value) {
        document_.change(tr("Change Wetness"),
                         [&](Project& project) { project.drainage.wetness = static_cast<float>(value); });
    });
    Form form;
    form.add(tr("Wetness"), wetness);
    return form.following(document_, nullptr,
                          [this, wetness] { showValue(*wetness, document_.project().drainage.wetness); });
}

QWidget* RiverPanel::createRiverPanel(ImportCommands& imports)
{
    QDoubleSpinBox* width =
        decimalField("riverWidth", {0, riverWidthLimits.most}, 1, 1, tr(" m"),
                     tr("The selected river's width where it starts. It widens as streams join it."));
    width->setSpecialValueText(tr("Automatic"));
    connect(width, &QDoubleSpinBox::valueChanged, this, [this](double metres) {
        if (const int index = selection_.river(); index != Selection::none)
            document_.change(tr("Change River Width"), [&](Project& project) {
                project.drainage.rivers[index].width =
                    metres > 0 ? riverWidthLimits.clamp(static_cast<float>(metres)) : 0;
            });
    });
    QPushButton* remove =
        pushButton("removeRiver", tr("Remove"), tr("Remove the selected river"), [this] { riverTool_.removeRiver(); });
    Form form;
    form.add({toolButton("drawRiver", tr("Draw"), tr("Draw a river, or move its points (Q)"), riverTool_),
              pushButton("riversFromFile", tr("Import…"), tr("Add the lines of a GeoJSON file as rivers"),
                         [&imports] { imports.importRivers(); })});
    form.add(tr("Width"), {width, remove});
    return form.following(document_, &selection_, [=, this] {
        const int index = selection_.river();
        width->setEnabled(index != Selection::none);
        remove->setEnabled(index != Selection::none);
        showValue(*width, index != Selection::none ? document_.project().drainage.rivers[index].width : 0);
    });
}

QWidget* RiverPanel::createLakePanel()
{
    QDoubleSpinBox* depth =
        decimalField("lakeDepth", lakeDepthLimits, 1, 1, tr(" m"), tr("The selected lake's depth at its dam"));
    connect(depth, &QDoubleSpinBox::valueChanged, this, [this](double metres) {
        if (const int index = selection_.lake(); index != Selection::none)
            document_.change(tr("Change Lake Level"), [&](Project& project) {
                project.drainage.lakes[index].depth = static_cast<float>(metres);
            });
    });
    QPushButton* remove = pushButton("removeLake", tr("Remove"), tr("Remove the selected lake and its dam"),
                                     [this] { lakeTool_.deleteSelected(); });
    Form form;
    form.add(
        {toolButton("damValley", tr("Dam a Valley"), tr("Make a lake, or change its level (Shift+Q)"), lakeTool_)});
    form.add(tr("Depth"), {depth, remove});
    return form.following(document_, &selection_, [=, this] {
        const int index = selection_.lake();
        depth->setEnabled(index != Selection::none);
        remove->setEnabled(index != Selection::none);
        if (index != Selection::none)
            showValue(*depth, document_.project().drainage.lakes[index].depth);
    });
}

QWidget* RiverPanel::createNotes(const Synthesiser& synthesiser)
{
    QLabel* notes = captionLabel();
    notes->setObjectName("riverNotes");
    notes->setTextFormat(Qt::PlainText);
    notes->setMinimumWidth(1);
    connect(&synthesiser, &Synthesiser::previewChanged, this, [notes, &synthesiser] {
        QStringList lines;
        if (const auto& rivers = synthesiser.preview().rivers)
            for (const std::string& note : rivers->notes)
                lines << asSentence(note);
        notes->setText(lines.join("\n\n"));
    });
    return notes;
}

} // namespace ridgeline::ui
