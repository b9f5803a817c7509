#include "ui/dialogs/prompts.h"

#include "core/io/read_elevation.h"
#include "ui/document/paths.h"

#include <QCoreApplication>
#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace ridgeline::ui {
namespace {

using Path = std::filesystem::path; // spelt out in a signature, lupdate would mistake it for a tr() context

struct Prompts {
    Q_DECLARE_TR_FUNCTIONS(Prompts)
};

constexpr auto folderSetting = "lastFolder";

QString lastFolder()
{
    return QSettings().value(folderSetting, QDir::homePath()).toString();
}

QString choose(QFileDialog& dialog)
{
    if (dialog.exec() != QDialog::Accepted)
        return {};
    QString file = dialog.selectedFiles().value(0);
    QSettings().setValue(folderSetting, QFileInfo(file).absolutePath());
    return file;
}

int ask(QWidget* parent, const QString& question, QMessageBox::StandardButtons answers,
        QMessageBox::StandardButton usual)
{
    QMessageBox box(QMessageBox::NoIcon, Prompts::tr("Ridgeline"), {}, answers, parent);
    box.setTextFormat(Qt::PlainText);
    box.setText(question);
    box.setDefaultButton(usual);
    return box.exec();
}

} // namespace

Path askForFileToOpen(QWidget* parent, const QString& title, const QString& filter)
{
    QFileDialog dialog(parent, title, lastFolder(), filter + ";;" + Prompts::tr("All files (*)"));
    dialog.setFileMode(QFileDialog::ExistingFile);
    return toPath(choose(dialog));
}

Path askForElevationFile(QWidget* parent, const QString& title)
{
    QStringList patterns;
    for (const std::string_view extension : elevationExtensions)
        patterns << '*' + QString::fromStdString(std::string(extension));
    return askForFileToOpen(parent, title, Prompts::tr("Elevation files (%1)").arg(patterns.join(' ')));
}

Path askForPicture(QWidget* parent, const QString& title)
{
    return askForFileToOpen(parent, title,
                            Prompts::tr("Images (%1)").arg("*.png *.jpg *.jpeg *.tif *.tiff *.bmp *.webp *.svg"));
}

Path askForFileToWrite(QWidget* parent, const QString& title, const FileKind& kind, const QString& suggestedStem)
{
    const QString& extension = kind.extensions.front();
    QFileDialog dialog(parent, title, lastFolder(), kind.filter);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setOption(QFileDialog::DontConfirmOverwrite); // Qt would ask before the extension is added, and in rich text
    dialog.selectFile(suggestedStem + '.' + extension);
    for (QString file = choose(dialog); !file.isEmpty(); file = choose(dialog)) {
        if (!kind.extensions.contains(QFileInfo(file).suffix(), Qt::CaseInsensitive))
            file += '.' + extension;
        const QFileInfo target(file);
        if (!target.exists() || confirm(parent, Prompts::tr("“%1” exists. Replace it?").arg(target.fileName())))
            return toPath(file);
    }
    return {};
}

UnsavedChoice askAboutUnsavedWork(QWidget* parent, const QString& projectName)
{
    const int answer = ask(parent, Prompts::tr("Save the changes to “%1”?").arg(projectName),
                           QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    if (answer == QMessageBox::Save)
        return UnsavedChoice::Save;
    return answer == QMessageBox::Discard ? UnsavedChoice::Discard : UnsavedChoice::Cancel;
}

RecoveryChoice askAboutRecovery(QWidget* parent, const QDateTime& lastEdit)
{
    const QString question = Prompts::tr("Ridgeline stopped with unsaved work, last changed on %1. Open it?")
                                 .arg(QLocale().toString(lastEdit, QLocale::ShortFormat));
    const int answer =
        ask(parent, question, QMessageBox::Open | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Open);
    if (answer == QMessageBox::Open)
        return RecoveryChoice::Open;
    return answer == QMessageBox::Discard ? RecoveryChoice::Discard : RecoveryChoice::Later;
}

bool confirm(QWidget* parent, const QString& question)
{
    return ask(parent, question, QMessageBox::Yes | QMessageBox::No, QMessageBox::No) == QMessageBox::Yes;
}

} // namespace ridgeline::ui
