#include "ui/panels/notice_bar.h"

#include "ui/appearance/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QStyle>
#include <QToolButton>

namespace ridgeline::ui {

NoticeBar::NoticeBar(QWidget* parent) : QFrame(parent), label_(plainLabel())
{
    setObjectName("notice");
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label_->setMinimumWidth(1); // a long path must not widen the window
    auto* dismiss = new QToolButton;
    dismiss->setIcon(icon("close"));
    dismiss->setToolTip(tr("Dismiss"));
    connect(dismiss, &QToolButton::clicked, this, &QWidget::hide);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(12, 5, 6, 5);
    row->addWidget(label_, 1);
    row->addWidget(dismiss, 0, Qt::AlignTop);
    hide();
}

void NoticeBar::dismissError()
{
    if (property("error").toBool())
        hide();
}

QString NoticeBar::message() const
{
    return isHidden() ? QString() : label_->text();
}

void NoticeBar::showMessage(const QString& message, bool error)
{
    label_->setText(message);
    setProperty("error", error);
    style()->polish(this); // the style sheet does not notice a changed property by itself
    show();
    update();
}

} // namespace ridgeline::ui
