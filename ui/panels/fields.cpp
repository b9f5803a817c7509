#include "ui/panels/fields.h"

#include "ui/document/selection.h"

#include <QComboBox>
#include <QCoreApplication>
#include <QFormLayout>
#include <QKeyEvent>
#include <QPushButton>

namespace ridgeline::ui {
namespace {

/// The event filter that `limitFieldInput` installs.
class NumberFieldFilter : public QObject {
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        auto& field = *static_cast<QWidget*>(watched);
        if (event->type() == QEvent::Wheel && !field.hasFocus()) {
            event->ignore();
            return true;
        }
        if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyRelease)
            return false;
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (event->type() == QEvent::KeyRelease) {
            if (key.key() == Qt::Key_Return || key.key() == Qt::Key_Enter)
                field.clearFocus();
            return false;
        }
        // A text field would claim every key. Leave letters and brackets to the window's shortcuts, except those that
        // select, cut, copy or paste.
        const bool editsText = key.matches(QKeySequence::SelectAll) || key.matches(QKeySequence::Cut) ||
                               key.matches(QKeySequence::Copy) || key.matches(QKeySequence::Paste);
        return !editsText && key.key() >= Qt::Key_A && key.key() <= Qt::Key_BracketRight;
    }
};

void setUp(QAbstractSpinBox& box, const char* name, const QString& toolTip)
{
    box.setObjectName(name);
    box.setKeyboardTracking(false);
    box.setCorrectionMode(QAbstractSpinBox::CorrectToNearestValue);
    box.setToolTip(toolTip);
    limitFieldInput(box);
}

QLayout* sideBySide(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QHBoxLayout;
    for (QWidget* widget : widgets)
        row->addWidget(widget);
    return row;
}

} // namespace

Form::Form() : panel_(new QWidget), rows_(new QFormLayout(panel_))
{
    rows_->setContentsMargins({});
}

void Form::add(const QString& label, QWidget* field)
{
    rows_->addRow(label, field);
}

void Form::add(const QString& label, std::initializer_list<QWidget*> widgets)
{
    rows_->addRow(label, sideBySide(widgets));
}

void Form::add(std::initializer_list<QWidget*> widgets)
{
    rows_->addRow(sideBySide(widgets));
}

QWidget* Form::following(const Document& document, const Selection* selection, const std::function<void()>& show) const
{
    show();
    QObject::connect(&document, &Document::inputsChanged, panel_, show);
    if (selection != nullptr)
        QObject::connect(selection, &Selection::changed, panel_, show);
    return panel_;
}

void limitFieldInput(QWidget& field)
{
    field.setFocusPolicy(Qt::StrongFocus);
    field.installEventFilter(new NumberFieldFilter(&field));
}

void commitTyping(QWidget& window)
{
    if (QWidget* field = window.focusWidget(); field != nullptr && field->testAttribute(Qt::WA_InputMethodEnabled))
        field->clearFocus();
}

QSpinBox* wholeField(const char* name, int least, int most, const QString& toolTip)
{
    auto* box = new QSpinBox;
    box->setRange(least, most);
    setUp(*box, name, toolTip);
    return box;
}

QDoubleSpinBox* decimalField(const char* name, Limits limits, int decimals, double step, const QString& suffix,
                             const QString& toolTip)
{
    auto* box = new QDoubleSpinBox;
    box->setDecimals(decimals);
    box->setRange(limits.least, limits.most);
    box->setSingleStep(step);
    box->setSuffix(suffix);
    setUp(*box, name, toolTip);
    return box;
}

QDoubleSpinBox* extentField(const char* name)
{
    QDoubleSpinBox* field = decimalField(name, extentLimits, 0, 100, QCoreApplication::translate("fields", " m"),
                                         QCoreApplication::translate("fields", "From west to east, 250 m to 5000 km"));
    field->setGroupSeparatorShown(true);
    field->setStepType(QAbstractSpinBox::AdaptiveDecimalStepType);
    return field;
}

QComboBox* choiceField(const char* name, const QStringList& choices, const QString& toolTip,
                       const std::function<void(int)>& take)
{
    auto* box = new QComboBox;
    box->setObjectName(name);
    box->addItems(choices);
    box->setToolTip(toolTip);
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(6);
    QObject::connect(box, &QComboBox::activated, box, take);
    return box;
}

QPushButton* pushButton(const char* name, const QString& text, const QString& toolTip,
                        const std::function<void()>& perform)
{
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setToolTip(toolTip);
    button->setMinimumWidth(button->fontMetrics().horizontalAdvance(text) + 24);
    if (perform)
        QObject::connect(button, &QPushButton::clicked, button, perform);
    return button;
}

} // namespace ridgeline::ui
