#pragma once

#include "core/io/export_options.h"
#include "ui/files/file_commands.h"

namespace ridgeline::ui {

/// Exports the terrain, on the file commands' worker and through their signals.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Document& document, Synthesiser& synthesiser, FileCommands& files, QWidget& window);

    void exportAs();
    /// Repeats this project's last export as soon as the terrain is finished. If there was none, it asks.
    void exportAgain();

private:
    struct Destination {
        int project = 0; ///< its `Version::project`
        std::filesystem::path file;
        ExportOptions options;
    };

    /// What tells whether a file has been changed since.
    using FileStamp = std::pair<std::filesystem::file_time_type, std::uintmax_t>;
    [[nodiscard]] static FileStamp stampOf(const std::filesystem::path& file);

    /// `agreed` is a file that the artist has just agreed to replace, or empty.
    void write(const Destination& destination, const std::filesystem::path& agreed = {});
    /// Asks about those of the files that exist and are not as an export from this window left them.
    [[nodiscard]] bool mayReplace(std::vector<std::filesystem::path> files);
    void writeIfFinished();

    Document& document_;
    Synthesiser& synthesiser_;
    FileCommands& files_;
    QWidget& window_;
    std::optional<Destination> last_;
    std::map<std::filesystem::path, FileStamp> written_;
    bool waiting_ = false;
};

} // namespace ridgeline::ui
