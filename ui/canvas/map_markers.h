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

[[nodiscard]] InkColours inksOf(Layer layer);

/// A bright line over a dark one, which shows on snow and in shadow alike.
void paintLine(QPainter& painter, const QPainterPath& path, const QColor& colour, Qt::PenStyle style = Qt::SolidLine);

/// In the line's own unit; huge if it has no points.
[[nodiscard]] double distanceTo(const QPolygonF& line, QPointF point);

/// From the square of side 2 that a stamp's piece fills, to the canvas.
[[nodiscard]] QTransform frameOf(const Footprint& footprint, const MapView& view);
[[nodiscard]] QPainterPath outlineOf(const Footprint& footprint, const MapView& view);

enum class PinLook { Plain, Selected, Missed };

void paintPin(QPainter& painter, QPointF tip, const QString& label, PinLook look);
/// Where a pin can be taken hold of.
[[nodiscard]] QRectF pinBounds(QPointF tip);

/// Has `draw` make the screen's own pixels of an overlay that has this many cells over the map, within an area.
void paintOverlay(QPainter& painter, const MapView& view, const QRectF& area, Size cells,
                  const std::function<Grid<OverlayPixel>(const OverlayWindow&)>& draw);

} // namespace ridgeline::ui
