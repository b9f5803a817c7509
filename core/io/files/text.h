#pragma once

#include "core/grid/geometry.h"

#include <optional>
#include <span>
#include <string>
#include <string_view>

// Text that is the same in every locale.
namespace ridgeline {

/// A number to at most this many significant digits.
[[nodiscard]] std::string toText(double number, int digits = 7);

/// "640x480".
[[nodiscard]] std::string toText(Size size);

/// The finite number that the whole of `text` spells, with a decimal point.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// The nearest float, or infinity for a number beyond them all.
[[nodiscard]] float toFloat(double number);

/// Such as "a, b or c".
[[nodiscard]] std::string eitherOf(std::span<const std::string_view> names);

/// Changes A to Z only, so UTF-8 stays whole.
[[nodiscard]] std::string lowerCase(std::string text);

/// With a space for each line break or other control character.
[[nodiscard]] std::string oneLine(std::string text);

} // namespace ridgeline
