#include "ui/stages/earthworks/sculpt_tool.h"

#include "core/earthworks/sculpt.h"
#include "core/grid/resample.h"
#include "ui/canvas/map_markers.h"

#include <QPainter>

namespace ridgeline::ui {

Sculptor::Sculptor(Document& document, const Synthesiser& synthesiser) : document_(document), synthesiser_(synthesiser)
{
    connect(&document, &Document::inputsChanged, this, &Sculptor::abandon);
    connect(&synthesiser, &Synthesiser::previewChanged, this, &Sculptor::sizeChanged);
}

Vec2 Sculptor::ground() const
{
    const auto& terrain = synthesiser_.preview().terrain;
    return terrain ? groundSizeOf(*terrain) : Vec2{1000, 1000};
}

float Sculptor::size() const
{
    const float side = std::max(ground().x, ground().y);
    return std::max(std::min(size_.value_or(std::round(side / 16)), side / 4), 2 * sculptRadiusLimits.least);
}

void Sculptor::setSize(float metres)
{
    size_ = metres;
    emit sizeChanged();
}

bool Sculptor::takeTerrain()
{
    // Straight after a stroke, the copy is further on than the document's terrain.
    if (workingRevision_ == document_.version().revision && !document_.currentTerrain())
        return true;
    const Preview& preview = synthesiser_.preview();
    if (!preview.terrain || preview.draft)
        return false;
    working_ = *preview.terrain;
    generated_ = preview.project->beforeEarthworks();
    water_ = preview.water;
    return true;
}

void Sculptor::begin(SculptMode mode, Dab dab)
{
    abandon();
    if (document_.project().earthworks.strokes.size() >= mostSculptStrokes) {
        emit refused(tr("A project holds at most %1 sculpting strokes.").arg(mostSculptStrokes));
        return;
    }
    if (!takeTerrain()) {
        emit refused(tr("The terrain must be finished before it can be sculpted."));
        return;
    }
    workingRevision_.reset();
    const float height = sampleBilinear(working_.heights, toCells(dab.place, working_.heights.size()));
    stroke_ = {mode,
               sculptRadiusLimits.clamp(size() / 2),
               strength,
               falloff,
               mode == SculptMode::Terrace ? terraceStep : height,
               height,
               {dab}};
    emit began();
    if (mode != SculptMode::Ramp)
        apply(std::span(&dab, 1));
}

void Sculptor::extend(Dab dab)
{
    if (!stroke_)
        return;
    if (stroke_->mode == SculptMode::Ramp) {
        stroke_->dabs = {stroke_->dabs.front(), dab};
        stroke_->endHeight = sampleBilinear(working_.heights, toCells(dab.place, working_.heights.size()));
        return;
    }
    const std::size_t done = stroke_->dabs.size();
    earthworks::extendStroke(*stroke_, dab, groundSizeOf(working_));
    apply(std::span(stroke_->dabs).subspan(done));
}

void Sculptor::apply(std::span<const Dab> dabs)
{
    Rect area;
    for (const Dab& dab : dabs)
        if (stroke_)
            area = area.united(earthworks::applyDab(working_, *stroke_, dab, {generated_->heights, *water_}));
    if (!area.empty())
        emit groundMoved(working_, area);
}

void Sculptor::finish()
{
    if (!stroke_)
        return;
    const bool isRamp = stroke_->mode == SculptMode::Ramp;
    if (isRamp && stroke_->dabs.front().place == stroke_->dabs.back().place)
        return abandon();
    const auto stroke = std::make_shared<const SculptStroke>(std::move(*stroke_));
    stroke_.reset();
    if (isRamp)
        emit groundMoved(working_, earthworks::applyStroke(working_, *stroke, {generated_->heights, *water_}));
    emit ended(true);
    document_.change(tr("Sculpt"), [&](Project& project) {
        project.earthworks.strokes.push_back(stroke);
        project.earthworks.enabled = true;
    });
    workingRevision_ = document_.version().revision;
}

void Sculptor::abandon()
{
    if (std::exchange(stroke_, std::nullopt))
        emit ended(false);
}

SculptTool::SculptTool(Sculptor& sculptor, SculptMode mode, const MapView& view)
    : sculptor_(sculptor), mode_(mode), view_(view)
{
    connect(&sculptor, &Sculptor::sizeChanged, this, &Tool::outlineChanged);
}

void SculptTool::press(const Pointer& pointer)
{
    if (view_.mapRect().contains(pointer.position))
        sculptor_.begin(pointer.eraser ? SculptMode::Erase : mode_,
                        {view_.toPlace(pointer.position), pointer.pressure});
}

void SculptTool::drag(const Pointer& pointer)
{
    sculptor_.extend({view_.toPlace(pointer.position), pointer.pressure});
    if (mode_ == SculptMode::Ramp)
        emit lookChanged();
}

void SculptTool::stepSize(int notches)
{
    sculptor_.setSize(sculptor_.size() * std::pow(1.2F, static_cast<float>(notches)));
}

double SculptTool::radiusAt(const Pointer& /*pointer*/) const
{
    return sculptor_.size() / 2 / sculptor_.ground().x * view_.mapRect().width();
}

QList<QPolygonF> SculptTool::guides() const
{
    const std::optional<SculptStroke>& stroke = sculptor_.stroke();
    if (!stroke || stroke->mode != SculptMode::Ramp)
        return {};
    return {QPolygonF({view_.fromPlace(stroke->dabs.front().place), view_.fromPlace(stroke->dabs.back().place)})};
}

void SculptTool::paintOutline(QPainter& painter, const Pointer& pointer) const
{
    for (const auto& [share, style] : {std::pair{1.0F, Qt::SolidLine}, {1 - sculptor_.falloff, Qt::DotLine}}) {
        QPainterPath circle;
        circle.addEllipse(pointer.position, share * radiusAt(pointer), share * radiusAt(pointer));
        paintLine(painter, circle, Qt::white, style);
    }
}

QRectF SculptTool::outlineBounds(QPointF pointer) const
{
    const double reach = radiusAt({}) + 3;
    return {pointer - QPointF(reach, reach), pointer + QPointF(reach, reach)};
}

void SculptTool::paintHandles(QPainter& painter) const
{
    for (const QPolygonF& line : guides())
        paintPolyline(painter, line, Qt::white);
}

} // namespace ridgeline::ui
