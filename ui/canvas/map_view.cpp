#include "ui/canvas/map_view.h"

namespace ridgeline::ui {
namespace {

constexpr double margin = 12;       ///< pixels around a fitted map
constexpr double leastInView = 48;  ///< pixels of the map that panning cannot push off the canvas
constexpr double largestScale = 24; ///< pixels to a cell

QPointF middleOf(QSizeF size)
{
    return {size.width() / 2, size.height() / 2};
}

} // namespace

void MapView::setMapSize(Size cells)
{
    const QSizeF size(cells.width, cells.height);
    if (std::exchange(map_, size) != size)
        fit();
}

void MapView::setCanvasSize(QSizeF pixels)
{
    const QSizeF growth = pixels - std::exchange(canvas_, pixels);
    if (fitted_)
        fit();
    else
        pan(middleOf(growth));
}

void MapView::fit()
{
    scale_ = fittingScale();
    corner_ = middleOf(canvas_ - map_ * scale_);
    fitted_ = true;
    emit changed();
}

void MapView::pan(QPointF pixels)
{
    const auto keptInView = [](double corner, double map, double canvas) {
        return std::min(std::max(corner, leastInView - map), canvas - leastInView);
    };
    corner_ = {keptInView(corner_.x() + pixels.x(), map_.width() * scale_, canvas_.width()),
               keptInView(corner_.y() + pixels.y(), map_.height() * scale_, canvas_.height())};
    fitted_ = false;
    emit changed();
}

void MapView::zoom(double factor, QPointF anchor)
{
    const double scale = std::clamp(scale_ * factor, fittingScale() / 4, std::max(largestScale, fittingScale()));
    const double growth = scale / std::exchange(scale_, scale);
    pan((corner_ - anchor) * (growth - 1));
}

Vec2 MapView::toCell(QPointF position) const
{
    const QPointF cell = (position - corner_) / scale_;
    return {static_cast<float>(cell.x() - 0.5), static_cast<float>(cell.y() - 0.5)};
}

Vec2 MapView::toPlace(QPointF position) const
{
    const QPointF cells = (position - corner_) / scale_;
    const auto share = [](double part, double whole) { return static_cast<float>(std::clamp(part / whole, 0.0, 1.0)); };
    return {share(cells.x(), map_.width()), share(cells.y(), map_.height())};
}

double MapView::fittingScale() const
{
    return std::min(std::max(canvas_.width() - 2 * margin, 1.0) / map_.width(),
                    std::max(canvas_.height() - 2 * margin, 1.0) / map_.height());
}

} // namespace ridgeline::ui
