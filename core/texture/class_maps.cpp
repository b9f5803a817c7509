#include "core/grid/blur.h"
#include "core/grid/distance.h"
#include "core/grid/masks.h"
#include "core/grid/resample.h"
#include "core/texture/classes.h"

namespace ridgeline {
namespace {

Classes stretched(const Classes& classes, Size size)
{
    if (classes.empty())
        return Classes(size);
    return tabulate(size, [&](int x, int y) {
        const std::int8_t own = classes((2 * x + 1) * classes.width() / (2 * size.width),
                                        (2 * y + 1) * classes.height() / (2 * size.height));
        return own < 0 || own > mostClasses ? std::int8_t{0} : own;
    });
}

} // namespace

Classes classesOn(const Photograph& photograph, const Classes& classes)
{
    Classes own = stretched(classes, photograph.colours.size());
    for (int cell = 0; cell < photograph.blank.count(); ++cell)
        own[cell] = photograph.blank[cell] ? std::int8_t{0} : own[cell];
    return own;
}

Classes filledIn(const Classes& classes)
{
    const Mask known = maskOf([](std::int8_t own) { return own > 0; }, classes);
    if (const int count = countMarked(known); count == 0 || count == known.count())
        return classes;
    return mapCells([&](int nearest) { return classes[nearest]; }, distanceTransform(known).nearest);
}

Classes paintedOver(const Classes& lower, const Classes& upper)
{
    return mapCells([](std::int8_t under, std::int8_t over) { return over > 0 ? over : under; }, lower,
                    stretched(upper, lower.size()));
}

Grid<std::uint8_t> weightsOf(const Classes& classes, int landClass, Size size)
{
    return weightsOf(classes, landClass, size, allOf(size));
}

Grid<std::uint8_t> weightsOf(const Classes& classes, int landClass, Size size, Rect window)
{
    const Vec2 step{static_cast<float>(classes.width()) / static_cast<float>(size.width),
                    static_cast<float>(classes.height()) / static_cast<float>(size.height)};
    const auto pointAt = [&](int x, int y) {
        return Vec2{(static_cast<float>(x) + 0.5F) * step.x - 0.5F, (static_cast<float>(y) + 0.5F) * step.y - 0.5F};
    };
    const bool shrinks = size.longer() < classes.size().longer();
    const Vec2 first = pointAt(window.left, window.top);
    const Vec2 last = pointAt(window.right, window.bottom);
    constexpr int blurReach = 6;
    const Rect needed = shrinks ? classes.bounds()
                                : Rect{static_cast<int>(first.x), static_cast<int>(first.y), static_cast<int>(last.x),
                                       static_cast<int>(last.y)}
                                      .grown(blurReach)
                                      .intersected(classes.bounds());
    const Classes near = classes.cropped(needed);
    // The weight is the difference of two rounded running totals, so that the classes' weights sum exactly.
    const auto upTo = [&](int most) {
        const Grid<float> shares =
            blur(blur(asNumbers(maskOf([&](std::int8_t own) { return own <= most; }, near)), 0.8F),
                 shrinks ? 0.5F * step.x : 0);
        return tabulate(window.size(), [&](int x, int y) {
            return toByte(255 * sampleBilinear(shares, pointAt(window.left + x, window.top + y) -
                                                           cellCentre(needed.left, needed.top)));
        });
    };
    return mapCells(
        [](std::uint8_t with, std::uint8_t without) { return static_cast<std::uint8_t>(std::max(with - without, 0)); },
        upTo(landClass), landClass > 1 ? upTo(landClass - 1) : Grid<std::uint8_t>(window.size()));
}

} // namespace ridgeline
