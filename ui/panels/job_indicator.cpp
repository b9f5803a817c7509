#include "ui/panels/job_indicator.h"

#include "ui/appearance/theme.h"

#include <QHBoxLayout>
#include <QLabel>
#include <QProgressBar>
#include <QToolButton>

namespace ridgeline::ui {

JobIndicator::JobIndicator(QWidget* parent)
    : QWidget(parent), label_(plainLabel()), bar_(new QProgressBar), cancel_(new QToolButton)
{
    label_->setWordWrap(false);
    bar_->setTextVisible(false);
    bar_->setFixedWidth(130);
    cancel_->setIcon(icon("close"));
    cancel_->setIconSize({14, 14});
    cancel_->setToolTip(tr("Cancel"));
    connect(cancel_, &QToolButton::clicked, this, &JobIndicator::cancelRequested);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 0, 6, 0);
    row->addStrut(cancel_->sizeHint().height()); // the status bar keeps its height when the button goes
    row->addWidget(label_);
    row->addWidget(bar_);
    row->addWidget(cancel_);
    showIdle({});
}

void JobIndicator::showWorking(const QString& text)
{
    present(text, true);
}

void JobIndicator::showIdle(const QString& text)
{
    present(text, false);
}

void JobIndicator::setPercent(int percent)
{
    bar_->setValue(percent);
}

void JobIndicator::present(const QString& text, bool working)
{
    label_->setText(text);
    bar_->setVisible(working);
    cancel_->setVisible(working);
}

} // namespace ridgeline::ui
