#include "ui/file_commands.h"

#include "core/project/export.h"
#include "core/project/project_file.h"
#include "core/project/sample.h"
#include "ui/dialogs/export_dialog.h"
#include "ui/document/paths.h"
#include "ui/document/recent_files.h"

namespace ridgeline::ui {

FileCommands::FileCommands(Document& document, Synthesiser& synthesiser, QWidget& window)
    : document_(document), synthesiser_(synthesiser), window_(window), autosave_(document)
{
    connect(&worker_, &Worker::failed, this, &FileCommands::failed);
    connect(&autosave_, &Autosave::failed, this, &FileCommands::failed);
}

void FileCommands::newProject()
{
    afterSecuringWork([this] {
        const Project& last = document_.project();
        document_.reset(
            {.styles = {last.styles.size() == 1 ? last.styles.front() : builtInStyles().at(0)}, .layout = last.layout});
    });
}

void FileCommands::open()
{
    const auto file = askForFileToOpen(&window_, tr("Open Project"), tr("Ridgeline projects (*.ridge)"));
    if (!file.empty())
        openFile(file);
}

void FileCommands::openFile(const std::filesystem::path& file)
{
    afterSecuringWork([this, file] {
        worker_.start([file](const Worker::Context& job) { return readProject(file, job.progress); },
                      [this, file](Project project) {
                          replaceProject(std::move(project), {file});
                          rememberRecent(toText(file));
                      });
        emit started(tr("Opening…"));
    });
}

void FileCommands::openSample()
{
    afterSecuringWork([this] {
        worker_.start([](const Worker::Context&) { return sampleProject(); },
                      [this](Project project) { replaceProject(std::move(project), {}); });
        emit started(tr("Opening…"));
    });
}

void FileCommands::offerRecovery()
{
    const QString copy = Autosave::abandonedCopy();
    if (copy.isEmpty())
        return;
    const RecoveryChoice choice = askAboutRecovery(&window_, QFileInfo(copy).lastModified());
    if (choice == RecoveryChoice::Discard)
        QFile::remove(copy);
    if (choice != RecoveryChoice::Open)
        return;
    securedRevision_ = document_.version().revision;
    worker_.start([file = toPath(copy)](const Worker::Context& job) { return readProject(file, job.progress); },
                  [this, copy](Project project) {
                      replaceProject(std::move(project), {.unsaved = true});
                      autosave_.adopt(copy);
                  });
    emit started(tr("Opening…"));
}

void FileCommands::importHeightmap()
{
    const auto file = askForElevationFile(&window_, tr("Start from a Heightmap"));
    if (file.empty())
        return;
    afterSecuringWork([this, file] {
        const auto read = [file, style = document_.project().styles.front()](const Worker::Context& job) {
            return projectFromHeightmap(file, style, job.progress);
        };
        worker_.start(read, [this](const Project& project) {
            replaceProject(project, {});
            synthesiser_.tellNotes(project.styles.front());
        });
        emit started(tr("Reading the heightmap…"));
    });
}

void FileCommands::save()
{
    saveThen([] {});
}

void FileCommands::saveAs()
{
    write(askForProjectFile(), [] {});
}

void FileCommands::exportHeightmap()
{
    ExportDialog dialog(synthesiser_, &window_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const auto file = askForFileToWrite(&window_, tr("Export Heightmap"), dialog.kind(), tr("heightmap"));
    if (file.empty())
        return;
    if (!document_.currentTerrain()) {
        emit failed(tr("The terrain has changed in the meantime, so nothing was exported."));
        return;
    }
    const auto writeOut = [project = document_.project(), file](const Worker::Context& job) {
        return exportProject(project, file, job.progress);
    };
    worker_.start(writeOut, [this, file](const Exported& exported) {
        QString note = tr("Exported “%4”: heights from %1 to %2 m, on cells of %3 m.")
                           .arg(exported.heightmap.heights.min, 0, 'f', 2)
                           .arg(exported.heightmap.heights.max, 0, 'f', 2)
                           .arg(exported.heightmap.cellSize)
                           .arg(toText(file.filename()));
        if (!exported.companions.empty())
            note += ' ' + tr("Its colours are in “%1”.").arg(toText(exported.companions.front().filename()));
        if (exported.companions.size() > 1)
            note += ' ' + tr("The weights of its classes are beside them.");
        emit noted(note);
    });
    emit started(tr("Exporting…"));
}

void FileCommands::exportFile(const std::filesystem::path& file, const std::function<void()>& writeIt)
{
    const auto writeOut = [file, writeIt](const Worker::Context&) {
        writeIt();
        return toText(file.filename());
    };
    start(tr("Exporting…"), writeOut, [this](const QString& name) { emit noted(tr("Exported “%1”.").arg(name)); });
}

void FileCommands::afterSecuringWork(const std::function<void()>& proceed)
{
    const UnsavedChoice choice =
        document_.hasUnsavedWork() ? askAboutUnsavedWork(&window_, projectName()) : UnsavedChoice::Discard;
    securedRevision_ = document_.version().revision;
    if (choice == UnsavedChoice::Save)
        saveThen([this, proceed] { afterSecuringWork(proceed); }); // which asks again if more was drawn meanwhile
    else if (choice == UnsavedChoice::Discard)
        proceed();
}

void FileCommands::replaceProject(Project project, const ProjectSource& source)
{
    const auto replace = [this, project = std::move(project), source] { document_.reset(project, source); };
    if (document_.version().revision == securedRevision_)
        replace();
    else
        afterSecuringWork(replace); // more was drawn while the file was being read
}

QString FileCommands::projectName() const
{
    return document_.file().empty() ? tr("Untitled") : toText(document_.file().stem());
}

std::filesystem::path FileCommands::askForProjectFile()
{
    return askForFileToWrite(&window_, tr("Save Project"), {tr("Ridgeline projects (*.ridge)"), {"ridge"}},
                             projectName());
}

void FileCommands::saveThen(const std::function<void()>& proceed)
{
    write(document_.file().empty() ? askForProjectFile() : document_.file(), proceed);
}

void FileCommands::write(const std::filesystem::path& file, const std::function<void()>& proceed)
{
    if (file.empty())
        return;
    const auto writeOut = [project = document_.project(), version = document_.version(),
                           file](const Worker::Context& job) {
        writeProject(project, file, job.progress);
        return version;
    };
    worker_.start(writeOut, [this, file, proceed](Version version) {
        document_.markSaved(version, file);
        rememberRecent(toText(file));
        proceed();
    });
    emit started(tr("Saving…"));
}

} // namespace ridgeline::ui
