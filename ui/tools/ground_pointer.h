#pragma once

#include "ui/tools/tool.h"

#include <QPolygonF>

class QSinglePointEvent;

namespace ridgeline::ui {

class MapView;
class Toolbox;
class Viewport;
struct RenderRequest;

/// Lets the tool in hand work in the 3D view. It finds the ground under the pointer and hands the tool that point of
/// the map, so a tool need not know which of the two it is used in.
class GroundPointer : public QObject {
    Q_OBJECT

public:
    /// It becomes a child of the viewport.
    GroundPointer(Viewport& viewport, Toolbox& tools, const MapView& view);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool isOn() const;
    /// The point of the map's canvas that shows the ground under a pixel of the 3D view.
    [[nodiscard]] std::optional<QPointF> pick(QPointF pixel) const;
    [[nodiscard]] bool handle(const QSinglePointEvent& event);
    void endDrag(void (Tool::*how)());
    void paint(QPainter& painter, const RenderRequest& request) const;
    /// Draws a line of the map's canvas as it lies on the ground.
    void drape(QPainter& painter, const RenderRequest& request, const QPolygonF& line, const QColor& colour) const;

    Viewport& viewport_;
    Toolbox& tools_;
    const MapView& view_;
    Tool* dragging_ = nullptr;
    std::optional<Pointer> pointer_; ///< on the map's canvas; unset while it is not over the ground
    QPolygonF trail_;                ///< where the brush has been in this drag
};

} // namespace ridgeline::ui
