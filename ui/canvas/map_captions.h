#pragma once

#include "core/grid/height_field.h"

#include <QRect>
#include <QString>

class QPainter;

namespace ridgeline::ui {

/// The strip along the bottom of the canvas that the captions take.
[[nodiscard]] QRect captionStrip(const QRect& canvas);

/// A bar of a round length, at the left of the strip.
void paintScaleBar(QPainter& painter, const QRect& strip, double metresPerPixel);

/// Where a point of the terrain is, from the south-west corner, and how high. Empty off the map.
[[nodiscard]] QString describePoint(const HeightField& terrain, Vec2 cell);

/// Draws text at the right of the caption strip.
void paintReadout(QPainter& painter, const QRect& strip, const QString& text);

/// Whether the strip is wide enough for a scale bar beside this readout.
[[nodiscard]] bool hasRoomForBoth(const QPainter& painter, const QRect& strip, const QString& readout);

} // namespace ridgeline::ui
