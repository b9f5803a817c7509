#pragma once

#include "core/drawings/drawn_map.h"
#include "core/io/drawing_file.h"
#include "ui/document/worker.h"

#include <QDialog>

class QButtonGroup;
class QCheckBox;
class QComboBox;
class QLabel;

namespace ridgeline::ui {

class ClickablePicture;
class JobIndicator;

/// Shows how a drawn map was read, for the artist to correct by clicking on its colours and marks.
class MapDialog : public QDialog {
    Q_OBJECT

public:
    MapDialog(std::filesystem::path file, QWidget* parent);

    // These are valid once it has been accepted.
    [[nodiscard]] const Grid<Rgb>& picture() const { return shown_.reference; }
    [[nodiscard]] const MapLayers& layers() const { return shown_.layers; }

private:
    /// A reading with the corrections so far. What does not depend on them is kept for the next.
    struct Result {
        std::shared_ptr<const DrawingFile> drawing;
        std::shared_ptr<const MapReading> reading; ///< as it was before any correction
        MapLayers layers;
        Grid<Rgb> reference; ///< the picture, no larger than a project keeps it
        QImage original;
        QImage overlay;
    };

    [[nodiscard]] QLayout* makeControls();
    void read();
    void showResult();

    std::filesystem::path file_;
    std::optional<MapStyle> style_; ///< unset until the artist chooses
    std::vector<MapCorrection> corrections_;
    Result shown_;
    QString failure_;
    ClickablePicture* view_;
    QComboBox* styles_ = nullptr;
    QButtonGroup* meanings_;
    QCheckBox* wholeColour_;
    QCheckBox* original_;
    QPushButton* undo_ = nullptr;
    QPushButton* take_ = nullptr;
    QLabel* report_;
    JobIndicator* indicator_;
    Worker worker_;
};

} // namespace ridgeline::ui
