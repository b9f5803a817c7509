#pragma once

#include "ui/canvas/map_view.h"
#include "ui/document/selection.h"
#include "ui/tools/tool.h"

namespace ridgeline::ui {

/// Puts in a pin at the height that the ground has, or selects one and moves it.
class PinTool : public Tool {
    Q_OBJECT

public:
    PinTool(Document& document, Selection& selection, const MapView& view);

    void press(const Pointer& pointer) override;
    void drag(const Pointer& pointer) override;
    void release() override;
    void cancel() override;
    void deleteSelected() override;

    [[nodiscard]] QCursor cursor(QPointF pointer) const override;
    void paintHandles(QPainter& painter) const override;

signals:
    /// A pin was put in, and its height is the next thing to give.
    void heightWanted();
    void refused(const QString& message);

private:
    enum class Action { None, Add, Hold, Move };

    [[nodiscard]] int pinNear(QPointF position) const;
    void add();

    Document& document_;
    Selection& selection_;
    const MapView& view_;
    Action action_ = Action::None;
    QPointF start_;
    Vec2 place_; ///< where the pin is dragged to
};

} // namespace ridgeline::ui
