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

/// A size in the form "640x480".
[[nodiscard]] std::string toText(Size size);

/// The finite number that the whole of `text` spells, with a decimal point.
[[nodiscard]] std::optional<double> parseNumber(std::string_view text);

/// The nearest float, or infinity for a number outside the range of float.
[[nodiscard]] float toFloat(double number);

/// Joins names as alternatives, such as "a, b or c".
[[nodiscard]] std::string eitherOf(std::span<const std::string_view> names);

/// Converts only A to Z to lower case, so UTF-8 sequences stay intact.
[[nodiscard]] std::string lowerCase(std::string text);

/// The text with a space in place of each line break or other control character.
[[nodiscard]] std::string oneLine(std::string text);

/// A note that ends with the command line's flag that would correct what it tells of.
[[nodiscard]] std::string withFlag(const std::string& note, const std::string& flag);
/// The note without any such flag, for a reader who has no command line.
[[nodiscard]] std::string withoutFlag(const std::string& note);

} // namespace ridgeline
