#pragma once

#include "core/synthesis/design.h"

#include <QDoubleSpinBox>

#include <functional>

class QFormLayout;
class QPushButton;

// The controls that the panels share.
namespace ridgeline::ui {

/// A panel that is being put together, a row at a time. Whoever takes the panel owns it.
class Form {
public:
    Form();

    void add(const QString& label, QWidget* field);
    void add(const QString& label, std::initializer_list<QWidget*> widgets);
    void add(std::initializer_list<QWidget*> widgets);
    [[nodiscard]] QWidget* panel() const { return panel_; }

private:
    QWidget* panel_;
    QFormLayout* rows_;
};

/// Makes a field of digits a good neighbour: Enter gives up the focus, so that Space pans the map again; undo and the
/// letters stay the window's; and the wheel scrolls the panel unless the field has the focus.
void tameField(QWidget& field);

/// Takes what has been typed in a window's field but not yet confirmed, as leaving the field would.
void commitTyping(QWidget& window);

/// A box that speaks only when a number is complete, so that typing 2048 does not ask for 204 on the way.
[[nodiscard]] QSpinBox* wholeField(const char* name, int least, int most, const QString& toolTip);
[[nodiscard]] QDoubleSpinBox* decimalField(const char* name, Limits limits, int decimals, double step,
                                           const QString& suffix, const QString& toolTip);

/// Sets a box without its speaking, unless that would wipe out what is being typed.
template <class Box, class Value>
void showValue(Box& box, Value value)
{
    const QSignalBlocker quiet(box);
    if (!box.hasFocus() || box.value() != value)
        box.setValue(value);
}

[[nodiscard]] QPushButton* pushButton(const char* name, const QString& text, const QString& toolTip,
                                      const std::function<void()>& perform = {});

} // namespace ridgeline::ui
