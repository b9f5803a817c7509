#pragma once

#include "core/grid/geometry.h"

#include <QWidget>

namespace ridgeline::ui {

/// Shows a picture as large as it fits, and tells where on it the artist clicks.
class ClickablePicture : public QWidget {
    Q_OBJECT

public:
    ClickablePicture();

    void setPicture(const QImage& picture);
    /// Where the picture is drawn.
    [[nodiscard]] QRectF pictureRect() const;
    [[nodiscard]] QSize sizeHint() const override { return {860, 620}; }

signals:
    /// `place` is in shares of the picture's width and height.
    void clicked(Vec2 place);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QImage picture_;
};

} // namespace ridgeline::ui
