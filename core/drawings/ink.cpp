#include "core/drawings/ink.h"

#include "core/drawings/hues.h"
#include "core/grid/blur.h"
#include "core/grid/components.h"
#include "core/grid/masks.h"
#include "core/grid/morphology.h"
#include "core/grid/statistics.h"

namespace ridgeline::drawings {
namespace {

Mask transposedMask(const Mask& mask)
{
    return tabulate({mask.height(), mask.width()}, [&](int x, int y) { return mask(y, x); });
}

bool isRuled(const Mask& ink, int row, float share)
{
    const auto inked = std::count(ink.row(row), ink.row(row) + ink.width(), 1);
    return static_cast<float>(inked) > share * static_cast<float>(ink.width());
}

/// The first row within a frame, and the row after the last.
std::pair<int, int> rowsWithinFrame(const Mask& ink)
{
    const int margin = ink.height() / 8;
    int first = 0;
    int end = ink.height();
    for (int row = 0; row < margin; ++row) {
        first = isRuled(ink, row, 0.72F) ? row + 1 : first;
        end = isRuled(ink, ink.height() - 1 - row, 0.72F) ? ink.height() - 1 - row : end;
    }
    return {first, end};
}

Mask withoutRuledRows(const Mask& ink)
{
    Mask left = ink;
    for (int y = 0; y < ink.height(); ++y)
        if (isRuled(ink, y, 0.85F))
            for (int x = 0; x < ink.width(); ++x)
                left(x, y) = ink(x, y) && ink.clamped(x, y - 2) && ink.clamped(x, y + 2) ? 1 : 0; // a crossing stays
    return left;
}

/// Whether a shape is nearly its own image in a mirror from side to side, and from top to bottom.
bool isSymmetric(const Mask& shape)
{
    const Mask near = dilated(shape, 1.5F + static_cast<float>(shape.size().shorter()) / 60);
    Vec2 sum;
    for (int pixel = 0; pixel < shape.count(); ++pixel)
        sum += shape[pixel] ? shape.positionOf(pixel) : Vec2();
    const int area = countMarked(shape);
    const Vec2 centre = sum / static_cast<float>(area);
    int matched = 0;
    for (int pixel = 0; pixel < shape.count(); ++pixel) {
        const Vec2 at = shape.positionOf(pixel);
        const auto has = [&](Vec2 image) { return near.covers(image) && near.nearest(image); };
        matched += shape[pixel] && has({2 * centre.x - at.x, at.y}) && has({at.x, 2 * centre.y - at.y}) ? 1 : 0;
    }
    return matched > area * 4 / 5;
}

/// Whether an outline is a box, or is divided within or has points as a rose has. A plain oval is an island or a lake.
bool isOrnament(const Mask& shape, const Mask& filled)
{
    const std::vector<Component> holes = componentsOf(without(filled, shape));
    const int area = countMarked(filled);
    const bool isBox = area > 0.92 * (shape.width() - 2) * (shape.height() - 2);
    const bool isRound = shape.size().longer() < 1.35 * shape.size().shorter();
    const bool isStar = !holes.empty() && area < 0.5 * shape.count();
    return (isBox || (isRound && (holes.size() >= 3 || isStar))) && isSymmetric(filled);
}

} // namespace

Grid<Rgb> darkOnLight(const Grid<Rgb>& picture)
{
    const Distribution levels(mapCells(brightnessOf, picture));
    const float ground = levels.quantile(0.5F);
    if (ground > 110 || levels.quantile(0.997F) - ground < ground - levels.quantile(0.003F))
        return picture;
    return mapCells(
        [](Rgb colour) {
            const std::uint8_t grey = toByte(255 - brightnessOf(colour));
            return Rgb{grey, grey, grey};
        },
        picture);
}

Mask findInk(const Grid<Rgb>& picture, int radius, float faintest)
{
    const Grid<float> brightness = mapCells(brightnessOf, picture);
    const Grid<float> darkness = mapCells([](float own, float paper) { return 1 - (own + 4) / (paper + 4); },
                                          brightness, closed(blur(brightness, 1), radius));
    // Most of a picture is bare, so its median is the paper's grain, and how far its stains go.
    const float grain = std::max(Distribution(darkness).quantile(0.6F), 0.0F);
    const float weak = faintest + 1.5F * grain;
    Mask faint = maskOf([&](float dark) { return dark > weak; }, darkness);
    if (countMarked(faint) == 0)
        return faint;
    const float bold = Distribution(darkness, faint).quantile(0.9F);
    Mask ink = maskOf([&](float dark) { return dark > std::max(weak, 0.3F * bold); }, darkness);
    const Mask strong = maskOf([&](float dark) { return dark > std::max(1.3F * weak, 0.4F * bold); }, darkness);
    for (const Component& mark : componentsOf(ink, Connectivity::Eight))
        if (mark.area() < 6 || shareMarked(mark, strong) == 0)
            fill(ink, mark, 0);
    return ink;
}

float lineWidthOf(const Mask& ink)
{
    int sides = 0;
    for (int y = 0; y < ink.height(); ++y)
        for (int x = 0; x < ink.width(); ++x)
            sides += (ink(x, y) != ink.clamped(x + 1, y) ? 1 : 0) + (ink(x, y) != ink.clamped(x, y + 1) ? 1 : 0);
    // A line has two banks, each of which has 4 / pi sides of pixels to a pixel of length.
    return std::clamp(2.55F * static_cast<float>(countMarked(ink)) / static_cast<float>(std::max(sides, 1)), 1.0F,
                      8.0F);
}

Rect insideOfFrame(const Mask& ink)
{
    const Mask wide = dilated(ink, 4); // a frame that is drawn by hand wavers
    const auto [top, bottom] = rowsWithinFrame(wide);
    const auto [left, right] = rowsWithinFrame(transposedMask(wide));
    const Rect inside{left, top, right, bottom};
    const int sides =
        (left > 0 ? 1 : 0) + (top > 0 ? 1 : 0) + (right < ink.width() ? 1 : 0) + (bottom < ink.height() ? 1 : 0);
    return sides >= 3 ? inside.grown(-2) : ink.bounds();
}

Mask withoutGrid(const Mask& ink)
{
    return maskOf(std::logical_and<>(), withoutRuledRows(ink), transposedMask(withoutRuledRows(transposedMask(ink))));
}

Mask findOrnaments(const Mask& ink)
{
    Mask ornaments(ink.size());
    for (const Component& mark : componentsOf(ink, Connectivity::Eight)) {
        const Size size = mark.bounds.size();
        if (size.longer() < 36 || size.shorter() > ink.size().shorter() * 2 / 5)
            continue;
        const Rect box = mark.bounds.grown(1);
        Mask shape(box.size());
        for (const int pixel : mark.cells)
            shape(pixel % ink.width() - box.left, pixel / ink.width() - box.top) = 1;
        const Mask filled = maskOf(std::logical_not<>(), connectedToEdge(maskOf(std::logical_not<>(), shape)));
        if (!isOrnament(shape, filled))
            continue;
        for (int y = mark.bounds.top; y < mark.bounds.bottom; ++y)
            for (int x = mark.bounds.left; x < mark.bounds.right; ++x)
                ornaments(x, y) |= filled(x - box.left, y - box.top);
    }
    return ornaments;
}

} // namespace ridgeline::drawings
