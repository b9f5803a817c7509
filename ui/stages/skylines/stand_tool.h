#pragma once

#include "ui/canvas/map_view.h"
#include "ui/stages/skylines/skyline_edits.h"
#include "ui/tools/tool.h"
#include "ui/viewport/viewport.h"

namespace ridgeline::ui {

/// The skylines on the map. It drops the camera and aims it, returns to a view whose eye is clicked, and gives the
/// selected stroke the ridge that is clicked.
class StandTool : public Tool {
    Q_OBJECT

public:
    StandTool(SkylineEdits& edits, Viewport& viewport, const MapView& view);

    /// Stands where a view was drawn from, and selects it.
    void returnTo(int view);
    /// Stands on the high ground near a place, facing the middle of the map.
    void standAt(Vec2 place);
    /// Draws the views as cones with their crests, whichever tool is in hand.
    void paintViews(QPainter& painter) const;

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override {}
    void cancel() override { aiming_ = false; }
    void deleteSelected() override { edits_.erase(); }

    [[nodiscard]] QCursor cursor(QPointF pointer) const override;
    [[nodiscard]] bool worksIn3d() const override { return false; } // there the left button draws skylines
    void paintHandles(QPainter& painter) const override;

private:
    [[nodiscard]] QPolygonF lineOf(const Ridge& ridge) const;
    [[nodiscard]] const Ridge* ridgeNear(QPointF position) const;
    [[nodiscard]] std::optional<int> viewNear(QPointF position) const;
    void paintCone(QPainter& painter, const Stance& stance, const QColor& colour) const;
    void aim(QPointF target);

    SkylineEdits& edits_;
    Viewport& viewport_;
    const MapView& view_;
    bool aiming_ = false;
    Stance stance_;
};

} // namespace ridgeline::ui
