#pragma once

#include "app/cli/arguments.h"
#include "core/io/files/text.h"
#include "core/io/import_options.h"

#include <charconv>
#include <filesystem>
#include <span>
#include <string>
#include <vector>

// The values of options. Each throws a UsageError that names its option.
namespace ridgeline::cli {

/// Stricter than CLI11, which reads "010" as 8 and "-1" as a huge unsigned number.
template <class Integer>
Integer parseWhole(const std::string& option, std::string_view text, Integer least, Integer most)
{
    Integer number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || number < least || number > most)
        throw UsageError(option + ": \"" + std::string(text) + "\" is not a whole number from " +
                         std::to_string(least) + " to " + std::to_string(most));
    return number;
}

/// The index of the name.
[[nodiscard]] int parseChoice(const std::string& option, const std::string& text,
                              std::span<const std::string_view> names);
[[nodiscard]] std::filesystem::path parsePath(const std::string& option, const std::string& text);
[[nodiscard]] Size parseSize(const std::string& option, std::string_view text, int least, int most);
[[nodiscard]] float parseDecimal(const std::string& option, std::string_view text, Limits limits);
/// The same in double precision.
[[nodiscard]] double parsePrecise(const std::string& option, std::string_view text, Limits limits);
/// Any number, or "none".
[[nodiscard]] OptionalValue parseValueOrNone(const std::string& option, const std::string& text);

/// The parts of a value whose form is such as "X,Y".
[[nodiscard]] std::vector<std::string> parseFields(const std::string& option, const std::string& text,
                                                   const std::string& form);

/// From the first two fields.
[[nodiscard]] Vec2 parseCell(const std::string& option, const std::vector<std::string>& fields);

/// From the first four: left, top, width and height.
[[nodiscard]] Rect parseRect(const std::string& option, const std::vector<std::string>& fields);

} // namespace ridgeline::cli
