#include "ui/viewport/viewport.h"

#include <QMouseEvent>
#include <QPainter>

namespace ridgeline::ui {
namespace {

constexpr float degreesPerPixel = 0.3F;

/// Whether a draft is, near enough, another take on the same ground. If so it keeps the portrayal on show, and the
/// land does not jump in height and colour twice after every stroke.
bool isRetake(const HeightField& draft, Range draftHeights, const TerrainModel& shown)
{
    const auto extent = [](const HeightField& field) { return field.cellSize * field.heights.size().longer(); };
    const Range heights = shown.portrayal.heights;
    return std::abs(extent(draft) / extent(*shown.terrain) - 1) < 0.05 &&
           std::abs(draftHeights.min - heights.min) + std::abs(draftHeights.max - heights.max) < heights.span() / 2;
}

} // namespace

Viewport::Viewport(QWidget* parent) : QWidget(parent)
{
    setAccessibleName(tr("3D view"));
    setAttribute(Qt::WA_OpaquePaintEvent);
    trouble_ = renderThread_.obstacle();
    connect(&renderThread_, &RenderThread::failed, this, &Viewport::showTrouble);
    connect(&modeller_, &Worker::failed, this, &Viewport::showTrouble);
    connect(&renderThread_, &RenderThread::rendered, this, [this](const QImage& picture) {
        picture_ = picture;
        trouble_.clear();
        update();
    });
}

void Viewport::setTerrain(const std::shared_ptr<const HeightField>& terrain, const std::shared_ptr<const Mask>& water,
                          bool draft)
{
    if (!renderThread_.obstacle().isEmpty())
        return;
    const auto build = [terrain, water, draft, shown = model_](const Worker::Context& job) {
        Portrayal portrayal = choosePortrayal(*terrain, *water);
        if (draft && shown && isRetake(*terrain, portrayal.heights, *shown))
            portrayal = shown->portrayal;
        return std::make_shared<const TerrainModel>(terrain, portrayal, *water, job.progress);
    };
    modeller_.start(build, [this, draft](std::shared_ptr<const TerrainModel> model) {
        model_ = std::move(model);
        draft_ = draft;
        requestPicture();
        emit lookChanged();
    });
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
    requestPicture();
}

void Viewport::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    if (!picture_.isNull()) {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.drawImage(rect(), picture_);
        return;
    }
    painter.fillRect(rect(), palette().dark());
    if (!trouble_.isEmpty())
        painter.drawText(rect().adjusted(32, 0, -32, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         tr("%1\n\nYou can still draw on the map and export the terrain.").arg(trouble_));
}

void Viewport::resizeEvent(QResizeEvent* /*event*/)
{
    requestPicture();
}

void Viewport::mousePressEvent(QMouseEvent* event)
{
    pointer_ = event->position();
}

void Viewport::mouseMoveEvent(QMouseEvent* event)
{
    const QVector2D drag(event->position() - std::exchange(pointer_, event->position()));
    const QVector2D degrees = drag * degreesPerPixel;
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
        Look look = look_;
        look.sun.azimuth += degrees.x();
        look.sun.azimuth -= 360 * std::floor(look.sun.azimuth / 360);
        look.sun.elevation = std::clamp(look.sun.elevation - degrees.y(), Look::lowestSun, Look::highestSun);
        setLook(look);
        return;
    }
    if (event->buttons() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier))
        orbit_.turn(degrees.x(), degrees.y());
    else
        orbit_.pan(drag / static_cast<float>(std::min(width(), height())));
    requestPicture();
}

void Viewport::wheelEvent(QWheelEvent* event)
{
    orbit_.zoom(std::pow(1.15F, static_cast<float>(event->angleDelta().y()) / 120));
    requestPicture();
}

void Viewport::requestPicture()
{
    if (!model_ || size().isEmpty())
        return;
    const Scene scene(model_, look_);
    renderThread_.request({scene, orbit_.camera(scene, size()), size() * devicePixelRatioF(), !draft_});
}

void Viewport::showTrouble(const QString& message)
{
    trouble_ = message;
    picture_ = {};
    update();
}

} // namespace ridgeline::ui
