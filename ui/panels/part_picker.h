#pragma once

#include "ui/canvas/map_view.h"
#include "ui/document/relief_image.h"

#include <QWidget>

namespace ridgeline::ui {

/// The map of a survey, with a part of it picked out. A drag inside the part moves it, and any other draws a new one.
class PartPicker : public QWidget {
    Q_OBJECT

public:
    enum class Outline { Rectangle, Oval };

    /// `least` is the fewest cells that a part may have along each side.
    PartPicker(Outline outline, int least);

    void setSurvey(Size cells, ReliefImage relief);
    [[nodiscard]] Rect part() const
    {
        return {part_.x(), part_.y(), part_.x() + part_.width(), part_.y() + part_.height()};
    }
    /// Takes the nearest part that lies on the survey and is large enough.
    void setPart(QRect part);

    [[nodiscard]] QSize sizeHint() const override { return {620, 460}; }

signals:
    void partChanged();
    void dragged();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    [[nodiscard]] QPoint cellAt(const QMouseEvent& event) const;

    Outline outline_;
    int least_;
    ReliefImage relief_;
    MapView view_;
    QRect whole_;
    QRect part_;
    QPoint start_;
    QRect moved_; ///< the part when the drag began, or null if the drag draws a new one
};

} // namespace ridgeline::ui
