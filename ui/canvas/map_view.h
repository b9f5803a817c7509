#pragma once

#include "core/grid/geometry.h"

#include <QObject>
#include <QRectF>

namespace ridgeline::ui {

/// Where the map lies on the canvas. Positions on the canvas are in device-independent pixels.
class MapView : public QObject {
    Q_OBJECT

public:
    /// Fits the map again if its size is new.
    void setMapSize(Size cells);
    /// A fitted map stays fitted; any other keeps its centre.
    void setCanvasSize(QSizeF pixels);

    void fit();
    void pan(QPointF pixels);
    /// The ground under `anchor` stays there.
    void zoom(double factor, QPointF anchor);

    [[nodiscard]] QSizeF mapSize() const { return map_; }
    /// Pixels to a cell.
    [[nodiscard]] double scale() const { return scale_; }
    [[nodiscard]] QRectF mapRect() const { return {corner_, map_ * scale_}; }
    [[nodiscard]] Vec2 toCell(QPointF position) const;
    [[nodiscard]] QPointF fromCell(Vec2 cell) const { return corner_ + QPointF(cell.x + 0.5, cell.y + 0.5) * scale_; }
    /// The nearest point on the map, as fractions of its width and height.
    [[nodiscard]] Vec2 toPlace(QPointF position) const;
    [[nodiscard]] QPointF fromPlace(Vec2 place) const
    {
        return corner_ + QPointF(place.x * map_.width(), place.y * map_.height()) * scale_;
    }

signals:
    void changed();

private:
    [[nodiscard]] double fittingScale() const;

    QSizeF map_{1, 1};
    QSizeF canvas_{1, 1};
    QPointF corner_;
    double scale_ = 1;
    bool fitted_ = true;
};

} // namespace ridgeline::ui
