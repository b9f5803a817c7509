#pragma once

#include "core/project/painting/brush.h"
#include "core/project/project.h"
#include "core/project/snapshot.h"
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

/// The results of a project's stages, as undo keeps them.
struct Snapshots {
    TerrainSnapshot terrain;
    TerrainSnapshot skylined;
    Snapshot<Rgb> colours;
    Snapshot<std::int8_t> foundClasses;
    Snapshot<Rgb> textured;

    /// Of a project that has come from `before`, whose snapshots these are. Takes a while: call it on a worker.
    [[nodiscard]] Snapshots following(const Project& before, const Project& after) const;
};

/// The project being edited, and its history. Every change goes through here, on the UI thread.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(Project project);

    /// Takes another project, and forgets the history. Layers that it lacks are made blank.
    void reset(Project project, const ProjectSource& source = {});

    /// Never changed in place: a copy is a snapshot for another thread.
    [[nodiscard]] const Project& project() const { return project_; }
    [[nodiscard]] History& history() { return history_; }

    /// A stroke is `shown` as it grows, and enters the project as one edit when it is finished.
    /// Any other edit in between abandons it.
    void beginStroke(Brush brush, BrushSample touch);
    void extendStroke(BrushSample touch);
    void finishStroke();
    void abandonStroke();
    [[nodiscard]] const Sketch& shown(Layer layer) const;
    /// Paints the whole area around a place.
    void fill(const Brush& brush, Vec2 place);
    void clear(Layer layer, const QString& editName);

    /// Makes one edit of whatever `how` does to the inputs of a copy of the project, unless that is nothing.
    /// Only the ground that this bears on is made again, unless `how` sets `pending.everything`.
    void change(const QString& editName, const std::function<void(Project&)>& how);
    void setLayout(const LayoutOptions& layout, const QString& editName);
    /// Makes the whole terrain again. A new sketch also gives it its shape, unless the terrain was imported.
    void replaceLayer(Layer layer, Sketch picture, const QString& editName);
    void regenerate();

    /// Takes the results of the inputs as they are now, and snapshots that follow from `snapshots()`.
    void setResults(const Project& completed, Snapshots snapshots);
    [[nodiscard]] const Snapshots& snapshots() const { return snapshots_; }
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
    /// `pending` is what the terrain has to catch up with after the edit.
    void edit(const QString& name, Pending pending, std::size_t bytes, std::function<void()> toggle);
    void repaint(const QString& name, Layer layer, const Sketch& painted, Rect area);
    void tellRepainted(Layer layer, Rect area);

    Project project_;
    Snapshots snapshots_;
    std::unique_ptr<BrushStroke> stroke_;
    std::filesystem::path file_;
    Version version_;
    int savedRevision_ = 0;
    int latestRevision_ = 0;
    History history_;
};

} // namespace ridgeline::ui
