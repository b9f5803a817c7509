#include "core/synthesis/design.h"

#include "core/grid/error.h"

namespace ridgeline {
namespace {

constexpr Limits onMap{0, 1};

/// `faultOf` says what is wrong with one, or returns null.
template <class T, class Fault>
void checkEach(std::span<const T> things, const std::string& name, int most, Fault faultOf)
{
    if (std::ssize(things) > most)
        throw Error(std::to_string(things.size()) + " " + name + "s are too many: the limit is " +
                    std::to_string(most));
    for (std::size_t index = 0; index < things.size(); ++index) {
        const Vec2 place = things[index].place;
        if (const char* fault = onMap.hold(place.x) && onMap.hold(place.y) ? faultOf(things[index]) : "is off the map")
            throw Error(name + " " + std::to_string(index + 1) + " " + fault);
    }
}

} // namespace

Vec2 toCells(Vec2 place, Size terrain)
{
    return {place.x * static_cast<float>(terrain.width) - 0.5F, place.y * static_cast<float>(terrain.height) - 0.5F};
}

Vec2 toPlace(Vec2 cell, Size terrain)
{
    return {(cell.x + 0.5F) / static_cast<float>(terrain.width), (cell.y + 0.5F) / static_cast<float>(terrain.height)};
}

void validate(std::span<const Stamp> stamps)
{
    checkEach(stamps, "stamp", mostStamps, [](const Stamp& stamp) -> const char* {
        if (!stamp.piece || stamp.piece->heights.size().shorter() < smallestPiece)
            return "has too small a piece of ground";
        const bool sound =
            stampSizeLimits.hold(stamp.size) && reliefLimits.hold(stamp.relief) && turnLimits.hold(stamp.turn);
        return sound ? nullptr : "has a size, a turn or a relief that is out of range";
    });
}

void validate(std::span<const Pin> pins)
{
    checkEach(pins, "pin", mostPins, [](const Pin& pin) -> const char* {
        return pinLimits.hold(pin.height) && pinLimits.hold(pin.found.value_or(0)) ? nullptr
                                                                                   : "has a height out of range";
    });
}

} // namespace ridgeline
