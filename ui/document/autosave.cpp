#include "ui/document/autosave.h"

#include "ui/document/paths.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace ridgeline::ui {
namespace {

QDir recoveryFolder()
{
    QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    folder.mkpath(".");
    return folder;
}

QString lockFor(const QString& copy)
{
    return copy + ".lock";
}

bool take(QLockFile& lock)
{
    lock.setStaleLockTime(0); // only the death of its process frees a lock, however old
    return lock.tryLock(0);
}

} // namespace

Autosave::Autosave(Document& document, std::shared_ptr<ProjectWriter> writer)
    : document_(document), writer_(std::move(writer)),
      file_(recoveryFolder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".ridge")), lock_(lockFor(file_))
{
    take(lock_);
    timer_.setSingleShot(true);
    setDelay(std::chrono::seconds(15));
    connect(&timer_, &QTimer::timeout, this, &Autosave::write);
    connect(&document, &Document::savingChanged, this, &Autosave::followDocument);
    connect(&worker_, &Worker::failed, this,
            [this](const QString& cause) { emit failed(tr("Autosave failed. %1").arg(cause)); });
}

Autosave::~Autosave()
{
    worker_.windUp([this] { QFile::remove(file_); });
}

QString Autosave::abandonedCopy()
{
    // A crash with nothing unsaved leaves only its lock, which taking and releasing removes.
    for (const QFileInfo& file : recoveryFolder().entryInfoList({lockFor("*")}, QDir::Files)) {
        QLockFile lock(file.filePath());
        take(lock);
    }
    for (const QFileInfo& copy : recoveryFolder().entryInfoList({"*.ridge"}, QDir::Files, QDir::Time))
        if (QLockFile lock(lockFor(copy.filePath())); take(lock))
            return copy.filePath();
    return {};
}

void Autosave::adopt(const QString& copy)
{
    worker_.windUp([&] {
        QFile::remove(file_);
        QFile::rename(copy, file_);
    });
}

void Autosave::followDocument()
{
    if (!document_.hasUnsavedWork()) {
        timer_.stop();
        worker_.start([file = file_](const Worker::Context&) { return QFile::remove(file); }, [](bool) {});
    } else if (!timer_.isActive()) {
        timer_.start();
    }
}

void Autosave::write()
{
    const auto copy = [content = document_.copy(), file = toPath(file_), writer = writer_](const Worker::Context& job) {
        writer->write(content.project(), file, job.progress);
        return true;
    };
    worker_.start(copy, [](bool) {});
}

} // namespace ridgeline::ui
