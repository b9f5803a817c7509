#include "ui/window/tool_palette.h"

#include <QAction>
#include <QBoxLayout>
#include <QToolButton>

namespace ridgeline::ui {
namespace {

QVBoxLayout* tightColumnIn(QWidget* widget)
{
    auto* column = new QVBoxLayout(widget);
    column->setContentsMargins({});
    column->setSpacing(1);
    return column;
}

QToolButton* paletteButtonIn(QLayout& column)
{
    auto* button = new QToolButton;
    button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    button->setFocusPolicy(Qt::NoFocus);
    column.addWidget(button);
    return button;
}

} // namespace

ToolPalette::ToolPalette()
{
    tightColumnIn(this);
}

void ToolPalette::addGroup(const char* name, const QString& title, const QList<QAction*>& actions)
{
    const std::size_t index = groups_.size();
    const Group& group = groups_.emplace_back(Group{paletteButtonIn(*layout()), new QWidget, actions.front()});
    group.heading->setObjectName(name);
    group.heading->setProperty("activity", true);
    group.heading->setText(title);
    group.heading->setCheckable(true);
    connect(group.heading, &QToolButton::clicked, this, [this, index] {
        groups_[index].lastUsed->trigger();
        unfold(index);
    });
    layout()->addWidget(group.buttons);
    QVBoxLayout* column = tightColumnIn(group.buttons);
    for (QAction* action : actions) {
        if (!action->icon().isNull()) {
            QToolButton* button = paletteButtonIn(*column);
            button->setDefaultAction(action);
            button->setIconSize({20, 20});
            button->setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        }
        connect(action, &QAction::toggled, this, [this, index, action](bool inHand) {
            if (inHand) {
                groups_[index].lastUsed = action;
                unfold(index);
            }
        });
    }
    // The bar is as wide as its widest button, so that it does not shift the window when another group unfolds.
    setMinimumWidth(std::max({minimumWidth(), group.heading->sizeHint().width(), group.buttons->sizeHint().width()}));
    unfold(0);
}

void ToolPalette::unfold(std::size_t index)
{
    for (std::size_t other = 0; other < groups_.size(); ++other) {
        groups_[other].heading->setChecked(other == index);
        groups_[other].buttons->setVisible(other == index);
    }
}

} // namespace ridgeline::ui
