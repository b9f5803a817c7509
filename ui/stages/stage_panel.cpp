#include "ui/stages/stage_panel.h"

#include <QVBoxLayout>

namespace ridgeline::ui {

void StagePanel::setRows(std::initializer_list<QWidget*> rows)
{
    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(8, 6, 8, 6);
    for (QWidget* row : rows)
        column->addWidget(row);
    column->addStretch(1);
    setWidget(content);
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
}

} // namespace ridgeline::ui
