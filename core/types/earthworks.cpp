#include "core/types/earthworks.h"

#include "core/grid/error.h"
#include "core/grid/fingerprint.h"
#include "core/grid/phrase.h"

namespace ridgeline {
namespace {

constexpr Limits unitLimits{0, 1};

bool isOnMap(Vec2 place)
{
    return unitLimits.hold(place.x) && unitLimits.hold(place.y);
}

bool isSound(const SculptStroke& stroke)
{
    const auto dabIsSound = [](const Dab& dab) { return isOnMap(dab.place) && unitLimits.hold(dab.pressure); };
    return sculptRadiusLimits.hold(stroke.radius) && unitLimits.hold(stroke.strength) &&
           unitLimits.hold(stroke.falloff) &&
           (stroke.mode == SculptMode::Terrace ? terraceStepLimits : groundLevelLimits).hold(stroke.height) &&
           groundLevelLimits.hold(stroke.endHeight) && !stroke.dabs.empty() && stroke.dabs.size() <= mostDabs &&
           std::ranges::all_of(stroke.dabs, dabIsSound);
}

} // namespace

void validate(const EarthworkSettings& settings)
{
    if (settings.strokes.size() > mostSculptStrokes || settings.pads.size() > mostPads ||
        settings.routes.size() > mostRoutes)
        throw Error(phrase("a project holds at most %1 sculpting strokes, %2 pads and %3 roads", mostSculptStrokes,
                           mostPads, mostRoutes));
    if (!std::ranges::all_of(settings.strokes, [](const auto& stroke) { return stroke && isSound(*stroke); }))
        throw Error(phrase("a sculpting stroke is off the map, or past its limits"));
    for (int number = 1; const Pad& pad : settings.pads) {
        if (pad.outline.size() < 3 || pad.outline.size() > mostPadCorners ||
            !std::ranges::all_of(pad.outline, isOnMap) || !groundLevelLimits.hold(pad.level.value_or(0)))
            throw Error(phrase("pad %1 needs from 3 to %2 corners, all on the map", number, mostPadCorners));
        ++number;
    }
    for (int number = 1; const Route& route : settings.routes) {
        if (route.places.size() < 2 || route.places.size() > mostRoutePoints ||
            !std::ranges::all_of(route.places, isOnMap))
            throw Error(phrase("road %1 needs from 2 to %2 points, all on the map", number, mostRoutePoints));
        if (!roadWidthLimits.hold(route.width) || !roadGradeLimits.hold(route.maxGrade))
            throw Error(phrase("road %1 needs a width from 1 to 100 m, and a greatest grade from 0.01 to 1", number));
        ++number;
    }
}

std::uint64_t fingerprintOf(const Works& works)
{
    Fingerprint print;
    for (const Pad& pad : works.pads)
        for (const Vec2 corner : pad.outline)
            print.add(corner.x, corner.y, pad.level.value_or(0));
    for (const Road& road : works.roads)
        for (const RoadPoint& point : road.points)
            print.add(point.place.x, point.place.y, point.height, point.bridge, road.width);
    return print.value();
}

} // namespace ridgeline
