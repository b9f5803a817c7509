#pragma once

#include "core/synthesis/design.h"

#include <QDoubleSpinBox>

#include <functional>

class QComboBox;
class QFormLayout;
class QPushButton;

// The controls that the panels share.
namespace ridgeline::ui {

class Document;
class Selection;

/// A panel that is being put together, a row at a time. Whoever takes the panel owns it.
class Form {
public:
    Form();

    void add(const QString& label, QWidget* field);
    void add(const QString& label, std::initializer_list<QWidget*> widgets);
    void add(std::initializer_list<QWidget*> widgets);
    [[nodiscard]] QWidget* panel() const { return panel_; }
    /// Returns the panel, after calling `show` to refresh it and connecting `show` to every edit and change of
    /// selection.
    [[nodiscard]] QWidget* following(const Document& document, const Selection* selection,
                                     const std::function<void()>& show) const;

private:
    QWidget* panel_;
    QFormLayout* rows_;
};

/// Stops a number field from capturing input that is meant for the window. Enter gives up the focus, so that Space pans
/// the map again; undo and letter shortcuts still reach the window; and the wheel scrolls the panel unless the field
/// has the focus.
void limitFieldInput(QWidget& field);

/// Commits text that has been typed in a window's focused field but not yet confirmed, as leaving the field would.
void commitTyping(QWidget& window);

/// An integer spin box that signals only when a number is complete, so that typing 2048 does not ask for 204 on the
/// way.
[[nodiscard]] QSpinBox* wholeField(const char* name, int least, int most, const QString& toolTip);
[[nodiscard]] QDoubleSpinBox* decimalField(const char* name, Limits limits, int decimals, double step,
                                           const QString& suffix, const QString& toolTip);

/// A field for the width of the land, in metres.
[[nodiscard]] QDoubleSpinBox* extentField(const char* name);

/// A list of choices, which calls `take` with the index of one that the artist picks.
[[nodiscard]] QComboBox* choiceField(const char* name, const QStringList& choices, const QString& toolTip,
                                     const std::function<void(int)>& take);

/// Sets a spin box without emitting signals. A focused box that already has the value is left alone, so that what is
/// being typed survives.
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
