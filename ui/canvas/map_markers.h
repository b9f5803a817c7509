#pragma once

#include "core/project/painting/stroke_overlay.h"
#include "core/project/project.h"
#include "core/synthesis/controls/footprint.h"
#include "ui/canvas/map_view.h"

#include <QPainterPath>

class QPainter;

// How stamps, pins and outlines look on the map, for the canvas and the tools alike.
namespace ridgeline::ui {

/// Pixels that a press must move before it drags something, so that a click only selects.
constexpr double dragThreshold = 3;

/// The colours in which a layer's strokes are drawn.
[[nodiscard]] InkColours strokeColoursOf(Layer layer);

/// A bright line over a dark one, which shows on snow and in shadow alike.
void paintLine(QPainter& painter, const QPainterPath& path, const QColor& colour, Qt::PenStyle style = Qt::SolidLine);

void paintPolyline(QPainter& painter, const QPolygonF& line, const QColor& colour, Qt::PenStyle style = Qt::SolidLine);

/// The distance from a point to a polyline, in their own units. Huge if the line has no points.
[[nodiscard]] double distanceTo(const QPolygonF& line, QPointF point);

/// The transform from a stamp's local space, where it fills the square from -1 to 1, to the canvas.
[[nodiscard]] QTransform frameOf(const Footprint& footprint, const MapView& view);
[[nodiscard]] QPainterPath outlineOf(const Footprint& footprint, const MapView& view);

enum class PinLook { Plain, Selected, Missed, Dam };

void paintPin(QPainter& painter, QPointF tip, const QString& label, PinLook look);
/// The area in which a press grabs a pin.
[[nodiscard]] QRectF pinBounds(QPointF tip);

/// Paints an overlay within `area` of the canvas. `cells` is the size of the overlay's grid, which covers the whole
/// map. `draw` is called to rasterise it at the screen's device pixels, so that it stays sharp at any zoom.
void paintOverlay(QPainter& painter, const MapView& view, const QRectF& area, Size cells,
                  const std::function<Grid<OverlayPixel>(const OverlayWindow&)>& draw);

} // namespace ridgeline::ui
