#include "ui/export/export_commands.h"

#include "core/grid/error.h"
#include "core/grid/phrase.h"
#include "core/project/export.h"
#include "ui/dialogs/prompts.h"
#include "ui/document/paths.h"
#include "ui/export/export_dialog.h"

namespace ridgeline::ui {
namespace {

QString summaryOf(const Exported& exported)
{
    QString summary = ExportCommands::tr("Exported “%1”").arg(toText(exported.tiles.front().filename()));
    if (const auto more = exported.tiles.size() + exported.companions.size() - 1; more > 0)
        summary += ExportCommands::tr(", and %1 more beside it").arg(more);
    QStringList figures;
    for (const EngineSetting& setting : exported.settings)
        figures << QString::fromStdString(phrase(setting.field) + ": " + setting.value);
    if (!exported.importers.empty())
        figures.prepend(ExportCommands::tr("“%1” imports it").arg(toText(exported.importers.front().filename())));
    if (figures.isEmpty())
        figures << ExportCommands::tr("Heights from %1 to %2 m, on cells of %3 m")
                       .arg(exported.heightmap.heights.min, 0, 'f', 2)
                       .arg(exported.heightmap.heights.max, 0, 'f', 2)
                       .arg(exported.heightmap.cellSize);
    return summary + ExportCommands::tr(". F6 exports it again.") + '\n' + figures.join("  ·  ");
}

} // namespace

ExportCommands::ExportCommands(Document& document, Synthesiser& synthesiser, FileCommands& files, QWidget& window)
    : document_(document), synthesiser_(synthesiser), files_(files), window_(window)
{
    connect(&synthesiser, &Synthesiser::stateChanged, this, &ExportCommands::writeIfFinished);
}

void ExportCommands::exportAs()
{
    waiting_ = false;
    ExportDialog dialog(document_, synthesiser_, &window_);
    if (dialog.exec() != QDialog::Accepted)
        return;
    const auto file = askForFileToWrite(&window_, tr("Export"), dialog.kind(),
                                        document_.file().empty() ? tr("heightmap") : files_.projectName());
    if (file.empty())
        return;
    write({document_.version().project, file, dialog.options()}, file);
}

void ExportCommands::exportAgain()
{
    if (!last_ || last_->project != document_.version().project)
        return exportAs();
    synthesiser_.resume();
    waiting_ = true;
    emit files_.noted(tr("Exporting as soon as the terrain is finished…"));
    writeIfFinished();
}

void ExportCommands::writeIfFinished()
{
    const Synthesiser::State state = synthesiser_.state();
    if (!waiting_ || state == Synthesiser::State::Working || state == Synthesiser::State::TryingStyle)
        return;
    waiting_ = false;
    if (last_->project == document_.version().project && document_.currentTerrain())
        write(Destination(*last_));
    else
        emit files_.failed(tr("The terrain was not finished, so nothing was exported."));
}

void ExportCommands::write(const Destination& destination, const std::filesystem::path& agreed)
{
    std::vector<std::filesystem::path> files;
    try {
        files = filesOfExport(exportOutlineOf(document_.project()), destination.file, destination.options);
        document_.inputFiles().checkExport(files, destination.file);
    } catch (const Error& error) {
        emit files_.failed(QString::fromUtf8(error.what()));
        return;
    }
    std::erase(files, agreed);
    if (!mayReplace(std::move(files)))
        return;
    if (!document_.currentTerrain()) {
        emit files_.failed(tr("The terrain has changed in the meantime, so nothing was exported."));
        return;
    }
    last_ = destination;
    ExportOptions options = destination.options;
    options.spared = document_.inputFiles().files();
    const auto work = [project = document_.project(), file = destination.file, options](const Worker::Context& job) {
        return exportProject(project, file, options, job.progress);
    };
    files_.start(tr("Exporting…"), work, [this](const Exported& exported) {
        for (const auto* list : {&exported.tiles, &exported.companions})
            for (const std::filesystem::path& file : *list)
                written_[file] = stampOf(file);
        emit files_.noted(summaryOf(exported));
    });
}

ExportCommands::FileStamp ExportCommands::stampOf(const std::filesystem::path& file)
{
    std::error_code missing;
    return {std::filesystem::last_write_time(file, missing), std::filesystem::file_size(file, missing)};
}

bool ExportCommands::mayReplace(std::vector<std::filesystem::path> files)
{
    std::erase_if(files, [&](const std::filesystem::path& file) {
        const auto own = written_.find(file);
        std::error_code unreadable;
        return !std::filesystem::exists(file, unreadable) || (own != written_.end() && own->second == stampOf(file));
    });
    if (files.empty())
        return true;
    constexpr std::size_t mostNamed = 6;
    QStringList names;
    for (const std::filesystem::path& file : std::span(files).first(std::min(files.size(), mostNamed)))
        names << toText(file.filename());
    if (files.size() > mostNamed)
        names << tr("and %1 more").arg(files.size() - mostNamed);
    return confirm(&window_, tr("The export would replace these files, which it did not write. Replace them?") +
                                 "\n\n" + names.join('\n'));
}

} // namespace ridgeline::ui
