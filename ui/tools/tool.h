#pragma once

#include "core/project/project.h"

#include <QCursor>
#include <QObject>
#include <QPolygonF>
#include <QRectF>

class QPainter;

namespace ridgeline::ui {

/// Where a mouse or a pen is, in the canvas's own coordinates.
struct Pointer {
    QPointF position;
    float pressure = 1;  ///< 0 to 1; a mouse always presses fully
    bool eraser = false; ///< whether it is the other end of a pen
};

/// What the pointer does on the canvas. The canvas turns its events into drags: `press`, any number of `drag`, then
/// either `release` or `cancel`. A click is a drag that goes nowhere.
class Tool : public QObject {
    Q_OBJECT

public:
    virtual void press(const Pointer& pointer) = 0;
    virtual void drag(const Pointer& pointer) = 0;
    virtual void release() = 0;
    virtual void cancel() = 0;
    /// Deletes what the tool has selected, if it selects things.
    virtual void deleteSelected() {}
    /// Makes its brush larger or smaller by this many notches, if it has one.
    virtual void stepSize(int /*notches*/) {}

    [[nodiscard]] virtual QCursor cursor(QPointF pointer) const = 0;
    /// The layer that it paints, which the map then shows more strongly; or null.
    [[nodiscard]] virtual Layer layer() const { return nullptr; }
    /// Draws what follows the pointer, if the tool has such a thing.
    virtual void paintOutline(QPainter& /*painter*/, const Pointer& /*pointer*/) const {}
    /// The area that `paintOutline` draws in.
    [[nodiscard]] virtual QRectF outlineBounds(QPointF /*pointer*/) const { return {}; }
    /// Draws its handles, and what it is dragging.
    virtual void paintHandles(QPainter& /*painter*/) const {}

    [[nodiscard]] virtual bool worksIn3d() const { return true; }
    /// The radius of its brush in the canvas's pixels, for the ring in the 3D view. 0 if it has none.
    [[nodiscard]] virtual double radiusAt(const Pointer& /*pointer*/) const { return 0; }
    /// Lines on the canvas for the 3D view to lay on the ground, in place of its handles.
    [[nodiscard]] virtual QList<QPolygonF> guides() const { return {}; }

signals:
    void outlineChanged();
    /// More than the outline looks different.
    void lookChanged();
};

} // namespace ridgeline::ui
