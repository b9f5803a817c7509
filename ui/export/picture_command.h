#pragma once

#include "core/project/relief_map.h"
#include "ui/files/file_commands.h"

namespace ridgeline::ui {

class Viewport;

/// File > Save Picture and Save Relief Map: draws the 3D view or a map at any size, on the file commands' worker.
class PictureCommand : public QObject {
    Q_OBJECT

public:
    PictureCommand(Document& document, Viewport& viewport, FileCommands& files, QWidget& window);

    /// Asks for a size and a file.
    void savePicture();
    /// Asks for a size, contour lines and a file.
    void saveReliefMap();

private:
    [[nodiscard]] std::optional<QSize> askForSize();
    /// @returns whether the artist went ahead
    [[nodiscard]] bool askAboutMap();

    Document& document_;
    Viewport& viewport_;
    FileCommands& files_;
    QWidget& window_;
    QSize size_{1920, 1080};
    ReliefMapOptions map_;
};

} // namespace ridgeline::ui
