#pragma once

#include "core/project/project_writer.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

#include <QLockFile>
#include <QTimer>

namespace ridgeline::ui {

/// Keeps a copy of unsaved work where the next start can find it. The copy goes when the work is saved or given up,
/// so one that no running editor holds was left by a crash.
class Autosave : public QObject {
    Q_OBJECT

public:
    /// The writer is the one that saves too, so that neither compresses again what the other has.
    Autosave(Document& document, std::shared_ptr<ProjectWriter> writer);
    ~Autosave() override;

    /// The longest that an edit waits to be copied.
    void setDelay(std::chrono::milliseconds delay) { timer_.setInterval(delay); }

    /// The newest copy that a crash left, or nothing.
    [[nodiscard]] static QString abandonedCopy();
    /// Makes that copy this editor's own, once its work is in the document.
    void adopt(const QString& copy);

    [[nodiscard]] const QString& file() const { return file_; }

signals:
    void failed(const QString& message);

private:
    void followDocument();
    void write();

    Document& document_;
    std::shared_ptr<ProjectWriter> writer_;
    QString file_;
    QLockFile lock_;
    QTimer timer_;
    Worker worker_;
};

} // namespace ridgeline::ui
