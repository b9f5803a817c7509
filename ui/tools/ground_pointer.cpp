#include "ui/tools/ground_pointer.h"

#include "core/graphics/ground_probe.h"
#include "core/grid/resample.h"
#include "ui/canvas/map_markers.h"
#include "ui/tools/toolbox.h"
#include "ui/viewport/viewport.h"

#include <QPainter>
#include <QTabletEvent>

namespace ridgeline::ui {

GroundPointer::GroundPointer(Viewport& viewport, Toolbox& tools, const MapView& view)
    : QObject(&viewport), viewport_(viewport), tools_(tools), view_(view)
{
    viewport.installEventFilter(this);
    viewport.setOverlay([this](QPainter& painter, const RenderRequest& request) { paint(painter, request); });
    connect(&tools, &Toolbox::changed, this, [this] {
        if (dragging_ != &tools_.current() || !isOn())
            endDrag(&Tool::cancel);
        viewport_.setLeftButtonTaken(isOn());
    });
}

bool GroundPointer::isOn() const
{
    return tools_.paintsIn3d() && tools_.current().worksIn3d();
}

std::optional<QPointF> GroundPointer::pick(QPointF pixel) const
{
    const std::optional<RenderRequest> request = viewport_.sceneAt(viewport_.size());
    if (!request)
        return {};
    const Scene& scene = request->scene;
    const Camera& camera = request->camera;
    const QMatrix4x4 lens = camera.projection(viewport_.size());
    const QVector3D way = camera.rotation().transposed().mapVector(
                              {static_cast<float>(2 * pixel.x() / viewport_.width() - 1) / lens(0, 0),
                               static_cast<float>(1 - 2 * pixel.y() / viewport_.height()) / lens(1, 1), -1}) /
                          scene.scale();
    const Grid<float>& heights = scene.model()->terrain->heights;
    const auto cell =
        castRay(heights, {scene.cellOf(camera.eye), scene.altitudeOf(camera.eye), {way.x(), way.y()}, way.z()});
    return cell ? std::optional(view_.fromPlace(toPlace(*cell, heights.size()))) : std::nullopt;
}

bool GroundPointer::eventFilter(QObject* /*watched*/, QEvent* event)
{
    if (!isOn())
        return false;
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
    case QEvent::MouseMove:
    case QEvent::MouseButtonRelease:
    case QEvent::TabletPress:
    case QEvent::TabletMove:
    case QEvent::TabletRelease:
        event->setAccepted(handle(*static_cast<QSinglePointEvent*>(event)));
        return event->isAccepted();
    case QEvent::ShortcutOverride:
    case QEvent::KeyPress:
        if (dragging_ == nullptr || static_cast<QKeyEvent*>(event)->key() != Qt::Key_Escape)
            return false;
        if (event->type() == QEvent::KeyPress)
            endDrag(&Tool::cancel);
        event->accept();
        return true;
    case QEvent::FocusOut:
        endDrag(&Tool::release);
        return false;
    case QEvent::Leave:
        pointer_.reset();
        viewport_.update();
        return false;
    default:
        return false;
    }
}

bool GroundPointer::handle(const QSinglePointEvent& event)
{
    const bool starts = dragging_ == nullptr && event.buttons() == Qt::LeftButton && event.button() == Qt::LeftButton &&
                        event.modifiers() == Qt::NoModifier;
    if (dragging_ == nullptr && !starts && event.buttons() != Qt::NoButton) {
        pointer_.reset();
        return false; // the camera is being moved
    }
    const auto* pen = dynamic_cast<const QTabletEvent*>(&event);
    const bool touches = event.buttons().testFlag(Qt::LeftButton);
    const float pressure = pen == nullptr         ? 1
                           : touches              ? std::clamp(static_cast<float>(pen->pressure()), 0.0F, 1.0F)
                           : dragging_ != nullptr ? pointer_.value_or(Pointer()).pressure
                                                  : 1;
    const std::optional<QPointF> position = pick(event.position());
    pointer_.reset();
    if (position) {
        const Pointer pointer{*position, pressure, event.pointerType() == QPointingDevice::PointerType::Eraser};
        pointer_ = pointer;
        if (starts) {
            dragging_ = &tools_.current();
            dragging_->press(pointer);
        } else if (dragging_ != nullptr) {
            dragging_->drag(pointer);
        }
        if (dragging_ != nullptr && dragging_->layer() != nullptr)
            trail_ << *position;
    }
    if (!touches)
        endDrag(&Tool::release);
    viewport_.update();
    return true;
}

void GroundPointer::endDrag(void (Tool::*how)())
{
    trail_.clear();
    if (dragging_ != nullptr)
        (std::exchange(dragging_, nullptr)->*how)();
}

void GroundPointer::paint(QPainter& painter, const RenderRequest& request) const
{
    if (!isOn())
        return;
    painter.setRenderHint(QPainter::Antialiasing);
    const Tool& tool = tools_.current();
    for (const QPolygonF& guide : tool.guides())
        drape(painter, request, guide, QColor(0xffc94d));
    drape(painter, request, trail_, QColor(0xffc94d));
    if (const double radius = pointer_ ? tool.radiusAt(*pointer_) : 0; pointer_ && radius > 0) {
        QPolygonF ring;
        for (int degrees = 0; degrees <= 360; degrees += 6)
            ring << pointer_->position + QLineF::fromPolar(radius, degrees).p2();
        drape(painter, request, ring, Qt::white);
    }
}

void GroundPointer::drape(QPainter& painter, const RenderRequest& request, const QPolygonF& line,
                          const QColor& colour) const
{
    const Grid<float>& heights = request.scene.model()->terrain->heights;
    const QMatrix4x4 toClip = request.camera.viewProjection(viewport_.size());
    QPainterPath path;
    bool isDown = false;
    const auto add = [&](QPointF position) {
        const Vec2 cell = toCells(view_.toPlace(position), heights.size());
        const QVector4D clip = toClip * QVector4D(request.scene.place(cell, sampleBilinear(heights, cell)), 1);
        const QPointF pixel((0.5 + 0.5 * clip.x() / clip.w()) * viewport_.width(),
                            (0.5 - 0.5 * clip.y() / clip.w()) * viewport_.height());
        const bool isInFront = clip.w() > request.camera.nearPlane;
        if (std::exchange(isDown, isInFront) && isInFront)
            path.lineTo(pixel);
        else if (isInFront)
            path.moveTo(pixel);
    };
    for (qsizetype index = 1; index < line.size(); ++index) {
        const QLineF span(line[index - 1], line[index]);
        const int steps = 1 + static_cast<int>(300 * span.length() / view_.mapRect().width());
        for (int step = index == 1 ? 0 : 1; step <= steps; ++step)
            add(span.pointAt(static_cast<double>(step) / steps));
    }
    paintLine(painter, path, colour);
}

} // namespace ridgeline::ui
