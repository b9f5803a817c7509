#include "ui/files/file_commands.h"

#include "core/project/from_map.h"
#include "core/project/library/sample.h"
#include "core/project/project_file.h"
#include "ui/dialogs/new_project_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/document/paths.h"
#include "ui/document/recent_files.h"
#include "ui/files/map_dialog.h"
#include "ui/library/import_dialog.h"
#include "ui/library/place_dialog.h"

namespace ridgeline::ui {

FileCommands::FileCommands(Document& document, Synthesiser& synthesiser, QWidget& window)
    : document_(document), synthesiser_(synthesiser), window_(window), autosave_(document, writer_)
{
    connect(&worker_, &Worker::failed, this, &FileCommands::failed);
    connect(&autosave_, &Autosave::failed, this, &FileCommands::failed);
}

void FileCommands::newProject()
{
    NewProjectDialog dialog(&window_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    afterSecuringWork([this, dimensions = dialog.dimensions()] { startAfresh(dimensions, [](Project&) {}); });
}

void FileCommands::importMap()
{
    const auto file = askForPicture(&window_, tr("Start from a Drawn Map"));
    if (file.empty())
        return;
    MapDialog map(file, &window_);
    if (map.exec() != QDialog::Accepted)
        return;
    NewProjectDialog size(&window_, map.picture().size());
    if (size.exec() != QDialog::Accepted)
        return;
    afterSecuringWork([this, file, dimensions = size.dimensions(), picture = map.picture(), layers = map.layers()] {
        startAfresh(dimensions, [&](Project& project) {
            project.layout.shorePlay = shorePlayOfMaps;
            takeMap(project, picture, layers);
        });
        document_.inputFiles().add(file);
    });
}

void FileCommands::startAfresh(const Dimensions& dimensions, const std::function<void(Project&)>& fill)
{
    const Project& last = document_.project();
    const Style style = last.styles.front();
    Project project = ridgeline::newProject(style, dimensions);
    project.layout.engine = last.layout.engine;
    fill(project);
    const bool hasWork = project.sketch != nullptr;
    document_.reset(std::move(project), {.unsaved = hasWork});
    document_.inputFiles().add(style.file.is_absolute() ? style.file : std::filesystem::path());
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
                      // The copy stays where it is until its work is in the document, since the artist may yet cancel.
                      replaceProject(std::move(project), {.unsaved = true}, [this, copy] { autosave_.adopt(copy); });
                  });
    emit started(tr("Opening…"));
}

void FileCommands::importHeightmap()
{
    if (const auto ground = askForGround(&window_, tr("Start from a Heightmap"), ImportDialog::Purpose::Base))
        startFrom(*ground);
}

void FileCommands::importPlace()
{
    if (const auto ground = askForPlace(&window_, PlaceDialog::Purpose::Base))
        startFrom(*ground);
}

void FileCommands::startFrom(const Style& ground)
{
    afterSecuringWork([this, ground] {
        const auto read = [ground, style = document_.project().styles.front()](const Worker::Context& job) {
            return projectFromHeightmap(ground, style, job.progress);
        };
        worker_.start(read, [this, file = ground.file](const Project& project) {
            replaceProject(project, {}, [this, file] {
                document_.inputFiles().add(file, FileRole::Heightmap);
                synthesiser_.tellNotes(document_.project().styles.front());
            });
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

void FileCommands::exportFile(const std::filesystem::path& file, FileRole role, const std::function<void()>& writeIt)
{
    const auto writeOut = [=, inputs = document_.inputFiles()](const Worker::Context&) {
        inputs.check(file, role);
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

void FileCommands::replaceProject(Project project, const ProjectSource& source, const std::function<void()>& then)
{
    const auto replace = [this, project = std::move(project), source, then] {
        document_.reset(project, source);
        if (then)
            then();
    };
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
    const auto writeOut = [content = document_.copy(), version = document_.version(), inputs = document_.inputFiles(),
                           file, writer = writer_](const Worker::Context& job) {
        inputs.check(file, FileRole::Project);
        writer->write(content.project(), file, job.progress);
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
