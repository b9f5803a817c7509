#include "ui/dialogs/trace_dialog.h"

#include "ui/appearance/theme.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QVBoxLayout>

namespace ridgeline::ui {

TraceDialog::TraceDialog(const QString& fileName, QWidget* parent)
    : QDialog(parent), ridges_(new QCheckBox(tr("&Ridges"))), valleys_(new QCheckBox(tr("&Valleys"))),
      invert_(new QCheckBox(tr("&Invert, so that a canyon becomes a range")))
{
    setWindowTitle(tr("Sketch from Elevation File"));
    ridges_->setObjectName("ridges");
    valleys_->setObjectName("valleys");
    invert_->setObjectName("invert");
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* trace = buttons->addButton(tr("Trace"), QDialogButtonBox::AcceptRole);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    for (QCheckBox* kind : {ridges_, valleys_}) {
        kind->setChecked(true);
        connect(kind, &QCheckBox::toggled, this,
                [this, trace] { trace->setEnabled(ridges_->isChecked() || valleys_->isChecked()); });
    }

    auto* column = new QVBoxLayout(this);
    column->setSpacing(10);
    column->addWidget(plainLabel(tr("Replace the sketch with the main lines of “%1”.").arg(fileName)));
    column->addWidget(ridges_);
    column->addWidget(valleys_);
    column->addWidget(invert_);
    column->addWidget(buttons);
}

TraceOptions TraceDialog::options() const
{
    return {.ridges = ridges_->isChecked(), .valleys = valleys_->isChecked(), .invert = invert_->isChecked()};
}

} // namespace ridgeline::ui
