#pragma once

#include "ui/document/autosave.h"
#include "ui/document/synthesiser.h"

class QWidget;

namespace ridgeline::ui {

/// What is done with projects. Each command asks its questions, then reads or writes on a worker.
/// Start none while the worker is busy: it would cancel the one that is running.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, Synthesiser& synthesiser, QWidget& window);

    void newProject();
    void open();
    void openSample();
    void save();
    void saveAs();
    void importMap();
    void importHeightmap();
    void importPlace();

    void openFile(const std::filesystem::path& file);
    /// If a crash left unsaved work, asks what to do with it.
    void offerRecovery();

    /// Calls `proceed` once the project is saved or given up: at once, later, or never if the artist cancels.
    void afterSecuringWork(const std::function<void()>& proceed);

    /// Starts a job on the worker for another command, or says that it is busy. `done` is not called if another project
    /// has been opened by then.
    template <class Work, class Done>
    void start(const QString& activity, Work work, Done done)
    {
        if (worker_.busy()) {
            emit failed(tr("Another file is still being read or written. Try again when that is done."));
            return;
        }
        worker_.start(std::move(work),
                      [this, done = std::move(done), project = document_.version().project](auto result) {
                          if (project == document_.version().project)
                              done(std::move(result));
                      });
        emit started(activity);
    }
    /// Starts a job that writes a file, unless that is an input of the project in another role.
    void exportFile(const std::filesystem::path& file, FileRole role, const std::function<void()>& writeIt);

    [[nodiscard]] QString projectName() const;
    [[nodiscard]] Worker& worker() { return worker_; }
    [[nodiscard]] Autosave& autosave() { return autosave_; }

signals:
    void started(const QString& activity);
    void noted(const QString& message);
    void failed(const QString& message);

private:
    [[nodiscard]] std::filesystem::path askForProjectFile();
    /// Starts a project of these dimensions in the present style, and lets `fill` add to it.
    void startAfresh(const Dimensions& dimensions, const std::function<void(Project&)>& fill);
    void startFrom(const Style& ground);
    void saveThen(const std::function<void()>& proceed);
    void write(const std::filesystem::path& file, const std::function<void()>& proceed);
    /// Asks first if more has been drawn meanwhile. `then` is called only if the project is replaced.
    void replaceProject(Project project, const ProjectSource& source, const std::function<void()>& then = {});

    Document& document_;
    Synthesiser& synthesiser_;
    QWidget& window_;
    int securedRevision_ = 0; ///< the last that was saved or given up, for another project to take its place
    std::shared_ptr<ProjectWriter> writer_ = std::make_shared<ProjectWriter>();
    Autosave autosave_;
    Worker worker_;
};

} // namespace ridgeline::ui
