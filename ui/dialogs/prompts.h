#pragma once

#include <QDateTime>
#include <QStringList>

#include <filesystem>

class QWidget;

namespace ridgeline::ui {

// Each file dialog starts in the folder of the last one, and returns an empty path if it is cancelled.

[[nodiscard]] std::filesystem::path askForFileToOpen(QWidget* parent, const QString& title, const QString& filter);
[[nodiscard]] std::filesystem::path askForElevationFile(QWidget* parent, const QString& title);
[[nodiscard]] std::filesystem::path askForPicture(QWidget* parent, const QString& title);

struct FileKind {
    QString filter;
    QStringList extensions; ///< without their dots; the first is added to a name that has none of them
};

/// Asks for a file to save to, and for confirmation if that file exists.
[[nodiscard]] std::filesystem::path askForFileToWrite(QWidget* parent, const QString& title, const FileKind& kind,
                                                      const QString& suggestedStem);

enum class UnsavedChoice { Save, Discard, Cancel };

[[nodiscard]] UnsavedChoice askAboutUnsavedWork(QWidget* parent, const QString& projectName);

enum class RecoveryChoice { Open, Discard, Later };

[[nodiscard]] RecoveryChoice askAboutRecovery(QWidget* parent, const QDateTime& lastEdit);

/// A yes or no question in plain text. No is the default.
[[nodiscard]] bool confirm(QWidget* parent, const QString& question);

} // namespace ridgeline::ui
