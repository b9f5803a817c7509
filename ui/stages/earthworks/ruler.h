#pragma once

#include "core/graphics/ground_probe.h"
#include "ui/canvas/map_view.h"
#include "ui/document/synthesiser.h"
#include "ui/tools/tool.h"

#include <QWidget>

namespace ridgeline::ui {

/// Measures the ground along a drag. It changes nothing.
class RulerTool : public Tool {
    Q_OBJECT

public:
    RulerTool(const Synthesiser& synthesiser, const MapView& view);

    /// Of the terrain on show. It has no heights before the first drag.
    [[nodiscard]] const Transect& transect() const { return transect_; }
    /// Its figures, in a few short lines.
    [[nodiscard]] QString reading() const;

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override {}
    void cancel() override {}

    [[nodiscard]] QCursor cursor(QPointF /*pointer*/) const override { return Qt::CrossCursor; }
    [[nodiscard]] QList<QPolygonF> guides() const override;
    void paintHandles(QPainter& painter) const override;

private:
    void measure();

    const Synthesiser& synthesiser_;
    const MapView& view_;
    Vec2 from_;
    Vec2 to_;
    Transect transect_;
};

/// The profile of the ground under the ruler.
class ProfileChart : public QWidget {
    Q_OBJECT

public:
    explicit ProfileChart(const RulerTool& ruler);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    const RulerTool& ruler_;
};

} // namespace ridgeline::ui
