#pragma once

#include "ui/stages/skylines/skyline_edits.h"
#include "ui/viewport/viewport.h"

namespace ridgeline::ui {

/// Draws and selects skyline strokes in the 3D view, and shows them there with the ridges that they take.
/// While one is being drawn, the ridge that it would take is worked out over and over.
class SkylineTool : public QObject, public ViewportTool {
    Q_OBJECT

public:
    SkylineTool(SkylineEdits& edits, Viewport& viewport);

    void setRidgesShown(bool shown);
    /// The ridge that the stroke in progress would take, if that is known yet.
    [[nodiscard]] const std::optional<StrokeReport>& predicted() const { return predicted_; }
    [[nodiscard]] bool busy() const { return predictor_.busy(); }

    void press(QPointF position) override;
    void drag(QPointF position) override;
    void release() override;
    bool cancel() override;
    void deleteSelected() override { edits_.erase(); }
    void paint(QPainter& painter, const RenderRequest& request) override;

private:
    /// Calls `visit(view, stroke, line)` for each stroke that was drawn from where the artist stands.
    void forEachStroke(const Lens& lens, const std::function<void(int, int, const QPolygonF&)>& visit) const;
    void selectAt(QPointF position, const Lens& lens);
    void predict();
    void paintPicture(QPainter& painter, const Stance& stance, const Lens& lens);
    void paintRidge(QPainter& painter, const RenderRequest& request, const StrokeReport& report,
                    const QColor& colour) const;

    SkylineEdits& edits_;
    Viewport& viewport_;
    bool ridgesShown_ = true;
    std::vector<Vec2> path_;
    std::size_t predictedPoints_ = 0;
    std::optional<StrokeReport> predicted_;
    std::weak_ptr<const Grid<Rgb>> pictured_; ///< what `picture_` shows
    QImage picture_;
    Worker predictor_;
};

} // namespace ridgeline::ui
