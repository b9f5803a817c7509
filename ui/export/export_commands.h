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

    void write(const Destination& destination);
    void writeIfFinished();

    Document& document_;
    Synthesiser& synthesiser_;
    FileCommands& files_;
    QWidget& window_;
    std::optional<Destination> last_;
    bool waiting_ = false;
};

} // namespace ridgeline::ui
