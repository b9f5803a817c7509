#pragma once

#include "ui/canvas/map_view.h"
#include "ui/document/selection.h"
#include "ui/tools/tool.h"

namespace ridgeline::ui {

/// Paints one of the project's layers, or fills an area of it. It takes the selected style, class or material.
class BrushTool : public Tool {
    Q_OBJECT

public:
    /// A brush's size is its width in thousandths of the map's longer side, so it suits a terrain of any size.
    static constexpr int smallestSize = 4;
    static constexpr int largestSize = 250;

    BrushTool(Document& document, const Selection& selection, const MapView& view);

    /// Changes what the brush paints, and goes back from filling to painting.
    void setKind(const BrushKind& kind);
    /// The brushes for lines share one size, and those for areas another.
    [[nodiscard]] int size() const { return isBroad() ? areaSize_ : lineSize_; }
    void setSize(int size);
    void stepSize(int notches) override;
    /// Sets the height of the ridges that are drawn from now on, as in `Brush`.
    void setRidgeHeight(float share) { ridgeHeight_ = share; }
    [[nodiscard]] bool fills() const { return fills_; }
    /// Only a brush that paints areas can fill.
    void setFills(bool fills);
    [[nodiscard]] Brush brush() const;

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    void cancel() override;

    [[nodiscard]] QCursor cursor(QPointF /*pointer*/) const override
    {
        return fills_ ? Qt::PointingHandCursor : Qt::CrossCursor;
    }
    [[nodiscard]] Layer layer() const override { return brush().layer(); }
    [[nodiscard]] double radiusAt(const Pointer& pointer) const override
    {
        return fills_ ? 0 : brush().radiusAt(pointer.pressure) * view_.scale();
    }
    void paintOutline(QPainter& painter, const Pointer& pointer) const override;
    [[nodiscard]] QRectF outlineBounds(QPointF pointer) const override;

private:
    /// Whether the brush is one of those that cover areas, which share a size.
    [[nodiscard]] bool isBroad() const { return kind_.fills || kind_.paint == Paint::Wash; }
    [[nodiscard]] BrushSample sampleOf(const Pointer& pointer) const
    {
        return {view_.toCell(pointer.position), pointer.pressure};
    }

    Document& document_;
    const Selection& selection_;
    const MapView& view_;
    BrushKind kind_ = brushes::ridge;
    int lineSize_ = 26;
    int areaSize_ = 90;
    float ridgeHeight_ = 0;
    bool fills_ = false;
    Pointer pointer_;
    QPointF lastSample_;
};

} // namespace ridgeline::ui
