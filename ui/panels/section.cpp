#include "ui/panels/section.h"

#include "ui/appearance/theme.h"

#include <QSettings>
#include <QToolButton>
#include <QVBoxLayout>

namespace ridgeline::ui {

Section::Section(const char* name, const QString& title, QWidget* panel, bool openAtFirst, Rank rank)
    : heading_(new QToolButton)
{
    setObjectName(name);
    heading_->setText(title);
    heading_->setProperty("section", rank == Rank::Main ? "main" : "minor");
    heading_->setCheckable(true);
    heading_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    heading_->setIconSize({12, 12});
    heading_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(heading_);
    column->addWidget(panel);

    const QString setting = QString("sections/") + name;
    const auto unfold = [this, panel](bool open) {
        heading_->setIcon(icon(open ? "unfolded" : "folded"));
        panel->setVisible(open);
    };
    heading_->setChecked(QSettings().value(setting, openAtFirst).toBool());
    unfold(isOpen());
    connect(heading_, &QToolButton::toggled, this, unfold);
    // Only the artist's own choice is remembered, not that of a tool which opened it.
    connect(heading_, &QToolButton::clicked, this, [setting](bool open) { QSettings().setValue(setting, open); });
}

bool Section::isOpen() const
{
    return heading_->isChecked();
}

void Section::setOpen(bool open)
{
    heading_->setChecked(open);
}

} // namespace ridgeline::ui
