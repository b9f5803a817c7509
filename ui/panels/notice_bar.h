#pragma once

#include <QFrame>

class QLabel;

namespace ridgeline::ui {

/// A strip for messages, which never interrupts the work. Messages are plain text.
class NoticeBar : public QFrame {
    Q_OBJECT

public:
    explicit NoticeBar(QWidget* parent = nullptr);

    void showNote(const QString& message) { showMessage(message, false); }
    void showError(const QString& message) { showMessage(message, true); }

    /// Hides the bar if it shows an error. A note stays, since it may hold figures that are still wanted.
    void dismissError();

    /// Empty once dismissed.
    [[nodiscard]] QString message() const;

private:
    void showMessage(const QString& message, bool error);

    QLabel* label_;
};

} // namespace ridgeline::ui
