#pragma once

#include "ui/canvas/map_view.h"
#include "ui/document/selection.h"
#include "ui/tools/tool.h"

namespace ridgeline::ui {

/// Outlines a pad with a drag, or moves one.
class PadTool : public Tool {
    Q_OBJECT

public:
    PadTool(Document& document, Selection& selection, const MapView& view);

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    void cancel() override { outline_.clear(); }
    void deleteSelected() override;

    [[nodiscard]] QCursor cursor(QPointF pointer) const override;
    [[nodiscard]] QList<QPolygonF> guides() const override;
    void paintHandles(QPainter& painter) const override;

signals:
    void refused(const QString& message);

private:
    [[nodiscard]] const std::vector<Pad>& pads() const { return document_.project().earthworks.pads; }
    [[nodiscard]] int padAt(QPointF position) const;
    [[nodiscard]] QPolygonF polygonOf(std::span<const Vec2> outline) const;
    void addPad(const std::vector<Vec2>& outline);

    Document& document_;
    Selection& selection_;
    const MapView& view_;
    int held_ = Selection::none; ///< the pad that is being moved
    QPointF start_;
    std::vector<Vec2> outline_; ///< that is being drawn or moved; empty between drags
};

} // namespace ridgeline::ui
