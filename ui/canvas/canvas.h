#pragma once

#include "ui/canvas/map_painter.h"
#include "ui/tools/pan_tool.h"

#include <QWidget>

namespace ridgeline::ui {

/// The map that the artist draws on: the sketch over the shaded terrain.
/// The left button works the current tool. The other buttons, or the left with Space held, pan.
/// A hidden design still shows while a tool works on it, so that nobody paints blind.
class Canvas : public QWidget {
    Q_OBJECT

public:
    explicit Canvas(const Document& document, QWidget* parent = nullptr);

    [[nodiscard]] MapView& view() { return view_; }
    void setTool(Tool& tool);
    [[nodiscard]] MapPainter& map() { return map_; }
    /// The position and height under the pointer, or nothing.
    [[nodiscard]] QString readout() const;
    /// Zooms about the middle of the canvas.
    void zoom(double factor);

    [[nodiscard]] QSize minimumSizeHint() const override { return {200, 200}; }

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void tabletEvent(QTabletEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    void enterEvent(QEnterEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    [[nodiscard]] Tool& activeTool();
    void pressButton(Qt::MouseButton button, const Pointer& pointer);
    void movePointer(const Pointer& pointer);
    void releaseButton(Qt::MouseButton button, QPointF position);
    void endDrag(void (Tool::*how)());
    void setSpaceHeld(bool held);
    void showActiveTool();
    void updateRegion(Rect region, Size cells);

    const Document& document_;
    MapView view_;
    MapPainter map_{document_, view_};

    PanTool panTool_{view_};
    Tool* tool_ = &panTool_;
    Tool* dragging_ = nullptr;
    Qt::MouseButton dragButton_ = Qt::NoButton;
    bool spaceHeld_ = false;
    bool hovering_ = false;
    Pointer pointer_;
    QRect outline_; ///< where the tool's outline is on the screen
};

} // namespace ridgeline::ui
