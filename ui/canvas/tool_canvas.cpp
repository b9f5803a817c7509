#include "ui/canvas/tool_canvas.h"

#include "ui/canvas/map_captions.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace ridgeline::ui {

ToolCanvas::ToolCanvas(const Document& document, QWidget* parent) : QWidget(parent)
{
    setMouseTracking(true);
    setTabletTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);

    connect(&document, &Document::repainted, this, &ToolCanvas::updateArea);
    connect(&view_, &MapView::changed, this, [this] {
        showActiveTool();
        update();
    });
}

void ToolCanvas::setTool(Tool& tool)
{
    endDrag(&Tool::cancel);
    tool_->disconnect(this);
    tool_ = &tool;
    connect(tool_, &Tool::outlineChanged, this, &ToolCanvas::showActiveTool);
    connect(tool_, &Tool::lookChanged, this, qOverload<>(&QWidget::update));
    showActiveTool();
    update();
}

std::optional<QPointF> ToolCanvas::hover() const
{
    return hovering_ && view_.mapRect().contains(pointer_.position) ? std::optional(pointer_.position) : std::nullopt;
}

void ToolCanvas::zoom(double factor)
{
    view_.zoom(factor, QRectF(rect()).center());
}

bool ToolCanvas::event(QEvent* event)
{
    // During a drag, Escape cancels the drag instead of triggering the window's shortcut.
    if (event->type() == QEvent::ShortcutOverride && dragging_ != nullptr &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void ToolCanvas::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    painter.fillRect(event->rect(), palette().dark());
    paintPicture(painter, event->rect());
    tool_->paintHandles(painter);
    if (hovering_)
        activeTool().paintOutline(painter, pointer_);
    paintCaptions(painter);
}

void ToolCanvas::updateArea(Rect area, Size cells)
{
    if (area.empty())
        return;
    const QRectF map = view_.mapRect();
    const QTransform toCanvas(map.width() / cells.width, 0, 0, map.height() / cells.height, map.left(), map.top());
    const Rect touched = area.grown(1);
    const QRectF onScreen = toCanvas.mapRect(QRectF(touched.left, touched.top, touched.width(), touched.height()));
    update(onScreen.toAlignedRect().adjusted(-2, -2, 2, 2));
}

void ToolCanvas::resizeEvent(QResizeEvent* /*event*/)
{
    view_.setCanvasSize(size());
}

void ToolCanvas::mousePressEvent(QMouseEvent* event)
{
    pressButton(event->button(), {event->position()});
}

void ToolCanvas::mouseMoveEvent(QMouseEvent* event)
{
    movePointer({event->position()});
}

void ToolCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    releaseButton(event->button(), event->position());
}

void ToolCanvas::tabletEvent(QTabletEvent* event)
{
    event->accept(); // otherwise Qt would send it again as a mouse event, at full pressure
    const bool touching = event->buttons().testFlag(Qt::LeftButton);
    const Pointer pen{event->position(), touching ? std::clamp(static_cast<float>(event->pressure()), 0.0F, 1.0F) : 1,
                      event->pointerType() == QPointingDevice::PointerType::Eraser};
    if (event->type() == QEvent::TabletPress) {
        setFocus();
        pressButton(event->button(), pen);
    } else if (event->type() == QEvent::TabletRelease) {
        releaseButton(event->button(), pen.position);
    } else if (touching || dragging_ == nullptr || dragButton_ != Qt::LeftButton) {
        movePointer(pen);
    }
}

void ToolCanvas::pressButton(Qt::MouseButton button, const Pointer& pointer)
{
    if (dragging_ != nullptr)
        return;
    dragging_ = button == Qt::LeftButton ? &activeTool() : &panTool_;
    dragButton_ = button;
    pointer_ = pointer;
    dragging_->press(pointer_);
    showActiveTool();
    update(); // a hidden overlay may show during a drag
}

void ToolCanvas::movePointer(const Pointer& pointer)
{
    pointer_ = pointer;
    hovering_ = true;
    if (dragging_ != nullptr)
        dragging_->drag(pointer_);
    showActiveTool();
}

void ToolCanvas::releaseButton(Qt::MouseButton button, QPointF position)
{
    if (dragging_ == nullptr || button != dragButton_)
        return;
    pointer_.position = position; // a lifted pen has no pressure of its own
    dragging_->drag(pointer_);
    pointer_.pressure = 1;
    endDrag(&Tool::release);
}

void ToolCanvas::wheelEvent(QWheelEvent* event)
{
    view_.zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
}

void ToolCanvas::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space)
        setSpaceHeld(true);
    else if (event->key() == Qt::Key_Escape && dragging_ != nullptr)
        endDrag(&Tool::cancel);
    else
        QWidget::keyPressEvent(event);
}

void ToolCanvas::keyReleaseEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        setSpaceHeld(false);
    else
        QWidget::keyReleaseEvent(event);
}

void ToolCanvas::focusOutEvent(QFocusEvent* /*event*/)
{
    // Key and button releases will go to another widget, so act as if they had happened.
    endDrag(&Tool::release);
    setSpaceHeld(false);
}

void ToolCanvas::enterEvent(QEnterEvent* event)
{
    // Take the focus, so that Space pans at once and does not press the last button again. A text field keeps its
    // focus.
    const QWidget* focused = QApplication::focusWidget();
    if (focused == nullptr || !focused->testAttribute(Qt::WA_InputMethodEnabled))
        setFocus();
    pointer_.position = event->position();
    hovering_ = true;
    showActiveTool();
}

void ToolCanvas::leaveEvent(QEvent* /*event*/)
{
    hovering_ = false;
    showActiveTool();
}

Tool& ToolCanvas::activeTool()
{
    if (dragging_ != nullptr)
        return *dragging_;
    return spaceHeld_ ? panTool_ : *tool_;
}

void ToolCanvas::endDrag(void (Tool::*how)())
{
    if (dragging_ == nullptr)
        return;
    (std::exchange(dragging_, nullptr)->*how)();
    showActiveTool();
    update();
}

void ToolCanvas::setSpaceHeld(bool held)
{
    spaceHeld_ = held;
    showActiveTool();
}

void ToolCanvas::showActiveTool()
{
    if (const QCursor wanted = activeTool().cursor(pointer_.position); cursor() != wanted)
        setCursor(wanted);
    update(outline_);
    outline_ = hovering_ ? activeTool().outlineBounds(pointer_.position).toAlignedRect() : QRect();
    update(outline_);
    update(captionStrip(rect()));
}

} // namespace ridgeline::ui
