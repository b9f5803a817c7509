#include "core/types/stamps_and_pins.h"

#include "core/grid/error.h"

namespace ridgeline {
namespace {

constexpr Limits onMap{0, 1};

/// Validates a list of stamps or pins. `faultOf` returns what is wrong with an item, or null if nothing is.
template <class T, class Fault>
void checkEach(std::span<const T> things, const char* tooMany, const char* faulty, int most, Fault faultOf)
{
    if (std::ssize(things) > most)
        throw Error(phrase(tooMany, things.size(), most));
    for (std::size_t index = 0; index < things.size(); ++index) {
        const Vec2 place = things[index].place;
        if (const char* fault =
                onMap.hold(place.x) && onMap.hold(place.y) ? faultOf(things[index]) : laterPhrase("is off the map"))
            throw Error(phrase(faulty, index + 1, phrase(fault)));
    }
}

} // namespace

void validate(std::span<const Stamp> stamps)
{
    checkEach(stamps, laterPhrase("%1 stamps are too many: the limit is %2"), laterPhrase("stamp %1 %2"), mostStamps,
              [](const Stamp& stamp) -> const char* {
                  if (!stamp.piece || stamp.piece->heights.size().shorter() < smallestPiece)
                      return laterPhrase("has too small a piece of ground");
                  const bool sound = stampSizeLimits.hold(stamp.size) && reliefLimits.hold(stamp.relief) &&
                                     turnLimits.hold(stamp.turn);
                  return sound ? nullptr : laterPhrase("has a size, a turn or a relief that is out of range");
              });
}

void validate(std::span<const Pin> pins)
{
    checkEach(pins, laterPhrase("%1 pins are too many: the limit is %2"), laterPhrase("pin %1 %2"), mostPins,
              [](const Pin& pin) -> const char* {
                  return pinLimits.hold(pin.height) && pinLimits.hold(pin.found.value_or(0))
                             ? nullptr
                             : laterPhrase("has a height out of range");
              });
}

} // namespace ridgeline
