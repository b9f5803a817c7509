#pragma once

#include "ui/files/file_commands.h"

namespace ridgeline::ui {

class Viewport;

/// File > Save Picture: renders the 3D view at any size, on the file commands' worker.
class PictureCommand : public QObject {
    Q_OBJECT

public:
    PictureCommand(Document& document, Viewport& viewport, FileCommands& files, QWidget& window);

    /// Asks for a size and a file.
    void savePicture();

private:
    [[nodiscard]] std::optional<QSize> askForSize();

    Document& document_;
    Viewport& viewport_;
    FileCommands& files_;
    QWidget& window_;
    QSize size_{1920, 1080};
};

} // namespace ridgeline::ui
