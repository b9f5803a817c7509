#pragma once

#include "ui/canvas/map_view.h"
#include "ui/document/selection.h"
#include "ui/document/worker.h"
#include "ui/tools/tool.h"

namespace ridgeline::ui {

/// Dams a valley where it is pressed. A drag from there, or from a dam, raises the lake to the ground under the
/// pointer.
class LakeTool : public Tool {
    Q_OBJECT

public:
    LakeTool(Document& document, Selection& selection, const MapView& view);

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    void cancel() override;
    void deleteSelected() override;

    [[nodiscard]] QCursor cursor(QPointF pointer) const override;
    void paintHandles(QPainter& painter) const override;

signals:
    void refused(const QString& message);

private:
    [[nodiscard]] const std::vector<DrawnLake>& lakes() const { return document_.project().drainage.lakes; }
    [[nodiscard]] int lakeNear(QPointF position) const;
    /// Works out, on the worker, which ground the lake in hand would cover.
    void showFlood();

    Document& document_;
    Selection& selection_;
    const MapView& view_;
    std::shared_ptr<const HeightField> ground_; ///< what the lake in hand lies on; null while there is none in hand
    DrawnLake lake_;
    QPointF start_;
    bool dragged_ = false;
    Sketch flood_;
    Worker flooder_;
    Worker carver_;
};

} // namespace ridgeline::ui
