#pragma once

#include "ui/canvas/map_view.h"
#include "ui/document/synthesiser.h"
#include "ui/tools/tool.h"

namespace ridgeline::ui {

/// What the sculpting tools share: their settings, and a copy of the terrain that moves under the brush at once. The
/// stage later makes the same change from the stroke.
class Sculptor : public QObject {
    Q_OBJECT

public:
    Sculptor(Document& document, const Synthesiser& synthesiser);

    /// Metres across. Until it is set, it follows the width of the map.
    [[nodiscard]] float size() const;
    void setSize(float metres);
    float strength = SculptStroke().strength;
    float falloff = SculptStroke().falloff;
    float terraceStep = 8; ///< metres

    void begin(SculptMode mode, Dab dab);
    void extend(Dab dab);
    void finish();
    void abandon();

    /// The stroke that is being drawn, if any.
    [[nodiscard]] const std::optional<SculptStroke>& stroke() const { return stroke_; }
    /// The map's width and height in metres.
    [[nodiscard]] Vec2 ground() const;

signals:
    void sizeChanged();
    void began();
    void groundMoved(const ridgeline::HeightField& terrain, ridgeline::Rect area);
    /// If the stroke was not `kept`, the ground that moved is to be put back.
    void ended(bool kept);
    void refused(const QString& message);

private:
    [[nodiscard]] bool takeTerrain();
    void apply(std::span<const Dab> dabs);

    Document& document_;
    const Synthesiser& synthesiser_;
    std::optional<float> size_;
    std::optional<SculptStroke> stroke_;
    HeightField working_;
    std::shared_ptr<const HeightField> generated_; ///< the same ground without any earthworks
    std::shared_ptr<const Mask> water_;
    std::optional<int> workingRevision_; ///< of the document, whose terrain `working_` is
};

/// One way of sculpting. The other end of a pen erases.
class SculptTool : public Tool {
    Q_OBJECT

public:
    SculptTool(Sculptor& sculptor, SculptMode mode, const MapView& view);

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override { sculptor_.finish(); }
    void cancel() override { sculptor_.abandon(); }
    void stepSize(int notches) override;

    [[nodiscard]] QCursor cursor(QPointF /*pointer*/) const override { return Qt::CrossCursor; }
    [[nodiscard]] double radiusAt(const Pointer& pointer) const override;
    [[nodiscard]] QList<QPolygonF> guides() const override;
    void paintOutline(QPainter& painter, const Pointer& pointer) const override;
    [[nodiscard]] QRectF outlineBounds(QPointF pointer) const override;
    void paintHandles(QPainter& painter) const override;

private:
    Sculptor& sculptor_;
    SculptMode mode_;
    const MapView& view_;
};

} // namespace ridgeline::ui
