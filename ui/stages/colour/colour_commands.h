#pragma once

#include "core/project/colour_stage.h"
#include "ui/files/file_commands.h"

namespace ridgeline::ui {

/// Brings photographs and labels into the open project, and writes labels out. It works on the file commands' worker
/// and speaks through their signals. All but the first two need the project to have a photograph.
class ColourCommands : public QObject {
    Q_OBJECT

public:
    ColourCommands(Document& document, FileCommands& files, QWidget& window);

    void askForPhotograph();
    /// Asks which bands to use, if it has more than a picture's and none are given.
    void usePhotograph(const std::filesystem::path& nameOrFile, std::optional<Bands> bands = {});

    void askForHeights();
    /// Replaces the photograph's classes with so many that are found in it.
    void findClasses(int count);
    void removeClass(int index);
    void importPhotographLabels();
    void importTerrainLabels();
    void exportPhotographLabels();
    void exportTerrainLabels();

private:
    void take(const QString& editName, const Segmented& source);
    void exportLabels(const QString& stem, FileRole role, const std::function<Classes()>& classes);

    Document& document_;
    FileCommands& files_;
    QWidget& window_;
    /// Where the photograph that was last read lies on the Earth, which a project does not keep.
    struct {
        std::string title;
        std::optional<Georeference> place;
    } lastRead_;
};

} // namespace ridgeline::ui
