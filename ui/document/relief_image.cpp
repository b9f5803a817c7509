#include "ui/document/relief_image.h"

namespace ridgeline::ui {

QImage toImage(const Grid<Rgb>& picture)
{
    const QImage borrowed(reinterpret_cast<const uchar*>(picture.data()), picture.width(), picture.height(),
                          picture.width() * qsizetype{sizeof(Rgb)}, QImage::Format_RGB888);
    return borrowed.convertToFormat(QImage::Format_RGB32);
}

ReliefImage::ReliefImage(const HeightField& terrain, const Mask& water, const Grid<Rgb>& colours)
    : scale_(reliefScaleOf(terrain))
{
    keep(shadeRelief(terrain.heights, scale_, water, colours));
}

void ReliefImage::keep(const Grid<Rgb>& picture)
{
    levels_.push_back(toImage(picture));
    while (std::min(levels_.back().width(), levels_.back().height()) >= 64) {
        const QImage& last = levels_.back();
        levels_.push_back(last.scaled(last.size() / 2, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    }
}

const QImage& ReliefImage::forWidth(double pixels) const
{
    const auto wideEnough = [&](const QImage& level) { return level.width() >= pixels; };
    const auto level = std::find_if(levels_.rbegin(), levels_.rend(), wideEnough);
    return level == levels_.rend() ? levels_.front() : *level;
}

} // namespace ridgeline::ui
