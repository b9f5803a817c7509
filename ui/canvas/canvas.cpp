#include "ui/canvas/canvas.h"

#include "ui/canvas/map_captions.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>

namespace ridgeline::ui {

Canvas::Canvas(const Document& document, QWidget* parent) : QWidget(parent), document_(document)
{
    setAccessibleName(tr("Map"));
    setMouseTracking(true);
    setTabletTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);

    const auto followSize = [this] { view_.setMapSize(document_.project().layout.size); };
    followSize();
    connect(&document, &Document::inputsChanged, this, followSize);
    connect(&document, &Document::repainted, this, &Canvas::updateRegion);
    connect(&map_, &MapPainter::changed, this, qOverload<>(&QWidget::update));
    connect(&view_, &MapView::changed, this, [this] {
        showActiveTool();
        update();
    });
}

void Canvas::setTool(Tool& tool)
{
    endDrag(&Tool::cancel);
    tool_->disconnect(this);
    tool_ = &tool;
    connect(tool_, &Tool::outlineChanged, this, &Canvas::showActiveTool);
    connect(tool_, &Tool::lookChanged, this, qOverload<>(&QWidget::update));
    showActiveTool();
    update();
}

QString Canvas::readout() const
{
    const auto& terrain = map_.preview().terrain;
    if (!hovering_ || !terrain || !view_.mapRect().contains(pointer_.position))
        return {};
    // By its place, since a draft has fewer cells than the map.
    return describePoint(*terrain, toCells(view_.toPlace(pointer_.position), terrain->heights.size()));
}

void Canvas::zoom(double factor)
{
    view_.zoom(factor, QRectF(rect()).center());
}

bool Canvas::event(QEvent* event)
{
    // In the middle of a drag, Escape gives up the drag and is not the window's shortcut.
    if (event->type() == QEvent::ShortcutOverride && dragging_ != nullptr &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    return QWidget::event(event);
}

void Canvas::paintEvent(QPaintEvent* event)
{
    QPainter painter(this);
    painter.fillRect(event->rect(), palette().dark());
    const QRectF map = view_.mapRect();
    if (!map_.preview().terrain)
        painter.fillRect(map, palette().mid());
    map_.paint(painter, event->rect(), tool_->layer(), dragging_ == tool_ || tool_->layer() == nullptr);
    tool_->paintHandles(painter);
    if (hovering_)
        activeTool().paintOutline(painter, pointer_);
    if (const auto& terrain = map_.preview().terrain) {
        const QRect strip = captionStrip(rect());
        const QString point = readout();
        if (point.isEmpty() || hasRoomForBoth(painter, strip, point))
            paintScaleBar(painter, strip, terrain->cellSize * terrain->heights.width() / map.width());
        paintReadout(painter, strip, point);
    }
}

void Canvas::updateRegion(Rect region, Size cells)
{
    if (region.empty())
        return;
    const QRectF map = view_.mapRect();
    const QTransform toCanvas(map.width() / cells.width, 0, 0, map.height() / cells.height, map.left(), map.top());
    const Rect felt = region.grown(1);
    const QRectF area = toCanvas.mapRect(QRectF(felt.left, felt.top, felt.width(), felt.height()));
    update(area.toAlignedRect().adjusted(-2, -2, 2, 2));
}

void Canvas::resizeEvent(QResizeEvent* /*event*/)
{
    view_.setCanvasSize(size());
}

void Canvas::mousePressEvent(QMouseEvent* event)
{
    pressButton(event->button(), {event->position()});
}

void Canvas::mouseMoveEvent(QMouseEvent* event)
{
    movePointer({event->position()});
}

void Canvas::mouseReleaseEvent(QMouseEvent* event)
{
    releaseButton(event->button(), event->position());
}

void Canvas::tabletEvent(QTabletEvent* event)
{
    event->accept(); // or Qt would send it again as a mouse's, at full pressure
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

void Canvas::pressButton(Qt::MouseButton button, const Pointer& pointer)
{
    if (dragging_ != nullptr)
        return;
    dragging_ = button == Qt::LeftButton ? &activeTool() : &panTool_;
    dragButton_ = button;
    pointer_ = pointer;
    dragging_->press(pointer_);
    showActiveTool();
    if (!map_.shows(Overlay::Design))
        update();
}

void Canvas::movePointer(const Pointer& pointer)
{
    pointer_ = pointer;
    hovering_ = true;
    if (dragging_ != nullptr)
        dragging_->drag(pointer_);
    showActiveTool();
}

void Canvas::releaseButton(Qt::MouseButton button, QPointF position)
{
    if (dragging_ == nullptr || button != dragButton_)
        return;
    pointer_.position = position; // a lifted pen has no pressure of its own
    dragging_->drag(pointer_);
    pointer_.pressure = 1;
    endDrag(&Tool::release);
}

void Canvas::wheelEvent(QWheelEvent* event)
{
    view_.zoom(std::pow(1.25, event->angleDelta().y() / 120.0), event->position());
}

void Canvas::keyPressEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space)
        setSpaceHeld(true);
    else if (event->key() == Qt::Key_Escape && dragging_ != nullptr)
        endDrag(&Tool::cancel);
    else
        QWidget::keyPressEvent(event);
}

void Canvas::keyReleaseEvent(QKeyEvent* event)
{
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat())
        setSpaceHeld(false);
    else
        QWidget::keyReleaseEvent(event);
}

void Canvas::focusOutEvent(QFocusEvent* /*event*/)
{
    // The releases of keys and buttons now go elsewhere.
    endDrag(&Tool::release);
    setSpaceHeld(false);
}

void Canvas::enterEvent(QEnterEvent* event)
{
    // Space must pan as soon as the pointer is here, not press a button again. Someone typing is left alone.
    const QWidget* focused = QApplication::focusWidget();
    if (focused == nullptr || !focused->testAttribute(Qt::WA_InputMethodEnabled))
        setFocus();
    pointer_.position = event->position();
    hovering_ = true;
    showActiveTool();
}

void Canvas::leaveEvent(QEvent* /*event*/)
{
    hovering_ = false;
    showActiveTool();
}

Tool& Canvas::activeTool()
{
    if (dragging_ != nullptr)
        return *dragging_;
    return spaceHeld_ ? panTool_ : *tool_;
}

void Canvas::endDrag(void (Tool::*how)())
{
    if (dragging_ == nullptr)
        return;
    (std::exchange(dragging_, nullptr)->*how)();
    showActiveTool();
    update();
}

void Canvas::setSpaceHeld(bool held)
{
    spaceHeld_ = held;
    showActiveTool();
}

void Canvas::showActiveTool()
{
    if (const QCursor wanted = activeTool().cursor(pointer_.position); cursor() != wanted)
        setCursor(wanted);
    update(outline_);
    outline_ = hovering_ ? activeTool().outlineBounds(pointer_.position).toAlignedRect() : QRect();
    update(outline_);
    update(captionStrip(rect()));
}

} // namespace ridgeline::ui
