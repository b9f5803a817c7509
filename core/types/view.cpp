#include "core/types/view.h"

#include "core/grid/error.h"

#include <string>

namespace ridgeline {
namespace {

constexpr Limits anyLength{-1e7F, 1e7F};

const char* faultOf(const SkylineStroke& stroke)
{
    if (std::ssize(stroke.points) > mostPointsInStroke)
        return laterPhrase("has a stroke of more than 10000 points");
    if (!std::ranges::all_of(stroke.points,
                             [](Vec2 point) { return anyLength.hold(point.x) && anyLength.hold(point.y); }))
        return laterPhrase("has a point that is out of range");
    return Limits{1e-3F, anyLength.most}.hold(stroke.distance.value_or(1))
               ? nullptr
               : laterPhrase("has a distance that is out of range");
}

const char* faultOf(const View& view)
{
    const Lens& lens = view.lens;
    if (!anyLength.hold(view.position.x) || !anyLength.hold(view.position.y) || !anyLength.hold(view.altitude) ||
        !anyLength.hold(lens.heading))
        return laterPhrase("has an eye or a heading that is out of range");
    if (!pitchLimits.hold(lens.pitch))
        return laterPhrase("needs a pitch from -89 to 89 degrees");
    if (!fieldOfViewLimits.hold(lens.fieldOfView))
        return laterPhrase("needs a field of view from 5 to 120 degrees");
    if (!imageSideLimits.hold(static_cast<float>(lens.image.shorter())) ||
        !imageSideLimits.hold(static_cast<float>(lens.image.longer())))
        return laterPhrase("needs an image of 16 to 32768 pixels each way");
    if (std::ssize(view.strokes) > mostStrokesInView)
        return laterPhrase("has more than 64 strokes");
    for (const SkylineStroke& stroke : view.strokes)
        if (const char* fault = faultOf(stroke))
            return fault;
    return nullptr;
}

Vec2 centreOf(const Lens& lens)
{
    return cellCentre(lens.image.width, lens.image.height) / 2;
}

} // namespace

float Lens::focalLength() const
{
    return centreOf(*this).y / std::tan(toRadians(fieldOfView) / 2);
}

Bearing Lens::bearingOf(Vec2 pixel) const
{
    // These vectors lie in the camera's vertical plane, where x is ahead and y is up.
    const Vec2 offset = pixel - centreOf(*this);
    const Vec2 axis = directionAt(toRadians(pitch));
    const Vec2 ray = axis * focalLength() - perpendicular(axis) * offset.y;
    return {std::atan2(offset.x, ray.x), ray.y / std::max(length({offset.x, ray.x}), 1e-6F)};
}

std::optional<Vec2> Lens::pixelOf(Bearing bearing) const
{
    const Vec2 axis = directionAt(toRadians(pitch));
    const Vec2 ray{std::cos(bearing.azimuth), bearing.slope};
    const float depth = dot(ray, axis);
    if (depth < 0.02F)
        return std::nullopt;
    return centreOf(*this) + Vec2{std::sin(bearing.azimuth), -cross(axis, ray)} * (focalLength() / depth);
}

std::optional<Vec2> Lens::pixelOf(Vec2 pixel, const Lens& other) const
{
    const Bearing bearing = other.bearingOf(pixel);
    return pixelOf({bearing.azimuth + toRadians(other.heading - heading), bearing.slope});
}

void validate(std::span<const View> views)
{
    if (std::ssize(views) > mostViews)
        throw Error(phrase("%1 views are too many: the limit is %2", views.size(), mostViews));
    for (std::size_t index = 0; index < views.size(); ++index)
        if (const char* fault = faultOf(views[index]))
            throw Error(phrase("view %1 %2", index + 1, phrase(fault)));
}

} // namespace ridgeline
