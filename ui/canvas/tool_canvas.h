#pragma once

#include "ui/canvas/map_view.h"
#include "ui/document/document.h"
#include "ui/tools/pan_tool.h"

#include <QWidget>

namespace ridgeline::ui {

/// A picture that can be panned, zoomed and worked on with a tool, by mouse or pen.
/// The left button works the current tool. The other buttons, or the left with Space held, pan.
class ToolCanvas : public QWidget {
    Q_OBJECT

public:
    explicit ToolCanvas(const Document& document, QWidget* parent = nullptr);

    [[nodiscard]] MapView& view() { return view_; }
    [[nodiscard]] const MapView& view() const { return view_; }
    void setTool(Tool& tool);
    /// Zooms about the middle.
    void zoom(double factor);

    [[nodiscard]] QSize minimumSizeHint() const override { return {200, 200}; }

protected:
    /// Draws all that lies under the tool's handles and outline.
    virtual void paintPicture(QPainter& painter, const QRect& exposed) = 0;
    /// Draws in the `captionStrip`.
    virtual void paintCaptions(QPainter& painter) = 0;

    [[nodiscard]] const Tool& tool() const { return *tool_; }
    [[nodiscard]] bool toolIsWorking() const { return dragging_ == tool_; }
    /// Where the pointer is, if it is over the picture.
    [[nodiscard]] std::optional<QPointF> hover() const;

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
    void updateArea(Rect area, Size cells);

    MapView view_;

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
