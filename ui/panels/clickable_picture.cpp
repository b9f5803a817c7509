#include "ui/panels/clickable_picture.h"

#include <QMouseEvent>
#include <QPainter>

namespace ridgeline::ui {

ClickablePicture::ClickablePicture()
{
    setCursor(Qt::CrossCursor);
    setMinimumSize(320, 240);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Expanding);
}

void ClickablePicture::setPicture(const QImage& picture)
{
    picture_ = picture;
    update();
}

QRectF ClickablePicture::pictureRect() const
{
    QRectF area({}, picture_.isNull() ? QSizeF() : QSizeF(picture_.size()).scaled(size(), Qt::KeepAspectRatio));
    area.moveCenter(QRectF(rect()).center());
    return area;
}

void ClickablePicture::paintEvent(QPaintEvent* /*event*/)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(pictureRect(), picture_);
}

void ClickablePicture::mousePressEvent(QMouseEvent* event)
{
    const QRectF area = pictureRect();
    if (event->button() != Qt::LeftButton || picture_.isNull() || !area.contains(event->position()))
        return;
    const QPointF within = event->position() - area.topLeft();
    emit clicked({static_cast<float>(within.x() / area.width()), static_cast<float>(within.y() / area.height())});
}

} // namespace ridgeline::ui
