#include "ui/document/relief_image.h"

#include <QPainter>

namespace ridgeline::ui {
namespace {

/// Some pixels of the picture at half its size.
QImage halved(const QImage& picture, Rect area)
{
    const Rect own = area.times(2);
    const QImage part(picture.constScanLine(own.top) + own.left * sizeof(QRgb), own.width(), own.height(),
                      picture.bytesPerLine(), picture.format());
    return part.scaled(part.size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
}

} // namespace

QImage toImage(const Grid<Rgb>& picture)
{
    const QImage borrowed(reinterpret_cast<const uchar*>(picture.data()), picture.width(), picture.height(),
                          picture.width() * qsizetype{sizeof(Rgb)}, QImage::Format_RGB888);
    return borrowed.convertToFormat(QImage::Format_RGB32);
}

ReliefImage::ReliefImage(const HeightField& terrain) : scale_(reliefScaleOf(terrain))
{
    keep(shadeRelief(terrain.heights, scale_));
}

void ReliefImage::keep(const Grid<Rgb>& picture)
{
    levels_.push_back(toImage(picture));
    while (std::min(levels_.back().width(), levels_.back().height()) >= 64)
        levels_.push_back(halved(levels_.back(), allOf({levels_.back().width() / 2, levels_.back().height() / 2})));
}

void ReliefImage::mend(const Grid<Rgb>& pixels, int left, int top)
{
    Rect area = pixels.bounds().movedBy(left, top);
    QPainter(&levels_.front()).drawImage(left, top, toImage(pixels));
    for (std::size_t level = 1; level < levels_.size(); ++level) {
        area = area.inBlocks(2).intersected({0, 0, levels_[level].width(), levels_[level].height()});
        if (!area.empty())
            QPainter(&levels_[level]).drawImage(area.left, area.top, halved(levels_[level - 1], area));
    }
}

const QImage& ReliefImage::forWidth(double pixels) const
{
    const auto wideEnough = [&](const QImage& level) { return level.width() >= pixels; };
    const auto level = std::find_if(levels_.rbegin(), levels_.rend(), wideEnough);
    return level == levels_.rend() ? levels_.front() : *level;
}

} // namespace ridgeline::ui
