#include "ui/stages/skylines/skyline_tool.h"

#include "core/grid/error.h"
#include "core/grid/resample.h"
#include "core/project/viewpoints.h"
#include "ui/canvas/map_markers.h"
#include "ui/viewport/walk.h"

#include <QPainter>

namespace ridgeline::ui {
namespace {

constexpr float sampleSpacing = 3;  ///< pixels
constexpr float longestClick = 6;   ///< pixels
constexpr double pickingRange = 10; ///< pixels

/// The part of some pixels of one lens's picture that another shows.
QPolygonF seenThrough(const Lens& lens, std::span<const Vec2> pixels, const Lens& own)
{
    QPolygonF line;
    for (const Vec2 pixel : pixels)
        if (const std::optional<Vec2> seen = lens.pixelOf(pixel, own))
            line << QPointF(seen->x, seen->y);
    return line;
}

void paintStroke(QPainter& painter, const QPolygonF& line, const QColor& colour, double width,
                 Qt::PenStyle style = Qt::SolidLine)
{
    for (const QPen& pen : {QPen(QColor(0, 0, 0, 110), width + 2, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin),
                            QPen(colour, width, style, Qt::RoundCap, Qt::RoundJoin)}) {
        painter.setPen(pen);
        painter.drawPolyline(line);
    }
}

} // namespace

SkylineTool::SkylineTool(SkylineEdits& edits, Viewport& viewport)
    : QObject(&viewport), edits_(edits), viewport_(viewport)
{
    viewport.setTool(*this);
    connect(&edits, &SkylineEdits::changed, &viewport, qOverload<>(&QWidget::update));
}

void SkylineTool::setRidgesShown(bool shown)
{
    ridgesShown_ = shown;
    viewport_.update();
}

void SkylineTool::press(QPointF position)
{
    path_ = {{static_cast<float>(position.x()), static_cast<float>(position.y())}};
}

void SkylineTool::drag(QPointF position)
{
    const Vec2 point{static_cast<float>(position.x()), static_cast<float>(position.y())};
    if (path_.empty() || length(point - path_.back()) < sampleSpacing)
        return;
    path_.push_back(point);
    predict();
    viewport_.update();
}

void SkylineTool::release()
{
    const std::vector<Vec2> path = path_;
    const std::optional<Stance> stance = viewport_.stance();
    if (path.empty() || !cancel() || !stance)
        return;
    const Lens lens = fitted(stance->lens, viewport_.size());
    if (std::ranges::all_of(path, [&](Vec2 point) { return length(point - path.front()) < longestClick; }))
        selectAt({path.front().x, path.front().y}, lens);
    else
        edits_.draw(*stance, path, lens);
}

bool SkylineTool::cancel()
{
    predictor_.cancel();
    predicted_.reset();
    predictedPoints_ = 0;
    viewport_.update();
    return !std::exchange(path_, {}).empty();
}

void SkylineTool::forEachStroke(const Lens& lens, const std::function<void(int, int, const QPolygonF&)>& visit) const
{
    const std::optional<Stance>& here = viewport_.stance();
    const std::vector<Viewpoint>& views = edits_.project().skylines.views;
    for (int view = 0; here && view < std::ssize(views); ++view) {
        const Stance& stance = views[view].stance;
        for (int stroke = 0; stance.place == here->place && stance.eyeHeight == here->eyeHeight &&
                             stroke < std::ssize(views[view].strokes);
             ++stroke)
            visit(view, stroke, seenThrough(lens, views[view].strokes[stroke].points, stance.lens));
    }
}

void SkylineTool::selectAt(QPointF position, const Lens& lens)
{
    std::pair nearest{edits_.selection().view(), Selection::none};
    double least = pickingRange;
    forEachStroke(lens, [&](int view, int stroke, const QPolygonF& line) {
        if (const double distance = distanceTo(line, position); distance < least) {
            nearest = {view, stroke};
            least = distance;
        }
    });
    edits_.selection().selectStroke(nearest.first, nearest.second);
}

void SkylineTool::predict()
{
    const std::optional<Stance>& stance = viewport_.stance();
    if (predictor_.busy() || !stance || !edits_.project().terrain ||
        std::exchange(predictedPoints_, path_.size()) == path_.size())
        return;
    Project project = edits_.project();
    project.pending.skylines = true;
    std::pair<int, int> drawn;
    try {
        drawn = edits_.put(project, *stance, path_, fitted(stance->lens, viewport_.size()));
    } catch (const Error&) {
        return; // the end of the stroke will say why
    }
    const auto match = [project = std::move(project), drawn](const Worker::Context& job) {
        return reportSkylines(project, job.progress).at(drawn.first).strokes.at(drawn.second);
    };
    predictor_.start(match, [this](StrokeReport report) {
        predicted_ = std::move(report);
        viewport_.update();
        predict();
    });
}

void SkylineTool::paint(QPainter& painter, const RenderRequest& request)
{
    painter.setRenderHint(QPainter::Antialiasing);
    const Lens lens{request.camera.heading,
                    request.camera.pitch,
                    request.camera.fieldOfView,
                    {viewport_.width(), viewport_.height()}};
    const Selection& selection = edits_.selection();
    const std::optional<Stance>& stance = viewport_.stance();
    if (stance)
        paintPicture(painter, *stance, lens);

    // From the ground, all the ridges at once would be a tangle.
    const std::vector<Viewpoint>& views = edits_.project().skylines.views;
    for (int view = 0; ridgesShown_ && path_.empty() && view < std::ssize(views); ++view)
        for (int stroke = 0; stroke < std::ssize(views[view].strokes); ++stroke)
            if (const StrokeReport* report = edits_.reportOn(view, stroke);
                report != nullptr && (!stance || report == edits_.report()))
                paintRidge(painter, request, *report, edits_.colourOf(view, stroke));
    if (predicted_)
        paintRidge(painter, request, *predicted_, QColor(0xffe066));

    forEachStroke(lens, [&](int view, int stroke, const QPolygonF& line) {
        const bool selected = view == selection.view() && stroke == selection.stroke();
        const StrokeReport* report = edits_.reportOn(view, stroke);
        const bool inDoubt = (selected && edits_.redrawing()) || (report != nullptr && report->depth < 0);
        paintStroke(painter, line, edits_.colourOf(view, stroke), selected ? 3 : 1.5,
                    inDoubt ? Qt::DotLine : Qt::SolidLine);
        if (!line.isEmpty()) // notes call it by its number
            painter.drawText(std::ranges::min(line, {}, &QPointF::y) - QPointF(4, 8), QString::number(stroke + 1));
    });
    paintStroke(painter, seenThrough(lens, path_, lens), Qt::white, 2);
}

void SkylineTool::paintPicture(QPainter& painter, const Stance& stance, const Lens& lens)
{
    const std::optional<int> index = viewFrom(stance, edits_.project().skylines);
    if (!index)
        return;
    const Viewpoint& view = edits_.project().skylines.views[*index];
    if (!view.reference.picture)
        return;
    if (pictured_.lock() != view.reference.picture) {
        pictured_ = view.reference.picture;
        picture_ = toImage(*view.reference.picture);
    }
    // It hangs in the view's own frame, so it stays on the landscape as the artist looks around.
    const Size frame = view.stance.lens.image;
    const QSizeF size = QSizeF(picture_.size()).scaled(frame.width, frame.height, Qt::KeepAspectRatio);
    const Vec2 middle = cellCentre(frame.width, frame.height) / 2;
    const Vec2 half = Vec2{static_cast<float>(size.width()), static_cast<float>(size.height())} / 2;
    const std::array corners{middle - half, middle + Vec2{half.x, -half.y}, middle + half,
                             middle + Vec2{-half.x, half.y}};
    QTransform transform;
    if (!QTransform::squareToQuad(seenThrough(lens, corners, view.stance.lens), transform))
        return;
    painter.save();
    painter.setOpacity(view.reference.opacity);
    painter.setTransform(transform, true);
    painter.drawImage(QRectF(0, 0, 1, 1), picture_);
    painter.restore();
}

/// The ground as it was along the crest, in white, with a tick from there to where the stroke takes it.
void SkylineTool::paintRidge(QPainter& painter, const RenderRequest& request, const StrokeReport& report,
                             const QColor& colour) const
{
    const auto& before = edits_.project().terrain;
    if (!before)
        return;
    const QMatrix4x4 toClip = request.camera.viewProjection(viewport_.size());
    QPolygonF ground;
    QPolygonF crest;
    for (std::size_t point = 0; point < report.heights.size(); point += 2) {
        const Vec2 cell = report.crest.cells[point];
        const Vec2 shown =
            toCells(toPlace(cell, before->heights.size()), request.scene.model()->terrain->heights.size());
        const QVector4D low = toClip * QVector4D(request.scene.place(shown, sampleBilinear(before->heights, cell)), 1);
        const QVector4D high = toClip * QVector4D(request.scene.place(shown, report.heights[point]), 1);
        if (std::min(low.w(), high.w()) < 0.003F)
            continue;
        for (const auto& [line, clip] : {std::pair{&ground, low}, {&crest, high}})
            *line << QPointF((1 + clip.x() / clip.w()) * viewport_.width() / 2.0,
                             (1 - clip.y() / clip.w()) * viewport_.height() / 2.0);
    }
    painter.setPen(QPen(QColor(colour.red(), colour.green(), colour.blue(), 120), 1));
    for (qsizetype point = 0; point < ground.size(); point += 1 + ground.size() / 24)
        painter.drawLine(ground[point], crest[point]);
    paintStroke(painter, ground, viewport_.stance() ? colour.lighter() : Qt::white, 1.3,
                report.matched ? Qt::SolidLine : Qt::DashLine);
    if (!viewport_.stance())
        paintStroke(painter, crest, colour, 1.8);
}

} // namespace ridgeline::ui
