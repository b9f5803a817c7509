#pragma once

#include "core/io/files/input_files.h"
#include "core/project/painting/brush.h"
#include "core/project/stages/stage.h"
#include "core/project/undo/grid_change.h"
#include "core/project/undo/result_snapshots.h"
#include "ui/document/history.h"

namespace ridgeline::ui {

/// Where a project that replaces the document's comes from.
struct ProjectSource {
    std::filesystem::path file; ///< where Save writes it; empty if it has no file yet
    bool unsaved = false;       ///< whether it is work that would be lost
};

/// Names the content of a document at one moment. Undo brings an earlier version back.
struct Version {
    int project = 0;  ///< differs after New or Open
    int revision = 0; ///< differs after any edit
};

/// A document's content at one moment, for another thread to work on.
class DocumentCopy {
public:
    DocumentCopy(Project project, ResultSnapshots own, ResultSnapshots wanted)
        : project_(std::move(project)), own_(std::move(own)), wanted_(std::move(wanted))
    {
    }

    /// The project, with any results that an undo has brought back. Those take a while, so call it on a worker.
    [[nodiscard]] Project project() const { return wanted_.restoredInto(project_, own_); }

private:
    Project project_;
    ResultSnapshots own_;
    ResultSnapshots wanted_;
};

/// The project being edited, and its history. Every change goes through here, on the UI thread.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Project project);

    /// Takes another project, and forgets the history. Layers that it lacks are made blank.
    void reset(Project project, const ProjectSource& source = {});

    /// The inputs as they are now, and the results that were last taken. Just after an undo those belong to another
    /// step, so whatever is saved must come from `copy`.
    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] DocumentCopy copy() const { return {project_, heldResults_, results_}; }
    /// The files that were read into this project, which exports must not replace.
    [[nodiscard]] InputFiles& inputFiles() { return inputFiles_; }
    [[nodiscard]] History& history() { return history_; }

    /// A stroke is `shown` as it grows, and enters the project as one edit when it is finished.
    /// Any other edit in between abandons it.
    void beginStroke(Brush brush, BrushSample sample);
    void extendStroke(BrushSample sample);
    void finishStroke();
    void abandonStroke();
    [[nodiscard]] const Sketch& shown(Layer layer) const;
    /// Paints the whole area around a place.
    void fill(const Brush& brush, Vec2 place);
    void clear(Layer layer, const QString& editName);
    /// Makes one edit of a layer with any type of cell. `painted` may differ from it only within `area`.
    template <class T>
    void repaint(const QString& editName, LayerOf<T> layer, const Grid<T>& painted, Rect area);

    /// Makes one edit of whatever `how` does to the inputs of a copy of the project, unless that is nothing.
    /// Only the ground that this bears on is made again, unless `how` sets `pending.everything`.
    void change(const QString& editName, const std::function<void(Project&)>& how);
    void setLayout(const LayoutOptions& layout, const QString& editName);
    /// Makes the whole terrain again. A new sketch also gives it its shape, unless the terrain was imported.
    void replaceLayer(Layer layer, Sketch picture, const QString& editName);
    void regenerate();

    /// Takes the results of the inputs as they are now, and snapshots of them that follow from `snapshots()`.
    void setResults(const Project& completed, ResultSnapshots snapshots);
    [[nodiscard]] const ResultSnapshots& snapshots() const { return results_; }
    /// Whether an undo or a redo has brought back results that `project` does not have yet.
    [[nodiscard]] bool awaitsResults() const { return heldResults_ != results_; }
    /// Takes those results from the project of a `copy` that was made since the last edit.
    void setRestoredResults(const Project& restored);
    /// The finished terrain of the inputs as they are now, or null while there is none.
    [[nodiscard]] std::shared_ptr<const HeightField> currentTerrain() const;

    [[nodiscard]] Version version() const { return version_; }
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    [[nodiscard]] bool hasUnsavedWork() const { return version_.revision != savedRevision_; }
    /// Saving takes time, so `version` may no longer be the present one.
    void markSaved(Version version, const std::filesystem::path& file);

signals:
    /// These cells of a layer, which has this size, look different.
    void repainted(ridgeline::Rect area, ridgeline::Size size);
    /// An edit was made or undone, or another project was taken.
    void inputsChanged();
    void savingChanged();

private:
    /// Some cells of a picture that is stretched over the map.
    struct MapArea {
        Rect cells;
        Size picture{1, 1};
    };

    /// Makes an edit and remembers it. Its `toggle` changes the inputs or changes them back, and if it throws it must
    /// leave them as they were. `pending` is what the results have to catch up with after the edit.
    void edit(Edit inputs, const Pending& pending, MapArea repaintedArea);
    /// Makes one edit of the sketch and of the ridges' heights.
    void drawRidge(const BrushStroke& stroke);
    void tellRepainted(Layer layer, Rect area);

    Project project_;
    ResultSnapshots results_;     ///< the results that belong to the present step of the history
    ResultSnapshots heldResults_; ///< the results that `project_` has
    InputFiles inputFiles_;
    std::unique_ptr<BrushStroke> stroke_;
    std::filesystem::path file_;
    Version version_;
    int savedRevision_ = 0;
    int latestRevision_ = 0;
    History history_;
};

template <class T>
void Document::repaint(const QString& editName, LayerOf<T> layer, const Grid<T>& painted, Rect area)
{
    GridChange difference(*(project_.*layer), painted, area);
    if (difference.empty())
        return;
    const std::size_t bytes = difference.bytes();
    auto toggle = [this, layer, difference = std::move(difference)] {
        project_.*layer = difference.appliedTo(project_.*layer);
    };
    edit({editName, std::move(toggle), bytes}, pendingAfterPaintingLayer(project_, layer, painted, area),
         {area, painted.size()});
}

} // namespace ridgeline::ui
