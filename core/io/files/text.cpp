#include "core/io/files/text.h"

#include "core/grid/phrase.h"

#include <array>
#include <charconv>
#include <limits>

namespace ridgeline {

std::string toText(double number, int digits)
{
    std::array<char, 32> text{};
    return {text.data(),
            std::to_chars(text.data(), text.data() + text.size(), number, std::chars_format::general, digits).ptr};
}

std::string toText(Size size)
{
    return PhraseArgument(size).text;
}

std::optional<double> parseNumber(std::string_view text)
{
    if (text.starts_with('+'))
        text.remove_prefix(1);
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc() || end != text.data() + text.size() || !std::isfinite(number))
        return std::nullopt;
    return number;
}

float toFloat(double number)
{
    constexpr float infinity = std::numeric_limits<float>::infinity();
    return std::abs(number) > std::numeric_limits<float>::max() ? (number < 0 ? -infinity : infinity)
                                                                : static_cast<float>(number);
}

std::string eitherOf(std::span<const std::string_view> names)
{
    std::string list;
    for (std::size_t index = 0; index < names.size(); ++index)
        list = index == 0                 ? std::string(names[index])
               : index + 1 < names.size() ? phrase("%1, %2", list, names[index])
                                          : phrase("%1 or %2", list, names[index]);
    return list;
}

std::string lowerCase(std::string text)
{
    for (char& letter : text)
        if (letter >= 'A' && letter <= 'Z')
            letter += 'a' - 'A';
    return text;
}

std::string oneLine(std::string text)
{
    std::replace_if(
        text.begin(), text.end(), [](unsigned char letter) { return letter < ' '; }, ' ');
    return text;
}

std::string withFlag(const std::string& note, const std::string& flag)
{
    return note + " (" + flag + ')';
}

std::string withoutFlag(const std::string& note)
{
    return note.ends_with(')') ? note.substr(0, note.rfind(" (--")) : note;
}

} // namespace ridgeline
