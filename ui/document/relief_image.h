#pragma once

#include "core/graphics/shaded_relief.h"

#include <QImage>

namespace ridgeline::ui {

[[nodiscard]] QImage toImage(const Grid<Rgb>& picture);

[[nodiscard]] inline QColor toColour(Rgb colour)
{
    return {colour.red, colour.green, colour.blue};
}

/// A terrain's shaded map at its own size and at each half of that, so that it can be drawn small without shimmer.
class ReliefImage {
public:
    ReliefImage() = default;
    /// Takes a while: call it on a worker.
    explicit ReliefImage(const HeightField& terrain);
    /// Of a picture that is already made.
    explicit ReliefImage(const Grid<Rgb>& picture, const ReliefScale& scale = {}) : scale_(scale) { keep(picture); }

    /// Puts in new pixels, with the first at (left, top).
    void mend(const Grid<Rgb>& pixels, int left, int top);

    [[nodiscard]] bool empty() const { return levels_.empty(); }
    [[nodiscard]] const ReliefScale& scale() const { return scale_; }
    /// The smallest level that is at least this many pixels wide, or else the largest. There must be one.
    [[nodiscard]] const QImage& forWidth(double pixels) const;

private:
    void keep(const Grid<Rgb>& picture);

    ReliefScale scale_;
    std::vector<QImage> levels_;
};

} // namespace ridgeline::ui
