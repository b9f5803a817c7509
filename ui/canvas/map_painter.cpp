#include "ui/canvas/map_painter.h"

#include "core/graphics/reshade.h"
#include "core/project/edits.h"
#include "core/project/painting/map_aids.h"
#include "ui/canvas/map_markers.h"

#include <QPainter>

namespace ridgeline::ui {
namespace {

QList<QLineF> segmentsOf(const FeatureGraph& graph, Size terrain)
{
    const auto placeOf = [&](int point) {
        const Vec2 place = toPlace(graph[point].position, terrain);
        return QPointF(place.x, place.y);
    };
    QList<QLineF> segments;
    for (int point = 0; point < std::ssize(graph); ++point)
        for (const int neighbour : graph[point].neighbours)
            if (neighbour > point)
                segments.emplace_back(placeOf(point), placeOf(neighbour));
    return segments;
}

} // namespace

MapPainter::MapPainter(const Document& document, const MapView& view) : document_(document), view_(view)
{
    setShown(Overlay::Design, true);
    setShown(Overlay::Reference, true);
    connect(&document, &Document::inputsChanged, this, &MapPainter::changed);
}

void MapPainter::setPreview(const Preview& preview)
{
    preview_ = preview;
    extractFeatures();
    emit changed();
}

void MapPainter::setColouredRelief(const ReliefImage& relief)
{
    if (colouredRelief_.empty() && relief.empty())
        return;
    colouredRelief_ = relief;
    emit changed();
}

void MapPainter::showSculpted(const HeightField& terrain, Rect area)
{
    if (!preview_.terrain || preview_.terrain->heights.size() != terrain.heights.size())
        return;
    static const Grid<Rgb> bare;
    const Rect window = area.grown(2).intersected(terrain.heights.bounds());
    preview_.relief.mend(shadeWindow({terrain.heights, *preview_.water, preview_.texture ? *preview_.texture : bare},
                                     preview_.relief.scale(), window),
                         window.left, window.top);
    emit changed();
}

void MapPainter::setSteepestWalk(std::optional<float> slope)
{
    steepestWalk_ = slope;
    emit changed();
}

void MapPainter::setShown(Overlay overlay, bool shown)
{
    shown_[static_cast<int>(overlay)] = shown;
    if (overlay == Overlay::Features)
        extractFeatures();
    emit changed();
}

void MapPainter::extractFeatures()
{
    extractor_.cancel();
    if (!shows(Overlay::Features) || !preview_.terrain || preview_.draft) {
        features_ = {};
        return;
    }
    const auto extract = [terrain = preview_.terrain, water = preview_.water](const Worker::Context& job) {
        const auto linesOf = [&](FeatureKind kind) {
            return segmentsOf(featuresToShow(terrain->heights, *water, kind, job.progress), terrain->heights.size());
        };
        return Lines{linesOf(FeatureKind::Ridge), linesOf(FeatureKind::Valley)};
    };
    extractor_.start(extract, [this](Lines lines) {
        features_ = std::move(lines);
        emit changed();
    });
}

void MapPainter::paint(QPainter& painter, const QRect& exposed, Layer activeLayer, bool forced)
{
    const QRectF map = view_.mapRect();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    if (const ReliefImage& relief = colouredRelief_.empty() ? preview_.relief : colouredRelief_; !relief.empty())
        painter.drawImage(map, relief.forWidth(map.width() * painter.device()->devicePixelRatioF()));
    if (shows(Overlay::Reference))
        paintReference(painter);
    painter.setRenderHint(QPainter::SmoothPixmapTransform, false);

    const QRectF area = map.intersected(exposed);
    if (const auto& rivers = preview_.rivers; rivers && !rivers->reaches.empty())
        paintOverlay(painter, view_, area, rivers->map,
                     [&](const OverlayWindow& window) { return drawRiverOverlay(*rivers, window); });
    if (const std::optional<float> slope = steepestWalk_; slope && preview_.terrain)
        paintOverlay(painter, view_, area, preview_.terrain->heights.size(),
                     [this, steepest = *slope](const OverlayWindow& window) {
                         return drawSteepGround(*preview_.terrain, steepest, window);
                     });
    if (shows(Overlay::Contours) && preview_.terrain)
        paintOverlay(painter, view_, area, preview_.terrain->heights.size(), [this](const OverlayWindow& window) {
            return drawContours(preview_.terrain->heights, contourInterval(preview_.heights.span()), window);
        });
    if (const Project& project = document_.project(); shows(Overlay::Classes) && project.foundClasses)
        paintOverlay(painter, view_, area, project.foundClasses->size(), [&](const OverlayWindow& window) {
            return drawRegionOverlay(*project.foundClasses, window, 0.25F, 1, project.colour.keys);
        });
    const bool showsDesign = shows(Overlay::Design) || forced;
    if (showsDesign)
        paintLayers(painter, area, activeLayer);
    painter.setRenderHint(QPainter::Antialiasing);
    paintFeatures(painter, area);
    if (showsDesign)
        paintMarkers(painter);
}

void MapPainter::paintReference(QPainter& painter)
{
    const Reference& reference = document_.project().reference;
    if (!reference.picture)
        return;
    if (referenceSource_.lock() != reference.picture) {
        referenceSource_ = reference.picture;
        reference_ = toImage(*reference.picture);
    }
    painter.setOpacity(reference.opacity);
    painter.drawImage(view_.mapRect(), reference_);
    painter.setOpacity(1);
}

void MapPainter::paintFeatures(QPainter& painter, const QRectF& area) const
{
    const QRectF map = view_.mapRect();
    const QTransform toCanvas(map.width(), 0, 0, map.height(), map.left(), map.top());
    const QRectF near = toCanvas.inverted().mapRect(area).adjusted(-0.03, -0.03, 0.03, 0.03);
    for (const auto& [lines, colour] :
         {std::pair{&features_[0], QColor(0xc8321e)}, {&features_[1], QColor(0x0f50e6)}}) {
        painter.setPen(QPen(colour, 0));
        for (const QLineF& line : *lines)
            if (near.contains(line.p1()))
                painter.drawLine(toCanvas.map(line));
    }
}

void MapPainter::paintLayers(QPainter& painter, const QRectF& area, Layer activeLayer) const
{
    if (document_.project().styles.size() > 1) {
        const Regions& regions = document_.shown(&Project::regions);
        const float fillOpacity = activeLayer == &Project::regions ? 0.28F : 0;
        paintOverlay(painter, view_, area, regions.size(),
                     [&](const OverlayWindow& window) { return drawRegionOverlay(regions, window, fillOpacity); });
    }
    if (activeLayer == &Project::detailRegions) {
        const Regions& painted = document_.shown(activeLayer);
        paintOverlay(painter, view_, area, painted.size(),
                     [&](const OverlayWindow& window) { return drawRegionOverlay(painted, window, 0.28F, 1); });
    }
    if (activeLayer == &Project::paintedClasses) {
        const Classes& painted = document_.shown(activeLayer);
        paintOverlay(painter, view_, area, painted.size(), [&](const OverlayWindow& window) {
            return drawRegionOverlay(painted, window, 0.12F, 1, document_.project().colour.keys);
        });
    }
    if (activeLayer == &Project::materialPaint) {
        const Grid<std::int8_t>& painted = document_.shown(activeLayer);
        paintOverlay(painter, view_, area, painted.size(), [&](const OverlayWindow& window) {
            return drawRegionOverlay(painted, window, 0.25F, 1, materialTints);
        });
    }
    for (const Layer layer :
         {&Project::water, &Project::erosionPaint, &Project::plantPaint, &Project::sketch, &Project::locks}) {
        // The terrain shows its own water, erosion and plants, so that paint is only needed by someone who is changing
        // it.
        if (layer != &Project::sketch && layer != &Project::locks && activeLayer != layer)
            continue;
        const Sketch& ink = document_.shown(layer);
        paintOverlay(painter, view_, area, ink.size(), [&](const OverlayWindow& window) {
            return drawStrokeOverlay(ink, window, strokeColoursOf(layer));
        });
    }
}

void MapPainter::paintMarkers(QPainter& painter) const
{
    const Project& project = document_.project();
    for (const auto& paintMore : markers_)
        paintMore(painter);
    for (const Stamp& stamp : project.stamps)
        paintLine(painter, outlineOf(footprintOf(stamp, project.layout.size), view_), QColor(255, 255, 255, 190),
                  Qt::DashLine);
    for (const Pin& pin : project.pins) {
        const bool missed = document_.currentTerrain() && !meets(*project.result(), pin);
        paintPin(painter, view_.fromPlace(pin.place), (missed ? tr("%L1 m, not met") : tr("%L1 m")).arg(pin.height),
                 missed ? PinLook::Missed : PinLook::Plain);
    }
}

} // namespace ridgeline::ui
