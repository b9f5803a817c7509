#pragma once

#include "ui/canvas/map_view.h"
#include "ui/document/selection.h"
#include "ui/tools/tool.h"

namespace ridgeline::ui {

/// Draws a river freehand, or selects one and moves, adds and removes its points.
class RiverTool : public Tool {
    Q_OBJECT

public:
    RiverTool(Document& document, Selection& selection, const MapView& view);

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    void cancel() override;
    /// Removes the point that was last taken hold of, or else the selected river.
    void deleteSelected() override;
    void removeRiver();

    [[nodiscard]] QCursor cursor(QPointF pointer) const override;
    [[nodiscard]] QList<QPolygonF> guides() const override;
    void paintHandles(QPainter& painter) const override;

signals:
    void refused(const QString& message);

private:
    enum class Action { None, Draw, Hold, Move };

    /// A river under the pointer.
    struct Hit {
        int river = Selection::none;
        int point = 0; ///< the point there, or else the one that a new point would come before
        bool onPoint = false;
    };

    [[nodiscard]] const std::vector<DrawnRiver>& rivers() const { return document_.project().drainage.rivers; }
    [[nodiscard]] QPolygonF curveThrough(std::span<const Vec2> places) const;
    [[nodiscard]] Hit hitAt(QPointF position) const;
    void addDrawnRiver();

    Document& document_;
    Selection& selection_;
    const MapView& view_;
    Action action_ = Action::None;
    QPointF start_;
    Hit held_;
    std::vector<Vec2> places_; ///< of the river that is being drawn or moved
};

} // namespace ridgeline::ui
