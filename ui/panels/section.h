#pragma once

#include <QWidget>

class QToolButton;

namespace ridgeline::ui {

/// A heading that folds its panel away. Whether it is open is remembered under its name from one run to the next.
class Section : public QWidget {
    Q_OBJECT

public:
    enum class Rank { Main, Minor };

    Section(const char* name, const QString& title, QWidget* panel, bool openAtFirst, Rank rank = Rank::Main);

    [[nodiscard]] bool isOpen() const;
    void setOpen(bool open);

private:
    QToolButton* heading_;
};

} // namespace ridgeline::ui
