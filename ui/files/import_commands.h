#pragma once

#include "ui/document/selection.h"
#include "ui/files/file_commands.h"

namespace ridgeline::ui {

/// Brings pictures and ground into the open project, and writes its layers out as pictures.
/// It works on the file commands' worker and speaks through their signals. While that is busy, it starts nothing.
class ImportCommands : public QObject {
    Q_OBJECT

public:
    ImportCommands(Document& document, Selection& selection, Synthesiser& synthesiser, FileCommands& files,
                   QWidget& window);

    void importSketch();
    void traceElevation();
    void importRegions();
    void importWater();
    void importReference();
    void importViews();
    void importRivers();
    void importRoads();
    void importGuide();
    void exportSketch();
    void exportRegions();
    void exportWater();
    void exportViews();

    /// Asks for a picture to trace, and hands it on once it is read.
    void loadPicture(const std::function<void(const std::shared_ptr<const Grid<Rgb>>&)>& take);

    /// Asks for the part of some ground, and makes a stamp of it at this place.
    void addStamp(const Style& source, Vec2 place);
    void addStampFromFile(Vec2 place);
    /// Asks for an elevation file, and tries it as the style at this index, or after them all.
    void takeStyleFromFile(int index);
    /// Does nothing if the project has as many styles as it can.
    void addStyleFromFile();
    /// Asks for the part of its survey that the selected style should use.
    void cropStyle();
    /// Asks for a photograph of the selected style's ground, and changes to the engine that can use it.
    void photographStyle();

    /// Opens a project, imports a picture as the sketch or GeoJSON as rivers, or takes anything else as the selected
    /// style.
    void take(const std::filesystem::path& file);

signals:
    void stampAdded();

private:
    using Path = std::filesystem::path;

    void importLayer(Layer layer, const QString& editName, const Path& file, FileRole role,
                     const std::function<Sketch(const Progress&)>& read);
    void exportLayer(Layer layer, FileRole role, const QString& title, const QString& stem,
                     void (*write)(const Sketch&, const Path&));
    void importSketchFile(const Path& file);
    void importRiversFile(const Path& file);
    void cutStamp(const Style& source, Rect part, Vec2 place);

    Document& document_;
    Selection& selection_;
    Synthesiser& synthesiser_;
    FileCommands& files_;
    QWidget& window_;
};

} // namespace ridgeline::ui
