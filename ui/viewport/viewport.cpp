#include "ui/viewport/viewport.h"

#include "ui/render/model_of.h"
#include "ui/viewport/walk.h"

#include <QApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QtMath>

namespace ridgeline::ui {
namespace {

constexpr float degreesPerPixel = 0.3F;

/// The direction in which a key walks, with x to the right and y ahead. Zero for any other key.
QVector2D stepOf(int key)
{
    const auto is = [key](Qt::Key letter, Qt::Key arrow) { return key == letter || key == arrow ? 1.0F : 0.0F; };
    return {is(Qt::Key_D, Qt::Key_Right) - is(Qt::Key_A, Qt::Key_Left),
            is(Qt::Key_W, Qt::Key_Up) - is(Qt::Key_S, Qt::Key_Down)};
}

} // namespace

Viewport::Viewport(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("3D view"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    walkTimer_.setInterval(16);
    connect(&walkTimer_, &QTimer::timeout, this,
            [this] { walk(std::min(static_cast<float>(sinceStep_.restart()) / 1000, 0.1F)); });
    surroundingsTimer_.setSingleShot(true);
    connect(&surroundingsTimer_, &QTimer::timeout, this, &Viewport::buildSurroundings);
    connect(&surroundingsBuilder_, &Worker::failed, this, [this] {
        surroundingsFailed_ = true; // the terrain itself can still be shown
        requestPicture();
    });
    renderError_ = renderThread_.openGlError();
    connect(&renderThread_, &RenderThread::failed, this, &Viewport::showTrouble);
    connect(&modelBuilder_, &Worker::failed, this, &Viewport::showTrouble);
    connect(&renderThread_, &RenderThread::rendered, this, [this](const QImage& picture, const RenderRequest& request) {
        picture_ = picture;
        pictureRequest_ = request;
        renderError_.clear();
        update();
    });
}

void Viewport::setPreview(const Preview& preview, bool before)
{
    if (!renderThread_.openGlError().isEmpty() || !preview.terrain)
        return;
    const auto build = [preview, before = before && preview.layout, shown = model_](const Worker::Context& job) {
        return modelOf(before ? preview.ofLayout(job.progress) : preview, shown.get(), job.progress);
    };
    const auto show = [this, draft = preview.draft](std::shared_ptr<const TerrainModel> model) {
        showLatest_ = {};
        patches_.clear();
        model_ = std::move(model);
        surroundingsBuilder_.cancel();
        surroundings_.reset();
        surroundingsFailed_ = false;
        draft_ = draft;
        requestPicture();
        emit lookChanged();
    };
    showLatest_ = [this, build, show] { modelBuilder_.start(build, show); };
    if (!sculpting_)
        showLatest_();
}

void Viewport::setLeftButtonTaken(bool taken)
{
    update();
    if (std::exchange(leftButtonIsTaken_, taken) == taken)
        return;
    setMouseTracking(taken);
    setTabletTracking(taken);
    emit buttonsChanged();
}

void Viewport::beginSculpting()
{
    sculpting_ = true;
    modelBuilder_.cancel();
}

void Viewport::endSculpting(bool kept)
{
    sculpting_ = false;
    if (kept)
        return;
    patches_.clear();
    if (showLatest_)
        showLatest_();
    requestPicture();
}

void Viewport::showSculpted(const HeightField& terrain, Rect area)
{
    if (!model_ || model_->terrain->heights.size() != terrain.heights.size())
        return;
    updatePatches(patches_, model_->land, model_->display.exaggeration, terrain.heights, area);
    requestPicture();
}

void Viewport::setLook(const Look& look)
{
    if (std::exchange(look_, look) == look)
        return;
    requestPicture();
    emit lookChanged();
}

void Viewport::setOrbit(const Orbit& orbit)
{
    orbit_ = orbit;
    setStance(std::nullopt);
    requestPicture();
}

void Viewport::setStance(const std::optional<Stance>& stance)
{
    if (stance == stance_)
        return;
    if (std::exchange(drawing_, false))
        tool_->cancel();
    stance_ = stance;
    setCursor(stance_ ? Qt::CrossCursor : Qt::ArrowCursor);
    requestPicture();
    emit stanceChanged();
}

bool Viewport::event(QEvent* event)
{
    // While the artist stands on the ground, the walking keys, Delete and Escape override the window's shortcuts.
    if (event->type() == QEvent::ShortcutOverride && stance_) {
        const auto& key = *static_cast<QKeyEvent*>(event);
        if (!key.modifiers().testFlag(Qt::ControlModifier) &&
            (!stepOf(key.key()).isNull() || key.key() == Qt::Key_Delete || key.key() == Qt::Key_Escape)) {
            event->accept();
            return true;
        }
    }
    return QWidget::event(event);
}

void Viewport::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    if (!picture_.isNull()) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(rect(), picture_);
        if (tool_ != nullptr && pictureRequest_)
            tool_->paint(painter, *pictureRequest_);
        if (overlay_ && pictureRequest_)
            overlay_(painter, *pictureRequest_);
        return;
    }
    painter.fillRect(rect(), palette().dark());
    if (!renderError_.isEmpty())
        painter.drawText(rect().adjusted(32, 0, -32, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("%1\n\nYou can still draw on the map and export the terrain.").arg(renderError_));
}

void Viewport::resizeEvent(QResizeEvent* /*event*/)
{
    requestPicture();
}

void Viewport::mousePressEvent(QMouseEvent* event)
{
    pointer_ = event->position();
    if (stance_ && tool_ != nullptr && event->buttons() == Qt::LeftButton && event->modifiers() == Qt::NoModifier) {
        setDrawing(true);
        tool_->press(pointer_);
    }
}

void Viewport::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton && drawing_) {
        setDrawing(false);
        tool_->drag(event->position());
        tool_->release();
    }
}

void Viewport::mouseMoveEvent(QMouseEvent* event)
{
    const QVector2D drag(event->position() - std::exchange(pointer_, event->position()));
    const QVector2D degrees = drag * degreesPerPixel;
    if (drawing_)
        return tool_->drag(pointer_);
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        Look look = look_;
        look.sun.azimuth += degrees.x();
        look.sun.azimuth -= 360 * std::floor(look.sun.azimuth / 360);
        look.sun.elevation = std::clamp(look.sun.elevation - degrees.y(), Look::lowestSun, Look::highestSun);
        setLook(look);
        return;
    }
    if (stance_) {
        const float perPixel = qRadiansToDegrees(1 / fitted(stance_->lens, size()).focalLength());
        if (event->buttons() != Qt::LeftButton || event->modifiers() != Qt::NoModifier)
            setStance(turned(*stance_, drag.x() * perPixel, -drag.y() * perPixel));
        return;
    }
    if (event->buttons() == (leftButtonIsTaken_ ? Qt::RightButton : Qt::LeftButton) &&
        !event->modifiers().testFlag(Qt::ShiftModifier))
        orbit_.turn(degrees.x(), degrees.y());
    else
        orbit_.pan(drag / static_cast<float>(std::min(width(), height())));
    requestPicture();
}

void Viewport::wheelEvent(QWheelEvent* event)
{
    const float zoom = std::pow(1.15F, static_cast<float>(event->angleDelta().y()) / 120);
    if (!stance_) {
        orbit_.zoom(zoom);
        return requestPicture();
    }
    Stance stance = *stance_;
    stance.lens.fieldOfView = fieldOfViewLimits.clamp(stance.lens.fieldOfView / zoom);
    setStance(stance);
}

void Viewport::keyPressEvent(QKeyEvent* event)
{
    if (!stance_ || tool_ == nullptr)
        return QWidget::keyPressEvent(event);
    if (event->key() == Qt::Key_Escape) {
        setDrawing(false);
        if (!tool_->cancel())
            setStance(std::nullopt);
    } else if (event->key() == Qt::Key_Delete) {
        tool_->deleteSelected();
    } else if (stepOf(event->key()).isNull()) {
        QWidget::keyPressEvent(event);
    } else if (!event->isAutoRepeat()) {
        heldKeys_.insert(event->key());
        walk(0.02F); // so that the briefest tap is a step
        sinceStep_.start();
        walkTimer_.start();
    }
}

void Viewport::keyReleaseEvent(QKeyEvent* event)
{
    if (event->isAutoRepeat() || !heldKeys_.remove(event->key()))
        QWidget::keyReleaseEvent(event);
}

void Viewport::focusOutEvent(QFocusEvent* /*event*/)
{
    heldKeys_.clear(); // their releases will go to another widget
}

void Viewport::enterEvent(QEnterEvent* /*event*/)
{
    const QWidget* focused = QApplication::focusWidget();
    if (stance_ && (focused == nullptr || !focused->testAttribute(Qt::WA_InputMethodEnabled)))
        setFocus();
}

void Viewport::walk(float seconds)
{
    if (!stance_ || !model_ || heldKeys_.isEmpty())
        return walkTimer_.stop();
    QVector2D step;
    for (const int key : heldKeys_)
        step += stepOf(key);
    const float metres = paceOf(*stance_, QApplication::keyboardModifiers().testFlag(Qt::ShiftModifier)) * seconds;
    setStance(walked(*stance_, step.normalized() * metres, groundSizeOf(*model_->terrain)));
}

void Viewport::setDrawing(bool drawing)
{
    if (std::exchange(drawing_, drawing) != drawing)
        requestPicture();
}

std::optional<RenderRequest> Viewport::sceneAt(QSize picture) const
{
    if (!model_ || picture.isEmpty())
        return {};
    Look look = look_;
    if (stance_)
        look.exaggeration = 1; // skylines are drawn against true heights, which is what the terrain must match
    // A skyline is drawn against the terrain's own, with no plants on it and no finer ground.
    Scene scene(model_, look, drawing_ || !patches_.empty() ? nullptr : surroundings_);
    scene.setPatches(patches_);
    return RenderRequest{scene, stance_ ? cameraOf(*stance_, scene, picture) : orbit_.camera(scene, picture), picture};
}

void Viewport::requestPicture()
{
    std::optional<RenderRequest> request = sceneAt(size());
    if (!request)
        return;
    const bool wanted =
        !draft_ && !surroundingsFailed_ && look_.shading == Shading::Scenery &&
        !(surroundings_ && model_->land.serves(*surroundings_, request->scene.focusOf(request->camera)));
    // A walker needs new ground on the way. A flier moves too fast for that to be worth the time.
    if (wanted && !surroundingsBuilder_.busy())
        surroundingsTimer_.start(stance_ || !surroundings_ ? 0 : 100);
    request->pixels = size() * devicePixelRatioF();
    request->refine = !draft_ && patches_.empty() && !awaitsSurroundings();
    renderThread_.request(*request);
}

void Viewport::buildSurroundings()
{
    const std::optional<RenderRequest> request = sceneAt(size());
    if (!request || draft_)
        return;
    const auto build = [model = model_, before = surroundings_,
                        focus = request->scene.focusOf(request->camera)](const Worker::Context& job) {
        return std::make_shared<const scenery::Surroundings>(
            model->land.surroundingsOf(focus, before.get(), job.progress));
    };
    surroundingsBuilder_.start(build, [this](std::shared_ptr<const scenery::Surroundings> surroundings) {
        surroundings_ = std::move(surroundings);
        requestPicture();
    });
}

void Viewport::showTrouble(const QString& message)
{
    renderError_ = message;
    picture_ = {};
    update();
}

} // namespace ridgeline::ui
