#pragma once

#include "ui/canvas/map_view.h"
#include "ui/document/selection.h"
#include "ui/tools/tool.h"

#include <QImage>

namespace ridgeline::ui {

/// Selects a stamp, and moves, turns or scales it. The stamp's picture follows the drag, and the terrain its end.
class StampTool : public Tool {
    Q_OBJECT

public:
    enum class Grip { None, Body, Turn, Scale };

    StampTool(Document& document, Selection& selection, const MapView& view);

    /// Where the selected stamp, which there must be, has this handle.
    [[nodiscard]] QPointF handle(Grip grip) const;

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    void cancel() override;
    void deleteSelected() override;

    [[nodiscard]] QCursor cursor(QPointF pointer) const override;
    void paintHandles(QPainter& painter) const override;

signals:
    /// The map was clicked, and has no stamps yet.
    void stampWanted(ridgeline::Vec2 place);

private:
    [[nodiscard]] const Stamp& shown() const;
    [[nodiscard]] int stampAt(QPointF position) const;
    [[nodiscard]] Grip gripAt(QPointF position) const;

    Document& document_;
    Selection& selection_;
    const MapView& view_;
    Grip grip_ = Grip::None;
    QPointF start_;
    Stamp original_;
    Stamp dragged_;
    QImage picture_; ///< of the dragged stamp's ground
};

} // namespace ridgeline::ui
